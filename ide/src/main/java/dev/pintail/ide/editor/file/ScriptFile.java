package dev.pintail.ide.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.data.output.Compression;
import dev.pintail.data.output.OutputFile;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.FileLink;
import dev.pintail.sql.ScriptText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Reads and writes scripts. A file that is written over keeps its encoding, its byte-order mark and its line ends. */
final class ScriptFile {
    /** A file's text, and the file as it was then. */
    record Opened(Document document, FileLink link) {}

    /** How a text lies in a file. Where line ends are mixed, each is left as it is in the text. */
    private record Form(Charset charset, boolean marked, String lineEnd) {
        static final Form PLAIN = new Form(UTF_8, false, "\n");

        static Form of(byte[] bytes) {
            Charset charset = ScriptText.charsetOf(bytes);
            byte[] mark = "\uFEFF".getBytes(charset);
            boolean marked = bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
            String text = new String(bytes, charset);
            int feed = text.indexOf('\n');
            if (feed < 0) {
                return new Form(charset, marked, text.indexOf('\r') < 0 ? "\n" : "\r");
            }
            while (feed > 0 && text.charAt(feed - 1) == '\r') {
                feed = text.indexOf('\n', feed + 1);
            }
            return new Form(charset, marked, feed < 0 ? "\r\n" : "\n");
        }
    }

    private ScriptFile() {}

    /** @throws IOException saying why, for a file that is missing, too large or not text */
    static Opened open(Path path) throws IOException {
        byte[] bytes = read(path);
        String text = ScriptText.decode(bytes);
        return new Opened(Document.of(text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text), linkTo(path, bytes));
    }

    /** Whether the file is there and holds something else than when the link was made. */
    static boolean hasChanged(FileLink link) throws IOException {
        return Files.exists(link.path())
                && !linkTo(link.path(), read(link.path())).equals(link);
    }

    /** Writes all of the file or none of it. Unless {@code replacing}, a file that is there is an error. */
    static FileLink save(Path path, Document document, boolean replacing) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException(Files.isDirectory(path) ? "it is a folder" : "it is not a regular file");
        }
        if (Compression.ofFileName(path.toString()) != Compression.NONE) {
            throw new IOException("a script is not compressed, so its name cannot end like that");
        }
        Form form = formOf(path);
        String text = (form.marked() ? "\uFEFF" : "") + document.text().replace("\n", form.lineEnd());
        if (!form.charset().newEncoder().canEncode(text)) {
            throw new IOException("the text holds half of a character, which no encoding can store");
        }
        byte[] bytes = text.getBytes(form.charset());
        try (OutputFile file = replacing ? OutputFile.create(path) : OutputFile.createNew(path)) {
            file.stream().write(bytes);
            file.commit();
        }
        return linkTo(path, bytes);
    }

    private static Form formOf(Path path) {
        try {
            byte[] bytes = read(path);
            ScriptText.decode(bytes);
            return Form.of(bytes);
        } catch (IOException noScriptThere) {
            return Form.PLAIN;
        }
    }

    private static byte[] read(Path path) throws IOException {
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

    private static FileLink linkTo(Path path, byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, bytes.length);
        return new FileLink(path, (long) bytes.length << 32 | checksum.getValue());
    }
}
