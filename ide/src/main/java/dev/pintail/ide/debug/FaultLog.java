package dev.pintail.ide.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.core.files.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** The file of unexpected errors, which only its owner can read. With its one predecessor it stays bounded. */
record FaultLog(Path file) {
    /** A file past this size takes the predecessor's place. */
    static final long MOST_BYTES = 256 * 1024;

    private static final int MOST_FRAMES = 40;
    private static final int MOST_CAUSES = 5;

    /** Types and frames. A message may quote SQL or a password, so only those that the JVM words itself are kept. */
    static String describe(Throwable fault) {
        StringBuilder text = new StringBuilder();
        Throwable link = fault;
        for (int depth = 0; link != null && depth < MOST_CAUSES; depth++, link = link.getCause()) {
            String message = Objects.requireNonNullElse(link.getMessage(), "");
            boolean harmless = link instanceof ClassCastException
                    || link instanceof ArrayIndexOutOfBoundsException
                    || link instanceof StringIndexOutOfBoundsException
                    || link instanceof OutOfMemoryError
                    || (link instanceof NullPointerException && message.startsWith("Cannot "));
            text.append(depth == 0 ? "" : "Caused by ").append(link.getClass().getName());
            text.append(harmless && !message.isEmpty() ? ": " + message : "").append('\n');
            StackTraceElement[] frames = link.getStackTrace();
            for (int i = 0; i < Math.min(MOST_FRAMES, frames.length); i++) {
                text.append("  at ").append(frames[i]).append('\n');
            }
        }
        return text.toString();
    }

    void append(String entry) throws IOException {

        if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        PrivateFiles.create(file);
        Files.write(file, entry.getBytes(UTF_8), StandardOpenOption.APPEND);
    }
}
