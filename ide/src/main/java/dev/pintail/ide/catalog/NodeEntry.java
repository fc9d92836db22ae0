package dev.pintail.ide.catalog;

import dev.pintail.ide.tree.Entry;
import dev.pintail.ide.tree.Entry.Shape;
import dev.pintail.spi.CatalogNode;
import java.util.List;

/** A catalog node in a tree. */
record NodeEntry(CatalogNode node) implements Entry {
    static List<NodeEntry> of(List<CatalogNode> nodes) {
        return nodes.stream().map(NodeEntry::new).toList();
    }

    @Override
    public List<String> path() {
        return node.path();
    }

    @Override
    public Shape shape() {
        return switch (node.kind()) {
            case DATABASE, SCHEMA -> Shape.GROUP;
            case RELATION -> Shape.WHOLE;
            case COLUMN -> Shape.PART;
        };
    }

    @Override
    public String label() {
        return node.typeLabel();
    }

    @Override
    public String type() {
        return node.type() + (node.nullable().orElse(true) ? "" : " not null");
    }

    @Override
    public String comment() {
        return node.comment().orElse("");
    }

    @Override
    public String sqlName() {
        return node.sqlName();
    }
}
