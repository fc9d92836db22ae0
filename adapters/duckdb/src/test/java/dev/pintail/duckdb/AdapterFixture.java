package dev.pintail.duckdb;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;

/** A real DuckDB through the adapter, with an allocator that fails the test on a leak. */
abstract class AdapterFixture {
    @AutoClose
    final BufferAllocator allocator = new RootAllocator();

    @TempDir
    Path folder;

    String file(String name) {
        return folder.resolve(name).toString();
    }

    static ConnectRequest request(String... targets) {
        return ConnectRequest.of(List.of(targets)).withOption("no-init", List.of("true"));
    }

    Connection connect(String... targets) throws DatabaseException {
        return connect(request(targets));
    }

    Connection connect(ConnectRequest request) throws DatabaseException {
        return new DuckDbAdapter().connect(request.withAllocator(allocator));
    }

    /** The first column of each row. */
    static List<String> run(Connection connection, String sql, String... parameters) throws DatabaseException {
        List<String> values = new ArrayList<>();
        try (Cursor cursor = connection.execute(Query.of(sql).withParameters(List.of(parameters)))) {
            try {
                while (!cursor.columns().isEmpty() && cursor.reader().loadNextBatch()) {
                    var vector = cursor.reader().getVectorSchemaRoot().getVector(0);
                    for (int row = 0; row < vector.getValueCount(); row++) {
                        values.add(String.valueOf(vector.getObject(row)));
                    }
                }
            } catch (IOException e) {
                throw cursor.explain(e);
            }
        }
        return values;
    }
}
