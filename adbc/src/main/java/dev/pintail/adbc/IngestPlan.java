package dev.pintail.adbc;

import java.util.Comparator;
import java.util.List;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * What an ingest would do. Immutable. Whoever gives a plan promises to refuse, and never to round, a value that its
 * column cannot hold.
 *
 * <p>The metadata of the data's fields may carry two hints for a table that is created, which a driver is free to
 * ignore. A field that is not nullable asks for {@code NOT NULL}.
 */
public final class IngestPlan {
    /** The key of a column's place in the primary key, counted from 1. */
    public static final String PRIMARY_KEY = "PINTAIL:primary_key";

    /** The key of the type that a column was read from, after the adapter's name: {@code duckdb:ENUM('a', 'b')}. */
    public static final String SOURCE_TYPE = "PINTAIL:source_type";

    private final List<String> columnTypes;
    private final List<Integer> needingText;
    private final boolean creates;
    private final boolean transactional;

    private IngestPlan(List<String> columnTypes, List<Integer> needingText, boolean creates, boolean transactional) {
        this.columnTypes = List.copyOf(columnTypes);
        this.needingText = List.copyOf(needingText);
        this.creates = creates;
        this.transactional = transactional;
    }

    /** A table is created or replaced, with these SQL types. */
    public static IngestPlan creating(List<String> columnTypes) {
        return new IngestPlan(columnTypes, List.of(), true, true);
    }

    /** The data goes into existing columns of these SQL types. */
    public static IngestPlan appending(List<String> columnTypes) {
        return new IngestPlan(columnTypes, List.of(), false, true);
    }

    /** No plan yet: these columns of the data, counted from 0, cannot be written exactly unless they come as text. */
    public static IngestPlan needingText(List<Integer> columns) {
        return new IngestPlan(List.of(), columns, false, false);
    }

    /** This plan for a database in which a rollback, or a lost connection, would not undo all of the ingest. */
    public IngestPlan withoutTransaction() {
        return new IngestPlan(columnTypes, needingText, creates, false);
    }

    /** The SQL type that each column of the data goes into, in the data's order. Empty while columns need text. */
    public List<String> columnTypes() {
        return columnTypes;
    }

    /** The columns of the data, counted from 0, to send as text before asking again. Usually none. */
    public List<Integer> columnsNeedingText() {
        return needingText;
    }

    /** Whether the table is created or replaced, and not appended to. */
    public boolean createsTable() {
        return creates;
    }

    /** Whether a rollback, or a lost connection, undoes all of the ingest. */
    public boolean isTransactional() {
        return transactional;
    }

    /** The names of the fields that carry {@link #PRIMARY_KEY}, in key order. */
    public static List<String> primaryKeyOf(List<Field> fields) {
        return fields.stream()
                .filter(field ->
                        field.getMetadata().getOrDefault(PRIMARY_KEY, "").matches("[0-9]{1,9}"))
                .sorted(Comparator.comparing(
                        field -> Integer.valueOf(field.getMetadata().get(PRIMARY_KEY))))
                .map(Field::getName)
                .toList();
    }
}
