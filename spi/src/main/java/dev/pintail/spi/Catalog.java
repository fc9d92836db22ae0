package dev.pintail.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** The objects of a database, read level by level and never cached. Any thread may call, also while a statement runs. */
public interface Catalog {
    /** The top level, usually databases. */
    List<CatalogNode> roots() throws DatabaseException;

    /** The level below {@code parent}: columns in table order, anything else by name. */
    List<CatalogNode> children(CatalogNode parent) throws DatabaseException;

    /** Every node, each after its parent. Override it where a few queries can replace the walk. */
    default List<CatalogNode> all() throws DatabaseException {
        List<CatalogNode> nodes = new ArrayList<>(roots());
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).hasChildren()) {
                nodes.addAll(children(nodes.get(i)));
            }
        }
        return nodes;
    }

    /** The primary, unique and foreign keys of a relation. */
    default List<Key> keys(CatalogNode relation) throws DatabaseException {
        return List.of();
    }

    /** The keys of every relation. Override it together with {@link #keys}, so that it takes a few queries. */
    default List<Key> allKeys() throws DatabaseException {
        List<Key> keys = new ArrayList<>();
        for (CatalogNode node : all()) {
            if (node.kind() == CatalogNode.Kind.RELATION) {
                keys.addAll(keys(node));
            }
        }
        return keys;
    }

    /** About how many rows a relation has, if the database can say without counting them. */
    default OptionalLong estimatedRows(CatalogNode relation) throws DatabaseException {
        return OptionalLong.empty();
    }

    /** The database's own words for completion. A function may appear once for each of its signatures. */
    default List<Completion> completions() throws DatabaseException {
        return List.of();
    }

    /**
     * The paths of the schemas or databases in which the user's statements look for a bare name, in order. Empty if it is
     * not known: completion then qualifies names unless all relations are in one place.
     */
    default List<List<String>> searchPath() throws DatabaseException {
        return List.of();
    }

    /**
     * The columns of a file's quoted path or of a table function's call, given as it stands after {@code FROM}. The user
     * is still typing and has run nothing, so answer only where looking has no effect, and otherwise with no columns.
     */
    default List<CatalogNode> columnsOf(String source) throws DatabaseException {
        return List.of();
    }

    /** The adapter's own completers. They are asked for again whenever the catalog may have changed. */
    default List<Completer> completers() throws DatabaseException {
        return List.of();
    }

    /** The node's menu, in order. Start from {@link CatalogAction#standard}. */
    default List<CatalogAction> actions(CatalogNode node) throws DatabaseException {
        return List.of();
    }
}
