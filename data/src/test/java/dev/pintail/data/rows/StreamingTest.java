package dev.pintail.data.rows;

import static dev.pintail.data.RowStream.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.ManagedStatement;
import dev.pintail.data.DuckDbTest;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.StreamDestination;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every text format promises about order, failure and size. */
class StreamingTest extends DuckDbTest {
    @AfterEach
    void noThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("pintail-format"));
    }

    @Test
    void rowsKeepTheirOrderAcrossBatchesOfUnevenCost() throws Exception {
        String sql = "select i, repeat('x', if(i // 2048 % 7 = 1, 600, 1)) from range(100000) t(i)";
        assertThat(print(Format.CSV, sql)
                        .lines()
                        .skip(1)
                        .map(line -> Integer.valueOf(line.substring(0, line.indexOf(','))))
                        .toList())
                .isEqualTo(IntStream.range(0, 100_000).boxed().toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"TABLE", "MARKDOWN", "VERTICAL", "CSV", "JSON"})
    void endlessQueryEndsWhenTheOutputCloses(Format format) {
        var closed = new IOException("Broken pipe");
        var out = new OutputStream() {
            private int written;

            @Override
            public void write(int b) throws IOException {
                if (++written > 200_000) {
                    throw closed;
                }
            }
        };
        assertThatThrownBy(() -> write(format, "from range(9000000000000000000)", NO_LIMIT, defaults, out))
                .isSameAs(closed);
    }

    @ParameterizedTest
    @EnumSource(names = {"TABLE", "JSONL", "NONE"})
    void lateFailureOfTheQueryIsPassedOn(Format format) {
        assertThatThrownBy(() -> print(format, "select if(i < 900000, i, error('late')) from range(1000000) t(i)"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("late");
    }

    @Test
    void interruptStopsTheWriting() {
        Thread caller = Thread.currentThread();
        var out = new OutputStream() {
            @Override
            public void write(int b) {
                if (Thread.currentThread() != caller && b == '\n') {
                    caller.interrupt();
                }
            }
        };
        assertThatThrownBy(() -> write(Format.CSV, "from range(9000000000000000000)", NO_LIMIT, defaults, out))
                .isInstanceOf(IOException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"TABLE", "CSV", "JSONL"})
    void fetchedRowsAreWrittenWhileTheSourceStalls(Format format) throws Exception {
        var lines = new Semaphore(0);
        var out = new OutputStream() {
            @Override
            public void write(int b) {
                lines.release(b == '\n' ? 1 : 0);
            }
        };
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery("from range(9000)");
            var rows = new RowStream(new Stalling(statement.executeQuery().getReader(), lines), NO_LIMIT, allocator);
            format.writer().write(rows, new StreamDestination(out), options("no-align", "no-header"));
            assertThat(rows.rowsRead()).isEqualTo(9000);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TABLE", "CSV", "JSON"})
    void hugeCellArrivesWhole(Format format) throws Exception {
        var out = new ByteArrayOutputStream();
        write(format, "select repeat('~\"', 20000000) as v", NO_LIMIT, defaults, out);
        assertThat(out.toString(StandardCharsets.UTF_8)
                        .chars()
                        .filter(c -> c == '~')
                        .count())
                .isEqualTo(20_000_000);
    }

    @Test
    void twoThousandColumns() throws Exception {
        String columns = IntStream.range(0, 2000).mapToObj(String::valueOf).collect(Collectors.joining(","));
        String sql = "select " + columns + " from range(3)";
        assertThat(print(Format.CSV, sql).lines()).hasSize(4).containsOnly(columns);
        assertThat(print(Format.TABLE, sql).replace(" ", "")).contains(columns.replace(',', '|') + "\n(3rows)");
    }

    /** Yields no batch until a line has been written for every row of the one before. */
    private static final class Stalling extends ArrowReader {
        private final ArrowReader source;
        private final Semaphore lines;

        Stalling(ArrowReader source, Semaphore lines) throws IOException {
            super(source.getVectorSchemaRoot().getVector(0).getAllocator());
            this.source = source;
            this.lines = lines;
        }

        @Override
        public boolean loadNextBatch() throws IOException {
            try {
                if (!lines.tryAcquire(getVectorSchemaRoot().getRowCount(), 1, TimeUnit.MINUTES)) {
                    throw new IOException("rows were held back");
                }
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
            return source.loadNextBatch();
        }

        @Override
        public VectorSchemaRoot getVectorSchemaRoot() throws IOException {
            return source.getVectorSchemaRoot();
        }

        @Override
        public Set<Long> getDictionaryIds() {
            return source.getDictionaryIds();
        }

        @Override
        public long bytesRead() {
            return source.bytesRead();
        }

        @Override
        protected void closeReadSource() {}

        @Override
        protected Schema readSchema() throws IOException {
            return getVectorSchemaRoot().getSchema();
        }
    }
}
