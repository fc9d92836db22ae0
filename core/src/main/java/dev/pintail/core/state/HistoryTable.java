package dev.pintail.core.state;

import dev.pintail.core.run.Finished;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/** The statements that have run, for each connection id. */
final class HistoryTable {
    static final int KEPT = 1_000;
    static final int LONGEST = 100_000;

    private HistoryTable() {}

    static void add(Transaction file, String connection, HistoryEntry entry, UnaryOperator<String> mask)
            throws SQLException {
        String sql = entry.sql().length() <= LONGEST
                ? entry.sql()
                : "-- Incomplete: history keeps the first " + LONGEST + " characters.\n"
                        + entry.sql().substring(0, LONGEST);
        file.update(
                "insert into history (connection, ran_at, sql, outcome, row_count, nanos) values (?, ?, ?, ?, ?, ?)",
                connection,
                entry.time().toEpochMilli(),
                mask.apply(sql),
                entry.outcome().name(),
                entry.rows().isPresent() ? entry.rows().getAsLong() : null,
                entry.nanos());
        file.update(
                "delete from history where connection = ?1 and id <= "
                        + "(select id from history where connection = ?1 order by id desc limit 1 offset ?2)",
                connection,
                KEPT);
    }

    /** The newest first. */
    static List<HistoryEntry> of(Transaction file, String connection) throws SQLException {
        return file.query(
                "select ran_at, sql, outcome, row_count, nanos from history where connection = ?"
                        + " and outcome in ('RESULT', 'DONE', 'FAILED', 'CANCELLED') order by id desc",
                row -> new HistoryEntry(
                        Instant.ofEpochMilli(row.getLong(1)),
                        row.getString(2),
                        Finished.Outcome.valueOf(row.getString(3)),
                        row.getObject(4) == null ? OptionalLong.empty() : OptionalLong.of(row.getLong(4)),
                        row.getLong(5)),
                connection);
    }
}
