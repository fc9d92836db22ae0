package dev.pintail.embedded.files;

import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Unpacks and decodes a text file, so that everything after it reads valid UTF-8. */
final class Utf8File {
    private static final int BUFFER = 1 << 16;

    private Utf8File() {}

    /** The file itself if it is plain UTF-8, or else a scratch copy. Either may begin with a byte-order mark. */
    static Path of(Path file, @Nullable Charset stated, Scratch scratch, Notes notes) throws IOException {
        Path plain = unpack(file, scratch);
        refuseBinary(plain);
        Charset encoding = markedEncoding(head(plain));
        if (stated != null) {
            // Without a mark, the JDK would take UTF-16 for big-endian.
            boolean either = stated.equals(StandardCharsets.UTF_16);
            if (stated.equals(StandardCharsets.UTF_8) && isUtf8(plain)) {
                return plain;
            }
            encoding = either && encoding != null ? encoding : stated;
        } else if (encoding != null) {
            notes.add("read as " + encoding.name());
        } else if (isUtf8(plain)) {
            return plain;
        } else {
            notes.add("not UTF-8, so read as Windows-1252; " + westernExample(plain) + "; --encoding names another");
            encoding = Charset.forName("windows-1252");
        }
        Path decoded = decode(plain, encoding, scratch);
        scratch.discard(plain);
        return decoded;
    }

    static boolean hasByteOrderMark(Path file) throws IOException {
        return head(file) >>> 8 == 0xEFBBBF;
    }

    /** The first four bytes, big-endian, filled up with spaces. */
    static int head(Path file) throws IOException {
        byte[] head = {' ', ' ', ' ', ' '};
        try (InputStream in = Files.newInputStream(file)) {
            in.readNBytes(head, 0, head.length);
        }
        return ByteBuffer.wrap(head).getInt();
    }

    /** The file itself, or a scratch copy if its first bytes are those of gzip or Zstandard. */
    static Path unpack(Path file, Scratch scratch) throws IOException {
        int head = head(file);
        boolean gzip = head >>> 16 == 0x1F8B;
        if (!gzip && head != 0x28B52FFD) {
            return file;
        }
        try (InputStream packed = Files.newInputStream(file);
                InputStream in = gzip ? new GZIPInputStream(packed, BUFFER) : new ZstdInputStream(packed)) {
            Path plain = scratch.write(in::transferTo);
            scratch.discard(file);
            return plain;
        } catch (EOFException | ZipException | ZstdIOException e) {
            throw new IOException("the compressed data is damaged or cut short", e);
        }
    }

    /** Parquet begins with PAR1, but so may the name of a column. */
    private static void refuseBinary(Path file) throws IOException {
        int head = head(file);
        boolean parquet = head == 0x50415231 && FileForm.ofContent(file) == FileForm.PARQUET;
        if (parquet || head == 0x504B0304 || head == 0xD0CF11E0 || head == 0) {
            throw new IOException("it is a binary file, not text");
        }
    }

    private static @Nullable Charset markedEncoding(int head) {
        if (head == 0xFFFE0000 || head == 0x0000FEFF) {
            return Charset.forName("UTF-32");
        }
        if (head >>> 16 == 0xFFFE || head >>> 16 == 0xFEFF) {
            return StandardCharsets.UTF_16;
        }
        if ((head & 0x00FF00FF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return (head & 0xFF00FF00) == 0 ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isUtf8(Path file) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(BUFFER);
        try (FileChannel in = FileChannel.open(file)) {
            boolean ended = false;
            while (!ended) {
                ended = in.read(bytes) < 0;
                CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
                if (result.isError()) {
                    return false;
                }
                bytes.compact();
            }
        }
        return true;
    }

    /**
     * Shows how the first word that is not ASCII reads. Western text has its accents among ASCII letters, so long runs
     * of other bytes mean another code page, and lines that are valid UTF-8 mean a mixture. Both are refused.
     */
    private static String westernExample(Path file) throws IOException {
        String example = "";
        long firstLine = 0;
        long highBytes = 0;
        long bytesInRuns = 0;
        long sequences = 0;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[BUFFER];
            long line = 1;
            int count;
            while ((count = in.readNBytes(buffer, 0, BUFFER)) > 0) {
                for (int i = 0; i < count; i++) {
                    int start = i;
                    while (i < count && buffer[i] < 0) {
                        i++;
                    }
                    if (i > start) {
                        highBytes += i - start;
                        bytesInRuns += i - start >= 4 ? i - start : 0;
                        if (new String(buffer, start, i - start, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0) {
                            sequences++;
                        } else if (firstLine == 0) {
                            firstLine = line;
                            example = wordAround(buffer, start, count);
                        }
                    }
                    line += i < count && buffer[i] == '\n' ? 1 : 0;
                }
            }
        }
        // Windows-1252 text forms a UTF-8 sequence by chance, but rarely.
        if (sequences * 200 > highBytes || bytesInRuns * 3 > highBytes) {
            throw new IOException("line " + firstLine + " is not valid UTF-8, and the file does not look like "
                    + "Windows-1252 either; name its encoding with --encoding");
        }
        return "line " + firstLine + " has " + Notes.excerpt(example);
    }

    private static String wordAround(byte[] bytes, int at, int limit) {
        int start = at;
        int end = at;
        while (start > 0 && bytes[start - 1] >= 'A') {
            start--;
        }
        while (end < limit && (bytes[end] < 0 || bytes[end] >= 'A')) {
            end++;
        }
        return new String(bytes, start, end - start, Charset.forName("windows-1252"));
    }

    private static Path decode(Path file, Charset encoding, Scratch scratch) throws IOException {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(decoder.maxCharsPerByte()) * BUFFER);
        try (FileChannel in = FileChannel.open(file)) {
            return scratch.write(out -> {
                Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                long line = 1;
                boolean ended = false;
                while (!ended) {
                    ended = in.read(bytes) < 0;
                    CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
                    for (int at = 0; at < chars.position(); at++) {
                        line += chars.get(at) == '\n' ? 1 : 0;
                    }
                    if (result.isError()) {
                        throw new IOException("line " + line + " is not valid " + encoding.name()
                                + "; name the file's encoding with --encoding");
                    }
                    text.write(chars.array(), 0, chars.position());
                    bytes.compact();
                }
                text.flush();
            });
        }
    }
}
