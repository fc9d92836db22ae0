package dev.pintail.spi;

import dev.pintail.spi.internal.TargetIdentity;
import java.util.List;
import java.util.Optional;

/**
 * One kind of database. Pintail finds adapters through {@link java.util.ServiceLoader} and creates all of them at every
 * start, so an adapter loads its libraries no earlier than {@link #warmUp} or {@link #connect}.
 */
public interface Adapter {
    /** The lower-case name that {@code --adapter} takes. */
    String name();

    /** A few words for {@code pintail adapters}. */
    default String description() {
        return "";
    }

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

    /**
     * Names the database that the request reaches, without connecting: the same text on every run and from any working
     * directory, with no secret in it. Absent if the database does not outlive its connection. The default is made of
     * the targets, so override it if options say where the database is.
     */
    default Optional<String> connectionId(ConnectRequest request) throws DatabaseException {
        List<String> places = request.targets().stream()
                .filter(target -> !target.isEmpty() && !target.contains(":memory:"))
                .map(TargetIdentity::of)
                .sorted()
                .toList();
        return places.isEmpty() ? Optional.empty() : Optional.of(name() + " " + String.join(" ", places));
    }

    /** The caller closes the connection, then the request's allocator. */
    Connection connect(ConnectRequest request) throws DatabaseException;
}
