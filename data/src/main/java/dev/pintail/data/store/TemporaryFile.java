package dev.pintail.data.store;

import dev.pintail.adbc.internal.scratch.ScratchSpace;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.ForeignAllocation;
import org.apache.arrow.memory.util.MemoryUtil;

/**
 * A file that only its owner can read. On Unix it has no name while it is open, and Windows removes it with its last
 * handle, so not even a killed process leaves it behind. Any thread may call.
 */
final class TemporaryFile implements AutoCloseable {
    private static final MethodHandle UNMAP = findUnmap();
    private static final int LONGS_AT_ONCE = 16_384;

    private final FileChannel channel;

    TemporaryFile(FileChannel channel) {
        this.channel = channel;
    }

    void write(ByteBuffer bytes, long offset) throws IOException {
        try {
            for (long at = offset; bytes.hasRemaining(); ) {
                at += channel.write(bytes, at);
            }
        } catch (IOException e) {
            throw new IOException(e.getMessage() + " in " + ScratchSpace.parent(), e);
        }
    }

    /** Of a file that holds nothing but longs in the machine's byte order, those from an index on. */
    long[] readLongs(long from, int count) throws IOException {
        long[] numbers = new long[count];
        ByteBuffer bytes =
                ByteBuffer.allocate(Math.min(count, LONGS_AT_ONCE) * Long.BYTES).order(ByteOrder.nativeOrder());
        for (int done = 0; done < count; done += LONGS_AT_ONCE) {
            int length = Math.min(LONGS_AT_ONCE, count - done);
            read(bytes.clear().limit(length * Long.BYTES), (from + done) * Long.BYTES);
            bytes.flip().asLongBuffer().get(numbers, done, length);
        }
        return numbers;
    }

    private void read(ByteBuffer bytes, long offset) throws IOException {
        for (long at = offset; bytes.hasRemaining(); ) {
            int count = channel.read(bytes, at);
            if (count < 0) {
                throw new EOFException("a temporary file is cut short");
            }
            at += count;
        }
    }

    /** A range of the file, of which only the pages that are looked at are read. Changes to it stay in memory. */
    ArrowBuf map(long offset, int size, BufferAllocator allocator) throws IOException {
        ByteBuffer mapped = channel.map(FileChannel.MapMode.PRIVATE, offset, size);
        return allocator.wrapForeignAllocation(new ForeignAllocation(size, MemoryUtil.getByteBufferAddress(mapped)) {
            @Override
            protected void release0() {
                try {
                    UNMAP.invokeExact(mapped);
                } catch (Throwable e) {
                    throw new IllegalStateException("cannot unmap a temporary file", e);
                }
            }
        });
    }

    /** Left to the garbage collector, the pages of mappings that are done with would count as the process's memory. */
    private static MethodHandle findUnmap() {
        try {
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            return MethodHandles.publicLookup()
                    .findVirtual(unsafe, "invokeCleaner", MethodType.methodType(void.class, ByteBuffer.class))
                    .bindTo(instance.get(null));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this Java cannot unmap a file", e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
