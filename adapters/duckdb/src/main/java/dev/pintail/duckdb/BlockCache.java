package dev.pintail.duckdb;

import java.util.List;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;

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

    /**
     * Drops the unused blocks if there are too many, by asking for a limit of nothing: DuckDB evicts what it can, finds
     * that memory is still held, and refuses without having changed the limit. An unread result holds that memory, since
     * the user's query may hold none just then, and would fail under such a limit.
     *
     * @return whether there were too many
     */
    boolean trim(AdbcDatabase database, AdbcConnection aside) throws AdbcException {
        if (Long.parseLong(value(aside, EVICTABLE)) <= allowance) {
            return false;
        }
        try (AdbcConnection holder = database.connect();
                AdbcStatement unread = holder.createStatement()) {
            TextRows.query(holder, "set streaming_buffer_size = '1kB'");
            unread.setSqlQuery("from system.main.range(1000000000)");
            try (AdbcStatement.QueryResult held = unread.executeQuery()) {
                held.getReader().loadNextBatch();
                TextRows.query(aside, "set memory_limit = '0B'");
                TextRows.query(aside, "reset memory_limit");
                throw new IllegalStateException("DuckDB took a memory limit of nothing");
            }
        } catch (AdbcException refused) {
            return true;
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw AdbcException.io(String.valueOf(e.getMessage()));
        }
    }

    private static String value(AdbcConnection connection, String sql) throws AdbcException {
        List<List<String>> rows = TextRows.query(connection, sql);
        return rows.get(0).get(0);
    }
}
