package dev.pintail.spi;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One object in a {@link Catalog}. Immutable; equal nodes stay equal across a refresh. */
public final class CatalogNode {
    /** The levels of a catalog. A database may leave out the first two. */
    public enum Kind {
        /** What SQL calls a catalog. */
        DATABASE,
        /** A named group of relations. */
        SCHEMA,
        /** A table, a view or anything else that has columns. */
        RELATION,
        /** A column of a relation or of a described query. It has no children. */
        COLUMN
    }

    private final Kind kind;
    private final List<String> path;
    private final String sqlName;
    private final String type;
    private final String typeLabel;
    private final @Nullable Boolean nullable;
    private final String comment;

    private CatalogNode(
            Kind kind,
            List<String> path,
            String sqlName,
            String type,
            String typeLabel,
            @Nullable Boolean nullable,
            String comment) {
        this.kind = kind;
        this.path = path;
        this.sqlName = sqlName;
        this.type = type;
        this.typeLabel = typeLabel;
        this.nullable = nullable;
        this.comment = comment;
    }

    /**
     * Describes an object.
     *
     * @param path the unquoted names from the top level down to this node
     * @param sqlName how a statement refers to it, quoted and qualified
     * @param type the database's word for it, such as {@code VIEW} or {@code DECIMAL(9,2)}
     * @param typeLabel a few characters that stand for the type, such as {@code v} or {@code #.#}
     */
    public static CatalogNode of(Kind kind, List<String> path, String sqlName, String type, String typeLabel) {
        if (path.isEmpty()) {
            throw new IllegalArgumentException("a catalog node needs a name");
        }
        return new CatalogNode(kind, List.copyOf(path), sqlName, type, typeLabel, null, "");
    }

    /** This column, known to allow null or not to. */
    public CatalogNode withNullable(boolean allowsNull) {
        return new CatalogNode(kind, path, sqlName, type, typeLabel, allowsNull, comment);
    }

    /** This node with the comment that the database keeps on it. Null or empty text is none. */
    public CatalogNode withComment(@Nullable String text) {
        return new CatalogNode(kind, path, sqlName, type, typeLabel, nullable, Objects.requireNonNullElse(text, ""));
    }

    /** The comment that the database keeps on the object, if any. */
    public Optional<String> comment() {
        return comment.isEmpty() ? Optional.empty() : Optional.of(comment);
    }

    /** Whether a column allows null. Absent for any other node, or if the database does not say. */
    public Optional<Boolean> nullable() {
        return Optional.ofNullable(nullable);
    }

    /** The node's level. */
    public Kind kind() {
        return kind;
    }

    /** The unquoted names from the top level down to this node. */
    public List<String> path() {
        return path;
    }

    /** The last name of the path. */
    public String name() {
        return path.get(path.size() - 1);
    }

    /** How a statement refers to the object, quoted and qualified. */
    public String sqlName() {
        return sqlName;
    }

    /** The database's word for it, such as {@code VIEW} or {@code DECIMAL(9,2)}. */
    public String type() {
        return type;
    }

    /** A few characters that stand for the type, shown beside the name. */
    public String typeLabel() {
        return typeLabel;
    }

    /** Whether the node can be opened; it may still turn out to be empty. */
    public boolean hasChildren() {
        return kind != Kind.COLUMN;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CatalogNode node
                && kind == node.kind
                && path.equals(node.path)
                && sqlName.equals(node.sqlName)
                && type.equals(node.type)
                && typeLabel.equals(node.typeLabel)
                && comment.equals(node.comment)
                && Objects.equals(nullable, node.nullable);
    }

    @Override
    public int hashCode() {
        return Objects.hash(path, type);
    }

    @Override
    public String toString() {
        return String.join(".", path) + " " + typeLabel;
    }
}
