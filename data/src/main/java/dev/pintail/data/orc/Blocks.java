package dev.pintail.data.orc;

import com.github.luben.zstd.Zstd;
import dev.pintail.data.output.Compression;
import dev.pintail.data.text.Utf8Buffer;
import io.airlift.compress.lz4.Lz4Compressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.xerial.snappy.Snappy;

/** Cuts a file's parts into blocks, each of which is compressed if that pays. */
final class Blocks {
    private static final int ZSTD_LEVEL = 3;

    private final OrcLayout layout;

    Blocks(OrcLayout layout) {
        this.layout = layout;
    }

    /** The postscript's CompressionKind. */
    int code() {
        return switch (layout.compression()) {
            case NONE -> 0;
            case GZIP -> 1;
            case SNAPPY -> 2;
            case LZ4 -> 4;
            case ZSTD -> 5;
        };
    }

    /** Appends the content, and returns where in it each block starts and then where the last one ends. */
    List<Integer> pack(Utf8Buffer content, Utf8Buffer out) throws IOException {
        int start = out.length();
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int at = 0; at < content.length(); at += layout.blockBytes()) {
            byte[] plain =
                    Arrays.copyOfRange(content.array(), at, at + Math.min(content.length() - at, layout.blockBytes()));
            byte[] packed = compress(plain);
            boolean pays = packed.length < plain.length;
            byte[] block = pays ? packed : plain;
            if (layout.compression() != Compression.NONE) {
                int header = block.length * 2 + (pays ? 0 : 1);
                out.append(new byte[] {(byte) header, (byte) (header >> 8), (byte) (header >> 16)});
            }
            out.append(block);
            starts.add(out.length() - start);
        }
        return starts;
    }

    /** Adds the numbers by which a reader finds a mark in a stream whose blocks have these starts. */
    void locate(MarkedStream.Mark mark, List<Integer> starts, List<Integer> positions) {
        if (layout.compression() == Compression.NONE) {
            positions.add(mark.offset());
        } else {
            positions.add(starts.get(mark.offset() / layout.blockBytes()));
            positions.add(mark.offset() % layout.blockBytes());
        }
        positions.addAll(mark.skips());
    }

    private byte[] compress(byte[] plain) throws IOException {
        return switch (layout.compression()) {
            case NONE -> plain;
            case ZSTD -> Zstd.compress(plain, layout.level().orElse(ZSTD_LEVEL));
            case SNAPPY -> Snappy.compress(plain);
            case GZIP -> deflate(plain);
            case LZ4 -> lz4(plain);
        };
    }

    private byte[] deflate(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(layout.level().orElse(Deflater.DEFAULT_COMPRESSION), true);
        try (OutputStream deflating = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            deflating.write(plain);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private static byte[] lz4(byte[] plain) {
        Lz4Compressor compressor = new Lz4Compressor();
        byte[] packed = new byte[compressor.maxCompressedLength(plain.length)];
        return Arrays.copyOf(packed, compressor.compress(plain, 0, plain.length, packed, 0, packed.length));
    }
}
