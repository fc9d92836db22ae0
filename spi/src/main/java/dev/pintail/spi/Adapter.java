package dev.pintail.spi;

import java.util.List;
import org.apache.arrow.memory.BufferAllocator;

/**
 * One kind of database. Pintail finds adapters through {@link java.util.ServiceLoader} and creates all of them at every
 * start, so an adapter loads its libraries no earlier than {@link #warmUp} or {@link #connect}.
 */
public interface Adapter {
    /** The lower-case name that {@code --adapter} takes. */
    String name();

    /** The options that become flags of every command that connects. */
    default List<Option> options() {
        return List.of();
    }

    /** Whether this adapter opens {@code target} when the user names none. It may read a file's first bytes. */
    default boolean recognizes(String target) {
        return false;
    }

    /** Whether any other adapter that recognises a target comes first. */
    default boolean isFallback() {
        return false;
    }

    /** How this database's SQL is split, quoted and highlighted. */
    default Dialect dialect() {
        return Dialect.standard();
    }

    /** A hint that {@link #connect} follows soon. It returns at once and may start loading on daemon threads. */
    default void warmUp() {}

    /** The caller closes the connection, then the allocator. */
    Connection connect(ConnectRequest request, BufferAllocator allocator) throws DatabaseException;
}
