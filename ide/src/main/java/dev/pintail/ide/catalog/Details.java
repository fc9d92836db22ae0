package dev.pintail.ide.catalog;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** What the catalog knows of one node, as a page. It needs no SQL, so it works on every adapter. */
record Details(CatalogNode node, List<CatalogNode> children, List<Key> keys, OptionalLong rows) {
    static Details read(Catalog catalog, CatalogNode node) throws DatabaseException {
        boolean relation = node.kind() == CatalogNode.Kind.RELATION;
        // A view's estimate is a planner's guess, which can be off by any factor.
        boolean view = node.type().equalsIgnoreCase("view");
        return new Details(
                node,
                node.hasChildren() ? catalog.children(node) : List.of(),
                relation ? catalog.keys(node) : List.of(),
                relation && !view ? catalog.estimatedRows(node) : OptionalLong.empty());
    }

    List<Line> lines(int width) {
        List<Line> lines = new ArrayList<>(Line.wrapped(node.sqlName(), width, Role.STRONG));
        String size = rows.isPresent() ? " · about " + Quantities.count(rows.getAsLong(), "row") : "";
        lines.addAll(Line.wrapped(new NodeEntry(node).type() + size, width, Role.MUTED));
        node.comment().ifPresent(comment -> lines.addAll(Line.wrapped(comment, width, Role.COMMENT)));
        if (!children.isEmpty()) {
            lines.add(Line.BLANK);
            addChildren(lines, width);
        }
        if (!keys.isEmpty()) {
            lines.add(Line.BLANK);
            keys.forEach(key -> lines.addAll(Line.wrapped(describe(key), width, Role.TEXT)));
        }
        return lines;
    }

    private void addChildren(List<Line> lines, int width) {
        int names = 0;
        int types = 0;
        for (NodeEntry child : NodeEntry.of(children)) {
            names = Math.max(names, Math.min(width / 2, Glyphs.width(child.name())));
            types = Math.max(types, Math.min(width / 2 - 2, Glyphs.width(child.type())));
        }
        for (NodeEntry child : NodeEntry.of(children)) {
            Line line = Line.of(Glyphs.pad(child.name(), names) + "  ", Role.TEXT)
                    .and(Glyphs.pad(child.type(), types), Role.TYPE_LABEL);
            String comment = child.comment().replace('\n', ' ');
            lines.add(
                    comment.isEmpty()
                            ? line
                            : line.and(Glyphs.fit("  " + comment, width - line.width()), Role.COMMENT));
        }
    }

    private static String describe(Key key) {
        String columns = " (" + String.join(", ", key.columns()) + ")";
        return switch (key.kind()) {
            case PRIMARY -> "primary key" + columns;
            case UNIQUE -> "unique" + columns;
            case FOREIGN ->
                "foreign key" + columns + " → "
                        + key.referencedRelation().get(key.referencedRelation().size() - 1) + " ("
                        + String.join(", ", key.referencedColumns()) + ")";
        };
    }
}
