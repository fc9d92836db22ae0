package dev.pintail.ide.tree;

import java.util.List;

/** One thing in a tree. Immutable. */
public interface Entry {
    /** How an entry behaves in the tree. */
    enum Shape {
        /** Holds other entries, as a schema or a folder does. */
        GROUP,
        /** Holds its own parts, as a table does. A filter that finds it does not look inside. */
        WHOLE,
        /** Belongs to a whole, as a column does. */
        PART,
        /** Stands alone, as a file does. */
        LEAF
    }

    /** The names from the top level down to this entry. */
    List<String> path();

    Shape shape();

    /** A few characters for its type. */
    String label();

    /** Its type in full. */
    String type();

    /** Empty if it has none. */
    String comment();

    /** How a statement refers to it. */
    String sqlName();

    default String name() {
        return path().get(path().size() - 1);
    }

    default boolean opens() {
        return shape() == Shape.GROUP || shape() == Shape.WHOLE;
    }
}
