package dev.pintail.embedded.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A database in which each opened file becomes the relation {@link #relation}. */
abstract class FilesFixture {
    @TempDir
    Path directory;

    final BufferAllocator allocator = new RootAllocator();
    final List<String> notes = new ArrayList<>();
    DataFiles files = new DataFiles(allocator, notes::add, ReadOptions.NONE);
    byte[] stdin = {};
    ManagedDatabase database;
    ManagedConnection connection;
    String relation;
    private int opened;

    @BeforeEach
    void connect() throws Exception {
        database = EmbeddedDuckDb.open(Map.of(), allocator);
        connection = database.connect();
        run("SET TimeZone = 'UTC'");
    }

    @AfterEach
    void disconnect() throws Exception {
        database.close();
        files.close();
        allocator.close();
    }

    /** Turns the two characters of \n, \r and \t, as a table of cases has them, into the one. */
    static String unescaped(String text) {
        return text.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t");
    }

    Path write(String name, byte[] content) throws Exception {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    Path write(String name, String content) throws Exception {
        return write(name, content.getBytes(UTF_8));
    }

    /** Takes flags such as {@code SKIP=2 NO_HEADER}, with {@code ~} for a space in a value. */
    void state(String flags) throws Exception {
        Map<ReadSetting, List<String>> values = new EnumMap<>(ReadSetting.class);
        for (String flag : flags == null ? List.<String>of() : List.of(flags.split(" ", -1))) {
            String[] parts = flag.split("=", 2);
            values.computeIfAbsent(ReadSetting.valueOf(parts[0]), unused -> new ArrayList<>())
                    .add(parts[parts.length - 1].replace('~', ' '));
        }
        files.close();
        files = new DataFiles(allocator, notes::add, ReadOptions.of(values));
    }

    void expose(Path file, String name, boolean temporary) throws Exception {
        FileSet found = files.find(List.of(file.toString()), new ByteArrayInputStream(stdin))
                .get(0);
        files.expose(connection, found, name, temporary);
        files.checkTypesWereUsed();
    }

    void open(Path file) throws Exception {
        notes.clear();
        relation = "t" + opened++;
        expose(file, relation, false);
    }

    /** Opens the file and gives its names, types and rows as {@code a BIGINT, b DATE: 1|NULL; 2|2024-01-31}. */
    String read(Path file) throws Exception {
        open(file);
        return String.join(", ", rows("SELECT column_name || ' ' || column_type FROM (DESCRIBE " + relation + ")"))
                + ": " + String.join("; ", rows("FROM " + relation));
    }

    String refusal(Path file) {
        AdbcException failure = catchThrowableOfType(AdbcException.class, () -> open(file));
        assertThat(failure).hasMessageStartingWith("cannot read " + file + ": ");
        assertThat(failure.getMessage()).doesNotContain("\n", "SELECT", "read_");
        assertThat(notes).isEmpty();
        return failure.getMessage();
    }

    void assertNote(String part) {
        if (part == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).anySatisfy(note -> assertThat(note).contains(part));
        }
    }

    void run(String sql) throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            statement.executeUpdate();
        }
    }

    List<String> rows(String sql) throws Exception {
        List<String> rows = new ArrayList<>();
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery("SELECT COLUMNS(*)::VARCHAR FROM (" + sql + ")");
            ArrowReader reader = statement.executeQuery().getReader();
            while (reader.loadNextBatch()) {
                for (int row = 0; row < reader.getVectorSchemaRoot().getRowCount(); row++) {
                    StringJoiner line = new StringJoiner("|");
                    for (FieldVector column : reader.getVectorSchemaRoot().getFieldVectors()) {
                        line.add(
                                column.isNull(row)
                                        ? "NULL"
                                        : column.getObject(row).toString());
                    }
                    rows.add(line.toString());
                }
            }
        }
        return rows;
    }
}
