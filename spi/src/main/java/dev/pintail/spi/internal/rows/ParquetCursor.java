package dev.pintail.spi.internal.rows;

import dev.pintail.adbc.DriverManager;
import dev.pintail.spi.Column;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A Parquet file, read by a DuckDB of its own that the driver manager finds at run time. */
public record ParquetCursor(Connection engine, Cursor rows) implements Cursor {
    public static Cursor open(BufferAllocator allocator, Path file) throws DatabaseException {
        if (!Files.isRegularFile(file)) {
            throw new DatabaseException(DatabaseException.Kind.QUERY, "cannot read " + file + ": no such file");
        }
        // DuckDB takes every path for a glob.
        String literal =
                file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]").replace("'", "''");
        List<AutoCloseable> opened = new ArrayList<>();
        try {
            AdbcDatabase database = DriverManager.builder(allocator)
                    .loadFlags(Set.of())
                    .classLoader(ParquetCursor.class.getClassLoader())
                    .build()
                    .open(Map.of("driver", "duckdb", "arrow_lossless_conversion", "true"));
            opened.add(database);
            Connection engine = new DriverConnection(database, database.connect(), allocator);
            opened.set(0, engine);
            return new ParquetCursor(
                    engine,
                    engine.execute(Query.of("from read_parquet('" + literal + "', hive_partitioning = false)")));
        } catch (AdbcException e) {
            AutoCloseables.close(e, opened);
            String cause = e.getStatus() == AdbcStatusCode.NOT_FOUND
                    ? "Parquet needs the duckdb driver; add dev.pintail:pintail-adapter-duckdb to the class path"
                    : e.getMessage();
            throw new DatabaseException(DatabaseException.Kind.QUERY, "cannot read " + file + ": " + cause);
        } catch (DatabaseException | RuntimeException e) {
            AutoCloseables.close(e, opened);
            throw e;
        }
    }

    @Override
    public List<Column> columns() {
        return rows.columns();
    }

    @Override
    public ArrowReader reader() {
        return rows.reader();
    }

    @Override
    public DatabaseException explain(IOException failure) {
        return rows.explain(failure);
    }

    @Override
    public void close() throws DatabaseException {
        try (engine) {
            rows.close();
        }
    }
}
