package dev.pintail.spi;

import java.util.ArrayList;
import java.util.List;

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

    /** The names of the functions that completion offers. */
    default List<String> functions() throws DatabaseException {
        return List.of();
    }
}
