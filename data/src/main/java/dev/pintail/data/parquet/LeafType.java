package dev.pintail.data.parquet;

import org.apache.arrow.memory.ArrowBuf;

/**
 * How one Arrow type is stored.
 *
 * @param width the bytes of a stored value; 0 for those that begin with their length. A boolean takes one until its page
 *     is made
 */
record LeafType(Physical physical, int width, Annotation annotation, Bounds.Order order, Copier copier) {
    /** Adds rows that are not null in the plain encoding. */
    @FunctionalInterface
    interface Copier {
        /** {@code first} and {@code second} are the vector's buffers after its validity; most types have only one. */
        void copy(ArrowBuf first, ArrowBuf second, long from, long to, Bytes out);
    }

    /** The bytes of the value that starts at {@code position}, its length included. */
    int spanAt(Bytes values, int position) {
        return width > 0 ? width : Integer.BYTES + values.intAt(position);
    }
}
