package dev.pintail.embedded.files;

import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A query whose layout and types were settled from a file's contents.
 *
 * @param columns each column's name and SQL, in order
 */
record PinnedQuery(Map<String, String> columns, String from) {
    /**
     * SQL that fails once the file has changed, when DuckDB would round 2.5 into a column of integers. The check is a
     * branch without rows, because a filter on a subquery would let DuckDB reorder them.
     */
    String whileUnchanged(String pattern, String fileName, BasicFileAttributes detected) {
        StringJoiner nulls = new StringJoiner(", ");
        for (String name : columns.keySet()) {
            nulls.add("NULL AS " + SqlText.name(name));
        }
        return "SELECT " + nulls + " FROM read_blob(" + pattern + ") AS file WHERE CASE WHEN file.size <> "
                + detected.size() + " OR epoch_ms(file.last_modified) // 1000 <> "
                + detected.lastModifiedTime().toMillis() / 1000 + " THEN error("
                + SqlText.literal(fileName + " has changed since it was opened; open it again")
                + ") END UNION ALL SELECT " + String.join(", ", columns.values()) + " FROM " + from;
    }
}
