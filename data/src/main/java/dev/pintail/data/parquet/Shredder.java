package dev.pintail.data.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.jspecify.annotations.Nullable;

/** Takes the values of one Arrow field apart into the chunks of its leaves, with repetition and definition levels. */
abstract sealed class Shredder {
    /** The definition level of a value that is not null. */
    final int defined;

    private final boolean required;
    private @Nullable ArrowBuf validity;
    private boolean allNull;

    private Shredder(int defined, boolean required) {
        this.defined = defined;
        this.required = required;
    }

    /** Takes this field's share of a batch, which is in depth-first order. */
    abstract void load(Iterator<ArrowFieldNode> nodes, Iterator<ArrowBuf> buffers);

    /** Adds rows that are not null, each at the same repetition level. */
    abstract void addPresent(long from, long to, int repetition);

    /** Adds entries for this field when it, or something around it, is null or empty. */
    abstract void addAbsent(int repetition, int definition, int count);

    final void loadValidity(ArrowFieldNode node, @Nullable ArrowBuf bits) {
        allNull = bits == null;
        validity = node.getNullCount() == 0 ? null : bits;
    }

    /** Adds rows, each at the same repetition level. */
    final void add(long from, long to, int repetition) {
        for (long row = from; row < to; ) {
            boolean present = isPresent(row);
            long end = validity == null ? to : row + 1;
            while (end < to && isPresent(end) == present) {
                end++;
            }
            if (present) {
                addPresent(row, end, repetition);
            } else if (required) {
                throw new UnwritableValueException("it has a null in a place where Parquet allows none");
            } else {
                addAbsent(repetition, defined - 1, Math.toIntExact(end - row));
            }
            row = end;
        }
    }

    private boolean isPresent(long row) {
        return validity == null ? !allNull : ((validity.getByte(row >> 3) >> (row & 7)) & 1) != 0;
    }

    static final class Leaf extends Shredder {
        private final Chunk chunk;
        private final int bufferCount;
        private final List<ArrowBuf> own = new ArrayList<>();

        Leaf(Chunk chunk, boolean required, int bufferCount) {
            super(chunk.maxDefinition, required);
            this.chunk = chunk;
            this.bufferCount = bufferCount;
        }

        @Override
        void load(Iterator<ArrowFieldNode> nodes, Iterator<ArrowBuf> buffers) {
            own.clear();
            while (own.size() < bufferCount) {
                own.add(buffers.next());
            }
            loadValidity(nodes.next(), own.isEmpty() ? null : own.get(0));
        }

        @Override
        void addPresent(long from, long to, int repetition) {
            chunk.type.copier().copy(own.get(1), own.get(bufferCount - 1), from, to, chunk.values);
            chunk.addEntries(repetition, defined, Math.toIntExact(to - from));
        }

        @Override
        void addAbsent(int repetition, int definition, int count) {
            chunk.addEntries(repetition, definition, count);
        }
    }

    static final class Struct extends Shredder {
        private final List<Shredder> members;

        Struct(int defined, boolean required, List<Shredder> members) {
            super(defined, required);
            this.members = members;
        }

        @Override
        void load(Iterator<ArrowFieldNode> nodes, Iterator<ArrowBuf> buffers) {
            loadValidity(nodes.next(), buffers.next());
            for (Shredder member : members) {
                member.load(nodes, buffers);
            }
        }

        @Override
        void addPresent(long from, long to, int repetition) {
            for (Shredder member : members) {
                member.add(from, to, repetition);
            }
        }

        @Override
        void addAbsent(int repetition, int definition, int count) {
            for (Shredder member : members) {
                member.addAbsent(repetition, definition, count);
            }
        }
    }

    /** A list, or a map, whose elements are structs that are never null. */
    static final class Repeated extends Shredder {
        private final int depth;
        private final boolean large;
        private final Shredder elements;
        private @Nullable ArrowBuf offsets;

        /** {@code depth} is the repetition level of each element after the first. */
        Repeated(int defined, boolean required, int depth, boolean large, Shredder elements) {
            super(defined, required);
            this.depth = depth;
            this.large = large;
            this.elements = elements;
        }

        @Override
        void load(Iterator<ArrowFieldNode> nodes, Iterator<ArrowBuf> buffers) {
            loadValidity(nodes.next(), buffers.next());
            offsets = buffers.next();
            elements.load(nodes, buffers);
        }

        @Override
        void addPresent(long from, long to, int repetition) {
            ArrowBuf bounds = Objects.requireNonNull(offsets);
            for (long row = from; row < to; row++) {
                long start = LeafTypes.offset(bounds, row, large);
                long end = LeafTypes.offset(bounds, row + 1, large);
                if (start == end) {
                    elements.addAbsent(repetition, defined, 1);
                } else {
                    elements.add(start, start + 1, repetition);
                    elements.add(start + 1, end, depth);
                }
            }
        }

        @Override
        void addAbsent(int repetition, int definition, int count) {
            elements.addAbsent(repetition, definition, count);
        }
    }
}
