package dev.pintail.data.output;

import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** How output is compressed. Each format takes some of these. */
public enum Compression {
    NONE,
    /** In ORC, its zlib. */
    GZIP,
    ZSTD,
    SNAPPY,
    LZ4;

    /** What the last extension asks for, in any case. */
    public static Compression ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".gz") ? GZIP : lower.endsWith(".zst") ? ZSTD : NONE;
    }

    /** A file's name without {@code .gz} or {@code .zst}. */
    public static String plainName(String name) {
        return ofFileName(name) == NONE ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /** What the name of a file that is compressed as a whole ends in. */
    public String extension() {
        return this == GZIP ? ".gz" : this == ZSTD ? ".zst" : "";
    }

    /** The name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The highest level that a file's parts can be compressed at, or 0 if there are no levels. */
    public int highestLevel() {
        return this == ZSTD ? 22 : this == GZIP ? 9 : 0;
    }

    /** A stream that compresses into {@code out}, and closes it when it is closed. */
    public OutputStream wrap(OutputStream out) throws IOException {
        return switch (this) {
            case NONE -> out;
            case GZIP -> new GZIPOutputStream(out, 1 << 16);
            case ZSTD -> Zstandard.wrap(out);
            case SNAPPY, LZ4 -> throw new IllegalArgumentException(label() + " compresses only the parts of a file");
        };
    }

    /** Keeps the library from loading until it is used. */
    private static final class Zstandard {
        static OutputStream wrap(OutputStream out) throws IOException {
            return new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
        }
    }
}
