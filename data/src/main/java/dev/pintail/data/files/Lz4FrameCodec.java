package dev.pintail.data.files;

import io.airlift.compress.lz4.Lz4Compressor;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.compression.AbstractCompressionCodec;
import org.apache.arrow.vector.compression.CompressionUtil;

/** Compresses a buffer as one LZ4 frame of independent blocks. It does not decompress. */
final class Lz4FrameCodec extends AbstractCompressionCodec {
    /** The magic number; independent blocks without checksums; blocks of up to 256 KiB; the checksum of those two. */
    private static final byte[] HEADER = {0x04, 0x22, 0x4D, 0x18, 0x60, 0x50, (byte) 0xFB};

    private static final int BLOCK = 256 << 10;
    private static final int STORED = 1 << 31;

    private final Lz4Compressor compressor = new Lz4Compressor();
    private final byte[] plain = new byte[BLOCK];
    private final byte[] packed = new byte[compressor.maxCompressedLength(BLOCK)];

    @Override
    protected ArrowBuf doCompress(BufferAllocator allocator, ArrowBuf buffer) {
        long size = buffer.writerIndex();
        long start = CompressionUtil.SIZE_OF_UNCOMPRESSED_LENGTH;
        ArrowBuf frame = allocator.buffer(start + HEADER.length + size + Integer.BYTES * (size / BLOCK + 2));
        frame.writerIndex(start);
        frame.writeBytes(HEADER);
        for (long at = 0; at < size; at += BLOCK) {
            int length = (int) Math.min(BLOCK, size - at);
            buffer.getBytes(at, plain, 0, length);
            int packedLength = compressor.compress(plain, 0, length, packed, 0, packed.length);
            boolean pays = packedLength < length;
            frame.writeInt(pays ? packedLength : length | STORED);
            frame.writeBytes(pays ? packed : plain, 0, Math.min(packedLength, length));
        }
        frame.writeInt(0);
        return frame;
    }

    @Override
    protected ArrowBuf doDecompress(BufferAllocator allocator, ArrowBuf buffer) {
        throw new UnsupportedOperationException("this codec only writes");
    }

    @Override
    public CompressionUtil.CodecType getCodecType() {
        return CompressionUtil.CodecType.LZ4_FRAME;
    }
}
