package dev.pintail.data.parquet;

import dev.pintail.adbc.internal.startup.NativeCache;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.xerial.snappy.OSInfo;
import org.xerial.snappy.Snappy;

/**
 * Compresses through small direct buffers, since native code that holds a Java array stalls the collector. Snappy works
 * on 64 KB at a time anyway, so the blocks, each without its leading length, join into one stream. For one thread.
 */
final class SnappyBlocks {
    private static final int BLOCK = 1 << 18;
    private static final String LIBRARY_FOLDER = "org.xerial.snappy.lib.path";

    private final ByteBuffer plain = ByteBuffer.allocateDirect(BLOCK);
    private final ByteBuffer packed = ByteBuffer.allocateDirect(Snappy.maxCompressedLength(BLOCK));

    /** Call it before the first use. Left alone, Snappy unpacks its library into the temporary folder on every start. */
    static synchronized void useCachedLibrary() throws IOException {
        if (System.getProperty(LIBRARY_FOLDER) == null) {
            String name = System.mapLibraryName("snappyjava");
            String resource = "org/xerial/snappy/native/" + OSInfo.getNativeLibFolderPathForCurrentOS() + "/" + name;
            System.setProperty(
                    LIBRARY_FOLDER,
                    String.valueOf(NativeCache.unpack(resource, name).getParent()));
        }
    }

    /** Adds one stream that holds both parts. */
    void compress(Bytes head, Bytes body, Bytes out) throws IOException {
        out.addVarint((long) head.length() + body.length());
        addBlocks(head, out);
        addBlocks(body, out);
    }

    private void addBlocks(Bytes content, Bytes out) throws IOException {
        for (int at = 0; at < content.length(); at += BLOCK) {
            plain.clear()
                    .put(content.array(), at, Math.min(BLOCK, content.length() - at))
                    .flip();
            Snappy.compress(plain, packed.clear());
            while (packed.get() < 0) {
                // Passes over the block's length, a varint.
            }
            int count = packed.remaining();
            int start = out.extend(count);
            packed.get(out.array(), start, count);
        }
    }
}
