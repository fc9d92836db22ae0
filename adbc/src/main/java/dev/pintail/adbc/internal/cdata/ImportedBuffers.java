package dev.pintail.adbc.internal.cdata;

import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.ForeignAllocation;
import org.apache.arrow.memory.util.MemoryUtil;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.jspecify.annotations.Nullable;

/**
 * The memory of one ArrowArray on its way into vectors. The driver's part of it counts as one allocation, and is
 * released with the last buffer that points into it. Closing this frees whatever no vector has taken.
 */
final class ImportedBuffers implements AutoCloseable {
    /** A range of the driver's memory, or else a copy. */
    record Part(long address, long size, @Nullable ArrowBuf copy) {}

    private record Load(FieldVector vector, int length, List<Part> parts) {}

    private final BufferAllocator allocator;
    private final List<Load> loads = new ArrayList<>();
    private final List<ArrowBuf> held = new ArrayList<>();
    private final long array;
    private @Nullable DriverMemory memory;
    private long driverBytes;
    private boolean wrapped;

    /** Takes over {@code array}, a struct from {@link CMemory#allocate}. */
    ImportedBuffers(long array, BufferAllocator allocator) {
        this.array = array;
        this.allocator = allocator;
    }

    Part range(long address, long size) {
        driverBytes += size;
        return new Part(address, size, null);
    }

    /** A buffer for the caller to write, which is added to {@code parts}. */
    ArrowBuf copy(long size, List<Part> parts) {
        ArrowBuf copy = allocator.buffer(size);
        held.add(copy);
        parts.add(new Part(0, size, copy));
        return copy;
    }

    /** Notes what a vector is to hold. The list of its buffers may grow until {@link #fill}. */
    void assign(FieldVector vector, int length, List<Part> parts) {
        loads.add(new Load(vector, length, parts));
    }

    /** Loads every assigned vector, and returns the bytes of the driver's memory that they point into. */
    long fill() {
        DriverMemory whole = new DriverMemory(array, driverBytes);
        memory = whole;
        load(allocator.wrapForeignAllocation(whole));
        return driverBytes;
    }

    private void load(ArrowBuf whole) {
        wrapped = true;
        held.add(whole);
        for (Load load : loads) {
            List<ArrowBuf> buffers = new ArrayList<>(load.parts.size());
            for (Part part : load.parts) {
                if (part.copy != null) {
                    buffers.add(part.copy);
                } else if (part.size == 0) {
                    buffers.add(allocator.getEmpty());
                } else {
                    buffers.add(new ArrowBuf(whole.getReferenceManager(), null, part.size, part.address)
                            .writerIndex(part.size));
                }
            }
            // The null count matters only without a validity buffer, and then there are no nulls.
            load.vector.loadFieldBuffers(new ArrowFieldNode(load.length, 0), buffers);
        }
    }

    @Override
    public void close() {
        if (!wrapped) {
            (memory == null ? new DriverMemory(array, 0) : memory).release0();
        }
        for (ArrowBuf buffer : held) {
            buffer.close();
        }
    }

    private static final class DriverMemory extends ForeignAllocation {
        private long array;

        DriverMemory(long array, long size) {
            super(size, array);
            this.array = array;
        }

        @Override
        protected void release0() {
            if (array != 0) {
                CStruct.release(array, CStruct.ARRAY_RELEASE);
                MemoryUtil.freeMemory(array);
                array = 0;
            }
        }
    }
}
