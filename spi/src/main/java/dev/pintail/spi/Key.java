package dev.pintail.spi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key of a relation. Relations are given by their {@linkplain CatalogNode#path path}, columns in key order. */
public final class Key {
    /** What a key promises. */
    public enum Kind {
        /** The columns identify a row. A relation has at most one. */
        PRIMARY,
        /** No two rows have the same values in the columns. */
        UNIQUE,
        /** The columns refer to a row of a relation. */
        FOREIGN
    }

    private final Kind kind;
    private final List<String> relation;
    private final List<String> columns;
    private final List<String> referencedRelation;
    private final List<String> referencedColumns;

    private Key(
            Kind kind,
            List<String> relation,
            List<String> columns,
            List<String> referencedRelation,
            List<String> referencedColumns) {
        this.kind = kind;
        this.relation = List.copyOf(relation);
        this.columns = List.copyOf(columns);
        this.referencedRelation = List.copyOf(referencedRelation);
        this.referencedColumns = List.copyOf(referencedColumns);
    }

    /** The primary key of a relation. */
    public static Key primary(List<String> relation, List<String> columns) {
        return new Key(Kind.PRIMARY, relation, columns, List.of(), List.of());
    }

    /** A unique key of a relation. */
    public static Key unique(List<String> relation, List<String> columns) {
        return new Key(Kind.UNIQUE, relation, columns, List.of(), List.of());
    }

    /** Each of {@code columns} refers to the one at the same place in {@code referencedColumns}. */
    public static Key foreign(
            List<String> relation,
            List<String> columns,
            List<String> referencedRelation,
            List<String> referencedColumns) {
        if (columns.size() != referencedColumns.size()) {
            throw new IllegalArgumentException("a foreign key pairs " + columns + " with " + referencedColumns);
        }
        return new Key(Kind.FOREIGN, relation, columns, referencedRelation, referencedColumns);
    }

    /** What the key promises. */
    public Kind kind() {
        return kind;
    }

    /** The path of the relation that has the key. */
    public List<String> relation() {
        return relation;
    }

    /** The unquoted names of its columns, in key order. */
    public List<String> columns() {
        return columns;
    }

    /** The path of the relation that a foreign key refers to. Empty for any other key. */
    public List<String> referencedRelation() {
        return referencedRelation;
    }

    /** The columns that a foreign key refers to, in key order. Empty for any other key. */
    public List<String> referencedColumns() {
        return referencedColumns;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key
                && kind == key.kind
                && relation.equals(key.relation)
                && columns.equals(key.columns)
                && referencedRelation.equals(key.referencedRelation)
                && referencedColumns.equals(key.referencedColumns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(relation, columns, referencedRelation);
    }

    @Override
    public String toString() {
        String own = kind + " " + String.join(".", relation) + columns;
        return kind == Kind.FOREIGN ? own + " -> " + String.join(".", referencedRelation) + referencedColumns : own;
    }
}
