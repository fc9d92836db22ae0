package dev.pintail.ide.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;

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
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""), permitting("rwx------"));
        if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        Set<StandardOpenOption> appending = Set.of(StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        try (SeekableByteChannel out = Files.newByteChannel(file, appending, permitting("rw-------"))) {
            out.write(ByteBuffer.wrap(entry.getBytes(UTF_8)));
        }
    }

    private FileAttribute<?>[] permitting(String modes) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(modes))}
                : new FileAttribute<?>[0];
    }
}
