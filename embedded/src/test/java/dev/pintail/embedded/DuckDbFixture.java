package dev.pintail.embedded;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A fresh database for each test, and an allocator that fails the test if a byte is left. */
abstract class DuckDbFixture {
    final BufferAllocator allocator = new RootAllocator();
    ManagedDatabase database;
    ManagedConnection connection;

    @BeforeEach
    void connect() throws Exception {
        database = EmbeddedDuckDb.open(Map.of(), allocator);
        connection = database.connect();
    }

    @AfterEach
    void disconnect() throws Exception {
        database.close();
        allocator.close();
    }

    /** The reader and its statement close with the database. */
    ArrowReader query(String sql) throws Exception {
        return query(connection, sql);
    }

    static ArrowReader query(ManagedConnection on, String sql) throws Exception {
        ManagedStatement statement = on.createStatement();
        statement.setSqlQuery(sql);
        return statement.executeQuery().getReader();
    }

    long update(String sql) throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            return statement.executeUpdate().getAffectedRows();
        }
    }

    /** The first column's values as text. */
    List<String> column(String sql) throws Exception {
        List<String> values = new ArrayList<>();
        try (ArrowReader reader = query(sql)) {
            while (reader.loadNextBatch()) {
                values.addAll(texts(reader.getVectorSchemaRoot().getVector(0)));
            }
        }
        return values;
    }

    static List<String> texts(FieldVector vector) {
        List<String> values = new ArrayList<>();
        for (int row = 0; row < vector.getValueCount(); row++) {
            values.add(String.valueOf(vector.getObject(row)));
        }
        return values;
    }
}
