package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A query whose layout and types were settled from the contents of files. */
record PinnedQuery(List<Column> columns, String from, Places places) {
    /** A column, with {@code source} the SQL for it as it is stored. */
    record Column(
            String name,
            String source,
            Reading reading,
            @Nullable StatedType stated) {}

    /** Finds a row again in the files. */
    @FunctionalInterface
    interface Places {
        /** Such as {@code line 3}, for a row counted from 0. */
        String of(long row) throws IOException;
    }

    /** SQL that gives no rows, and fails once one of the files is no longer as it is now. */
    static String guard(FileSet files, Scratch scratch) throws IOException {
        List<String> states = new ArrayList<>();
        StringJoiner patterns = new StringJoiner(", ", "[", "]");
        for (Part part : files.parts) {
            if (!scratch.owns(part.file())) {
                BasicFileAttributes now = Files.readAttributes(part.file(), BasicFileAttributes.class);
                states.add(now.size() + " " + now.lastModifiedTime().toMillis() / 1000);
                patterns.add(SqlText.pattern(part.file(), scratch));
            }
        }
        return states.isEmpty()
                ? ""
                : " FROM read_blob(" + patterns + ") AS file WHERE CASE WHEN NOT list_contains(" + SqlText.list(states)
                        + ", file.size || ' ' || epoch_ms(file.last_modified) // 1000) THEN error("
                        + SqlText.literal(files.shortName() + " has changed since it was opened; open it again")
                        + ") END";
    }

    /**
     * SQL that fails once a file has changed, when DuckDB would round 2.5 into a column of integers. The check is a
     * branch without rows, because a filter on a subquery would let DuckDB reorder them.
     */
    String whileUnchanged(String guard) {
        StringJoiner nulls = new StringJoiner(", ");
        StringJoiner values = new StringJoiner(", ");
        for (Column column : columns) {
            nulls.add("NULL AS " + SqlText.name(column.name));
            String value = column.reading.expression(column.source);
            values.add(value + " AS " + SqlText.name(column.name));
        }
        return (guard.isEmpty() ? "" : "SELECT " + nulls + guard + " UNION ALL ") + "SELECT " + values + " FROM "
                + from;
    }
}
