package dev.pintail.ide.tree;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the levels of a tree come from. No method waits, and every answer comes on the UI thread. */
public interface Source<E extends Entry> {
    /**
     * Asks for the entries below {@code parent}, or for the top level. One of the two callbacks follows, perhaps at once.
     *
     * @param wanted tells any thread whether the answer still matters
     */
    void load(@Nullable E parent, BooleanSupplier wanted, Consumer<List<E>> onLevel, Consumer<String> onFailure);

    /** Whether an entry starts open, given its place among its siblings. */
    boolean startsOpen(E entry, int index, int siblings);

    /** Says that a filter wants an index of everything. A source that offers one unasked need not answer. */
    default void index(Consumer<Index<E>> onIndex) {}
}
