package dev.pintail.core.script;

import dev.pintail.data.output.Compression;
import dev.pintail.data.output.OutputFile;
import dev.pintail.sql.ScriptText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes the bytes of a script. A failure says why, and leaves naming the file to the caller. */
public final class ScriptBytes {
    private ScriptBytes() {}

    public static byte[] read(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new IOException(
                    !Files.exists(path)
                            ? "there is no such file"
                            : Files.isDirectory(path) ? "it is a folder" : "it is not a regular file");
        }
        if (!Files.isReadable(path)) {
            throw new IOException("permission denied");
        }
        if (Files.size(path) > ScriptText.MAX_BYTES) {
            throw new IOException(
                    "it is larger than the limit of " + (ScriptText.MAX_BYTES >> 20) + " MiB for a script");
        }
        return Files.readAllBytes(path);
    }

    /** Writes all of the file or none of it. Unless {@code replacing}, a file that is there is an error. */
    public static void write(Path path, byte[] bytes, boolean replacing) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException(Files.isDirectory(path) ? "it is a folder" : "it is not a regular file");
        }
        if (Compression.ofFileName(path.toString()) != Compression.NONE) {
            throw new IOException("a script is not compressed, so its name cannot end like that");
        }
        try (OutputFile file = replacing ? OutputFile.create(path) : OutputFile.createNew(path)) {
            file.stream().write(bytes);
            file.commit();
        }
    }
}
