package dev.pintail.ide.editor.file;

import dev.pintail.core.script.ScriptBytes;
import dev.pintail.core.script.ScriptForm;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.FileLink;
import dev.pintail.sql.ScriptText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** Reads and writes scripts. A file that is written over keeps its encoding, its byte-order mark and its line ends. */
public final class ScriptFile {
    /** A file's text, and the file as it was then. */
    public record Opened(Document document, FileLink link) {}

    private ScriptFile() {}

    /** Fails, saying why, for a file that is missing, too large or not text */
    public static Opened open(Path path) throws IOException {
        byte[] bytes = ScriptBytes.read(path);
        return new Opened(Document.of(ScriptForm.decode(bytes)), linkTo(path, bytes));
    }

    /** Whether the file is there and holds something else than when the link was made. */
    static boolean hasChanged(FileLink link) throws IOException {
        return Files.exists(link.path())
                && !linkTo(link.path(), ScriptBytes.read(link.path())).equals(link);
    }

    /** Writes all of the file or none of it. Unless {@code replacing}, a file that is there is an error. */
    static FileLink save(Path path, Document document, boolean replacing) throws IOException {
        byte[] bytes = formOf(path).encode(document.text());
        ScriptBytes.write(path, bytes, replacing);
        return linkTo(path, bytes);
    }

    private static ScriptForm formOf(Path path) {
        try {
            byte[] bytes = ScriptBytes.read(path);
            ScriptText.decode(bytes);
            return ScriptForm.of(bytes);
        } catch (IOException noScriptThere) {
            return ScriptForm.PLAIN;
        }
    }

    private static FileLink linkTo(Path path, byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, bytes.length);
        return new FileLink(path, (long) bytes.length << 32 | checksum.getValue());
    }
}
