package dev.pintail.duckdb;

import java.util.List;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;

/**
 * The blocks that DuckDB has read from database files. It keeps them until it reaches its memory limit, so streaming a
 * large table would fill the memory with what is never read again. It has no setting for this cache, and a lower limit
 * would also bound sorts, joins and the size of a value.
 *
 * @param allowance the bytes of blocks that may stay
 */
record BlockCache(long allowance) {
    /** For a process that runs its statements and ends. */
    static final BlockCache SMALL = new BlockCache(24L << 20);

    /** For a person, whose next query probably reads the same tables. */
    static final BlockCache LARGE = new BlockCache(256L << 20);

    /** Anything else, such as a sort, a join or a table in memory, would be written to the disk with the eviction. */
    private static final String EVICTABLE = """
            select if(bool_and(memory_usage_bytes = 0 or tag in ('BASE_TABLE', 'ALLOCATOR', 'METADATA', 'OBJECT_CACHE', 'OVERFLOW_STRINGS')),
                sum(memory_usage_bytes) filter (tag = 'BASE_TABLE'), 0)::bigint::text
            from system.main.duckdb_memory()""";

    private static final String LIMIT = "select system.main.current_setting('memory_limit')";

    /**
     * Drops the unused blocks if there are too many, by asking for a limit of nothing: DuckDB evicts what it can, finds
     * that a running query holds the rest, and refuses without having changed the limit. It agrees only if no query holds
     * any memory, and then the limit is put back.
     *
     * @return whether there were too many
     */
    boolean trim(AdbcConnection aside) throws AdbcException {
        if (Long.parseLong(value(aside, EVICTABLE)) <= allowance) {
            return false;
        }
        String limit = value(aside, LIMIT);
        try {
            TextRows.query(aside, "set memory_limit = '0B'");
        } catch (AdbcException refused) {
            return true;
        }
        TextRows.query(aside, "reset memory_limit");
        if (!value(aside, LIMIT).equals(limit)) {
            TextRows.query(aside, "set memory_limit = " + DuckDbDialect.literal(limit));
        }
        return true;
    }

    private static String value(AdbcConnection connection, String sql) throws AdbcException {
        List<List<String>> rows = TextRows.query(connection, sql);
        return rows.get(0).get(0);
    }
}
