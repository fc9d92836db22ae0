package dev.pintail.data;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.StreamDestination;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.ValueText;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Prints the results of a real DuckDB, and fails a test that leaves a byte allocated. */
public abstract class DuckDbTest {
    protected final BufferAllocator allocator = new RootAllocator();
    protected final List<String> notes = new ArrayList<>();
    protected final WriteOptions defaults = WriteOptions.defaults(notes::add);
    private ManagedDatabase database;
    protected ManagedConnection connection;

    @BeforeEach
    protected void openDatabase() throws Exception {
        database = EmbeddedDuckDb.open(Map.of(), allocator);
        connection = database.connect();
        execute("set TimeZone = 'UTC'");
    }

    @AfterEach
    protected void closeDatabase() throws Exception {
        database.close();
        allocator.close();
    }

    protected void execute(String sql) throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            statement.executeUpdate();
        }
    }

    /** The text of every value, by row and then by column. */
    protected List<List<String>> texts(String sql) throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            return texts(statement.executeQuery().getReader());
        }
    }

    protected static List<List<String>> texts(ArrowReader reader) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        while (reader.loadNextBatch()) {
            List<ValueText> columns = reader.getVectorSchemaRoot().getFieldVectors().stream()
                    .map(vector -> ValueText.of(vector, reader))
                    .toList();
            for (int i = 0; i < reader.getVectorSchemaRoot().getRowCount(); i++) {
                int row = i;
                rows.add(columns.stream().map(column -> column.text(row)).toList());
            }
        }
        return rows;
    }

    protected String print(Format format, String sql) throws Exception {
        return print(format, sql, RowStream.NO_LIMIT, defaults);
    }

    protected String print(Format format, String sql, long limit, WriteOptions options) throws Exception {
        var out = new ByteArrayOutputStream();
        write(format, sql, limit, options, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    protected void write(Format format, String sql, long limit, WriteOptions options, OutputStream out)
            throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            var rows = new RowStream(statement.executeQuery().getReader(), limit, allocator);
            format.writer().write(rows, new StreamDestination(out), options);
        }
    }

    /** Options from words: no-header, no-footer, no-align, color, terminal, null=TEXT and display=ROWS. */
    protected WriteOptions options(String... words) {
        List<String> given = List.of(words);
        return defaults.withHeader(!given.contains("no-header"))
                .withFooter(!given.contains("no-footer"))
                .withAlign(!given.contains("no-align"))
                .withNullString(valueOf("null=", given, null))
                .withDisplayRows(Long.parseLong(valueOf("display=", given, "-1")))
                .withColor(given.contains("color"))
                .withTerminal(given.contains("terminal"));
    }

    private static String valueOf(String prefix, List<String> words, String absent) {
        return words.stream()
                .filter(word -> word.startsWith(prefix))
                .map(word -> word.substring(prefix.length()))
                .findFirst()
                .orElse(absent);
    }
}
