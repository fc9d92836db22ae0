package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a SQL script, as any editor saves it, into text. */
public final class ScriptText {
    /** The largest script, in bytes. */
    public static final int MAX_BYTES = 512 << 20;

    private ScriptText() {}

    /** Decodes all that {@code in} holds, and refuses more than 512 MiB. */
    public static String read(InputStream in) throws IOException {
        return decode(bytesOf(in));
    }

    /** All that {@code in} holds, unless that is more than 512 MiB. */
    public static byte[] bytesOf(InputStream in) throws IOException {
        byte[] bytes = in.available() > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
        if (bytes == null || bytes.length > MAX_BYTES) {
            throw new IOException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB for a script");
        }
        return bytes;
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32 and drops a byte-order mark. If every line ends in CRLF, or every line in CR, they all
     * become LF; in a mixed file a CR may be data, and stays.
     *
     * @throws IOException naming the line, for bytes in another encoding: a code page cannot be guessed safely
     */
    public static String decode(byte[] bytes) throws IOException {
        Charset charset = charsetOf(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean malformed = decoder.decode(in, out, true).isError();
        String text = out.flip().toString();
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            throw new IOException("line " + lineAt(text, nul) + " holds a NUL character, so this is not SQL text");
        }
        if (malformed) {
            throw new IOException(String.format(
                    "line %d is not valid %s (byte 0x%02X); save the script as UTF-8",
                    lineAt(text, text.length()), charset.name(), bytes[in.position()]));
        }
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (text.indexOf('\n') < 0 && text.indexOf('\r') >= 0 && hasReturnOutsideQuotes(text)) {
            return text.replace('\r', '\n');
        }
        return hasBareLineFeed(text) ? text : text.replace("\r\n", "\n");
    }

    /** Such a CR ends a line, but SQLite would read a comment on past it and so skip statements. */
    private static boolean hasReturnOutsideQuotes(String text) {
        Lexer lexer =
                new Lexer(text, Dialect.standard().with(Dialect.Feature.DOLLAR_QUOTES, Dialect.Feature.ESCAPE_STRINGS));
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.kind() == Token.Kind.WHITESPACE && token.text(text).indexOf('\r') >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Without a mark, the zero bytes beside a script's first character tell the wide encodings apart. */
    public static Charset charsetOf(byte[] bytes) {
        int first = byteAt(bytes, 0);
        int second = byteAt(bytes, 1);
        boolean littleEndian = (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
        if (littleEndian) {
            return byteAt(bytes, 2) == 0 && byteAt(bytes, 3) == 0
                    ? Charset.forName("UTF-32LE")
                    : StandardCharsets.UTF_16LE;
        }
        if (first == 0 && second == 0) {
            return Charset.forName("UTF-32BE");
        }
        return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    private static int byteAt(byte[] bytes, int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }

    private static boolean hasBareLineFeed(String text) {
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (at == 0 || text.charAt(at - 1) != '\r') {
                return true;
            }
        }
        return false;
    }

    private static int lineAt(String text, int offset) {
        return TextPosition.of(text, offset).line();
    }
}
