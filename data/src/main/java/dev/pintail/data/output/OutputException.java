package dev.pintail.data.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** The place that output goes to cannot take it. */
public final class OutputException extends IOException {
    public OutputException(String place, String cause) {
        super("cannot write " + place + ": " + cause);
    }

    public OutputException(String place, IOException cause) {
        super("cannot write " + place + ": " + reason(cause), cause);
    }

    /** Why a file operation failed, without the path that the JDK makes the message. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = failure instanceof FileSystemException ofFile ? ofFile.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }
}
