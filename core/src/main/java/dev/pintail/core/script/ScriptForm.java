package dev.pintail.core.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.sql.ScriptText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** How a text lies in a file. Where line ends are mixed, each is left as it is in the text. */
public record ScriptForm(Charset charset, boolean marked, String lineEnd) {
    public static final ScriptForm PLAIN = new ScriptForm(UTF_8, false, "\n");

    public static ScriptForm of(byte[] bytes) {
        Charset charset = ScriptText.charsetOf(bytes);
        byte[] mark = "\uFEFF".getBytes(charset);
        boolean marked = bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
        String text = new String(bytes, charset);
        int feed = text.indexOf('\n');
        if (feed < 0) {
            return new ScriptForm(charset, marked, text.indexOf('\r') < 0 ? "\n" : "\r");
        }
        while (feed > 0 && text.charAt(feed - 1) == '\r') {
            feed = text.indexOf('\n', feed + 1);
        }
        return new ScriptForm(charset, marked, feed < 0 ? "\r\n" : "\n");
    }

    /** The text of a file's bytes, with line feeds for its line ends. */
    public static String decode(byte[] bytes) throws IOException {
        String text = ScriptText.decode(bytes);
        return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
    }

    /** The reverse of {@link #decode}. */
    public byte[] encode(String text) throws IOException {
        String whole = (marked ? "\uFEFF" : "") + text.replace("\n", lineEnd);
        if (!charset.newEncoder().canEncode(whole)) {
            throw new IOException("the text holds half of a character, which no encoding can store");
        }
        return whole.getBytes(charset);
    }
}
