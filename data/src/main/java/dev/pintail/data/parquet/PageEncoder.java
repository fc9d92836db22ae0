package dev.pintail.data.parquet;

import dev.pintail.data.output.Compression;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Turns chunks into compressed pages: one of data, after one of the dictionary where that pays. For one thread. */
final class PageEncoder {
    private static final int PLAIN = 0;
    private static final int RLE = 3;
    private static final int RLE_DICTIONARY = 8;
    private static final int DATA_PAGE = 0;
    private static final int DICTIONARY_PAGE = 2;
    private static final int GROUPS_BETWEEN_TRIES = 7;

    private final Compression compression;
    private final SnappyBlocks snappy = new SnappyBlocks();
    private final Distinct distinct = new Distinct();
    private final Bytes nothing = new Bytes();
    private final Bytes page = new Bytes();
    private final Bytes compressed = new Bytes();

    PageEncoder(Compression compression) {
        this.compression = compression;
    }

    /** A chunk whose pages are made. {@code dictionaryBytes} is the length of its dictionary page, or 0. */
    record Encoded(
            Chunk chunk, int dictionaryBytes, long uncompressedBytes, Thrift statistics, Compression compression) {
        /** The ColumnChunk struct, for pages that start at {@code offset} in the file. */
        Thrift describe(long offset) {
            Thrift metadata = new Thrift()
                    .i32(1, chunk.type.physical().code)
                    .i32s(2, dictionaryBytes > 0 ? List.of(PLAIN, RLE, RLE_DICTIONARY) : List.of(PLAIN, RLE))
                    .texts(3, chunk.path)
                    .i32(
                            4,
                            switch (compression) {
                                case NONE -> 0;
                                case SNAPPY -> 1;
                                case GZIP -> 2;
                                case ZSTD -> 6;
                                case LZ4 -> throw new IllegalArgumentException("Parquet is not written with LZ4");
                            })
                    .i64(5, chunk.entries())
                    .i64(6, uncompressedBytes)
                    .i64(7, chunk.pages.length())
                    .i64(9, offset + dictionaryBytes);
            if (dictionaryBytes > 0) {
                metadata.i64(11, offset);
            }
            return new Thrift().i64(2, 0).struct(3, metadata.struct(12, statistics));
        }
    }

    Encoded encode(Chunk chunk) throws IOException {
        int count = chunk.entries() - chunk.nulls();
        boolean bits = chunk.type.physical() == Physical.BOOLEAN;
        boolean dictionary = !bits && gatherDictionary(chunk, count);
        long uncompressed = 0;
        if (dictionary) {
            Thrift header = new Thrift().i32(1, distinct.size()).i32(2, PLAIN);
            uncompressed += addPage(DICTIONARY_PAGE, header, distinct.entries, nothing, chunk.pages);
        }
        int dictionaryBytes = chunk.pages.length();

        page.truncate(0);
        addLevels(chunk.repetitions(), chunk.entries(), chunk.maxRepetition);
        addLevels(chunk.definitions(), chunk.entries(), chunk.maxDefinition);
        if (dictionary) {
            int width = Hybrid.bitsFor(distinct.size() - 1);
            page.addByte(width);
            Hybrid.encode(distinct.indexes(), count, width, page);
        } else if (bits) {
            addBits(chunk.values.array(), count);
        }
        Thrift header = new Thrift()
                .i32(1, chunk.entries())
                .i32(2, dictionary ? RLE_DICTIONARY : PLAIN)
                .i32(3, RLE)
                .i32(4, RLE);
        uncompressed += addPage(DATA_PAGE, header, page, dictionary || bits ? nothing : chunk.values, chunk.pages);

        Thrift statistics = new Thrift().i64(3, chunk.nulls());
        Bounds.add(chunk.type, dictionary ? distinct.entries : chunk.values, statistics);
        return new Encoded(chunk, dictionaryBytes, uncompressed, statistics, compression);
    }

    private boolean gatherDictionary(Chunk chunk, int count) {
        if (chunk.plainGroups > 0) {
            chunk.plainGroups--;
            return false;
        }
        boolean pays = distinct.gather(chunk.type, chunk.values, count);
        chunk.plainGroups = pays ? 0 : GROUPS_BETWEEN_TRIES;
        return pays;
    }

    private void addLevels(char[] levels, int count, int most) {
        if (most > 0) {
            int start = page.extend(Integer.BYTES);
            Hybrid.encode(levels, count, Hybrid.bitsFor(most), page);
            page.setInt(start, page.length() - start - Integer.BYTES);
        }
    }

    private void addBits(byte[] flags, int count) {
        for (int at = 0; at < count; at += Byte.SIZE) {
            int packed = 0;
            for (int bit = Math.min(Byte.SIZE, count - at) - 1; bit >= 0; bit--) {
                packed = packed << 1 | flags[at + bit];
            }
            page.addByte(packed);
        }
    }

    /** Returns the page's length with its header and without compression. */
    private long addPage(int kind, Thrift details, Bytes head, Bytes body, Bytes out) throws IOException {
        int length = Math.addExact(head.length(), body.length());
        compressed.truncate(0);
        if (compression == Compression.SNAPPY) {
            snappy.compress(head, body, compressed);
        } else {
            try (OutputStream packing = compression.wrap(compressed.asStream())) {
                head.writeTo(packing);
                body.writeTo(packing);
            }
        }
        int start = out.length();
        new Thrift()
                .i32(1, kind)
                .i32(2, length)
                .i32(3, compressed.length())
                .struct(kind == DATA_PAGE ? 5 : 7, details)
                .addTo(out);
        long header = (long) out.length() - start;
        out.add(compressed);
        return header + length;
    }
}
