package dev.pintail.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** An entry in the menu of a catalog node. An action only supplies SQL; Pintail shows it or runs it. Immutable. */
public final class CatalogAction {
    /** What Pintail does with the SQL. */
    public enum Kind {
        /** Puts it at the cursor. */
        INSERT,
        /** Puts it in a new buffer, without running it. */
        OPEN,
        /** Runs it, then refreshes the catalog. */
        RUN
    }

    /** Makes the SQL when the user has chosen the action, on a thread that may wait for the database. */
    @FunctionalInterface
    public interface Sql {
        /** The SQL text. An exception's message is shown to the user. */
        String get() throws DatabaseException;
    }

    private final Kind kind;
    private final String label;
    private final Sql sql;
    private final String question;

    private CatalogAction(Kind kind, String label, Sql sql, String question) {
        this.kind = kind;
        this.label = label;
        this.sql = sql;
        this.question = question;
    }

    /** An action that the menu lists as {@code label}, and that asks no question. */
    public static CatalogAction of(Kind kind, String label, Sql sql) {
        return new CatalogAction(kind, label, sql, "");
    }

    /** This action as one that happens only if the user answers yes to {@code text}. */
    public CatalogAction withConfirmation(String text) {
        return new CatalogAction(kind, label, sql, text);
    }

    /**
     * What suits a relation in most databases: Insert columns at cursor, Preview data, {@code more}, and a drop that
     * asks first. Any other node has only {@code more}.
     */
    public static List<CatalogAction> standard(Catalog catalog, CatalogNode node, CatalogAction... more) {
        if (node.kind() != CatalogNode.Kind.RELATION) {
            return List.of(more);
        }
        List<CatalogAction> actions = new ArrayList<>();
        actions.add(of(Kind.INSERT, "Insert columns at cursor", () -> columns(catalog, node, ",\n")));
        actions.add(of(
                Kind.OPEN,
                "Preview data",
                () -> "select\n    " + columns(catalog, node, ",\n    ") + "\nfrom " + node.sqlName() + "\nlimit 100"));
        actions.addAll(List.of(more));
        String type = node.type().toLowerCase(Locale.ROOT);
        String object = type.contains("view")
                ? (type.contains("materialized") ? "materialized view" : "view")
                : (type.contains("foreign") ? "foreign table" : "table");
        actions.add(of(
                        Kind.RUN,
                        type.contains("view") ? "Drop view" : "Drop table",
                        () -> "drop " + object + " " + node.sqlName())
                .withConfirmation("Drop the " + object + " " + node.sqlName() + "?"));
        return List.copyOf(actions);
    }

    private static String columns(Catalog catalog, CatalogNode relation, String separator) throws DatabaseException {
        List<CatalogNode> columns = catalog.children(relation);
        return columns.isEmpty()
                ? "*"
                : columns.stream().map(CatalogNode::sqlName).collect(Collectors.joining(separator));
    }

    /** What Pintail does with the SQL. */
    public Kind kind() {
        return kind;
    }

    /** The entry's text in the menu. */
    public String label() {
        return label;
    }

    /** Makes the SQL anew, which may wait for the database. */
    public String sql() throws DatabaseException {
        return sql.get();
    }

    /** The question to ask first, if any. */
    public Optional<String> confirmation() {
        return question.isEmpty() ? Optional.empty() : Optional.of(question);
    }

    @Override
    public String toString() {
        return label;
    }
}
