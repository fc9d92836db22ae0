package example.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pintail's conformance suite, and then what only this adapter does. */
class H2AdapterTest extends AdapterConformance {
    @Override
    protected Adapter adapter() {
        return new H2Adapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) {
        return ConnectRequest.of(List.of("h2:" + folder.resolve("test")));
    }

    @Override
    protected Set<Capability> capabilities() {
        return Set.of(
                Capability.AFFECTED_ROWS,
                Capability.PARAMETERS,
                Capability.CANCEL,
                Capability.READ_ONLY,
                Capability.NULLABILITY,
                Capability.TABLE_COMMENTS,
                Capability.COLUMN_COMMENTS,
                Capability.ACTIONS);
    }

    /** A row for each entry of the table of types: the label, and the value as its Arrow vector gives it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true                                        | t/f | true
            cast(-2147483648 as integer)                | #   | -2147483648
            9223372036854775807                         | ##  | 9223372036854775807
            cast(null as bigint)                        | ##  | null
            cast(0.1 as real)                           | #.# | 0.1
            cast('NaN' as double precision)             | #.# | NaN
            date '1970-01-02'                           | d   | 1
            X'00ff'                                     | 0b  | 00ff
            12345678901234567890.10                     | s   | 12345678901234567890.10
            uuid '00000000-0000-4000-8000-0000000000ff' | uid | 000000000000400080000000000000ff
            """)
    void valuesKeepTheirTypes(String sql, String label, String expected, @TempDir Path folder) throws Exception {
        try (BufferAllocator allocator = new RootAllocator();
                Connection connection = adapter().connect(emptyDatabase(folder).withAllocator(allocator));
                Cursor cursor = connection.execute(Query.of("select " + sql))) {
            assertThat(cursor.columns().get(0).typeLabel()).isEqualTo(label);
            assertThat(cursor.reader().loadNextBatch()).isTrue();
            Object value = cursor.reader().getVectorSchemaRoot().getVector(0).getObject(0);
            assertThat(value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aMissingPasswordIsAskedFor(@TempDir Path folder) throws Exception {
        ConnectRequest request = emptyDatabase(folder);
        adapter().connect(request.withOption("password", List.of("hunter2"))).close();
        assertThatThrownBy(() -> adapter().connect(request)).isInstanceOf(DatabaseException.class);
        try (Connection connection = adapter().connect(request.withSecretPrompt(question -> Optional.of("hunter2")))) {
            assertThat(connection.catalog().roots()).isNotEmpty();
        }
    }
}
