package dev.pintail.testkit;

import static dev.pintail.testkit.Subject.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Cursors;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.RowLayout;
import dev.pintail.spi.RowSource;
import dev.pintail.spi.Transactions;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.junit.jupiter.api.Test;

/** Writing an Arrow stream into a table. */
interface IngestChecks {
    private static OptionalLong ingest(Subject db, String table, BulkIngestMode mode, RowLayout layout, RowSource rows)
            throws Exception {
        try (Cursor source = Cursors.ofRows(db.allocator, layout, rows)) {
            return db.connection().ingest(IngestTarget.of(table), mode, source.reader());
        }
    }

    /** Writes the ids from {@code first} to {@code last} into "t". If the stream fails, it does so at its end. */
    private static void ingest(Subject db, BulkIngestMode mode, long first, long last, boolean fails) throws Exception {
        AtomicLong next = new AtomicLong(first);
        OptionalLong written = ingest(db, "t", mode, RowLayout.empty().with("id", Long.class), () -> {
            if (next.get() > last && fails) {
                throw new DatabaseException(DatabaseException.Kind.QUERY, "the source broke");
            }
            return next.get() > last ? null : List.of(next.getAndIncrement());
        });
        assertThat(written).isIn(OptionalLong.empty(), OptionalLong.of(last - first + 1));
    }

    private static void ingest(Subject db, BulkIngestMode mode, long first, long last) throws Exception {
        ingest(db, mode, first, last, false);
    }

    private static List<String> ids(Subject db) throws Exception {
        return db.rows("select * from " + db.dialect().quote("t") + " order by 1");
    }

    @Test
    default void createMakesANewTableOrIngestIsRefused(Subject db) throws Exception {
        if (!db.has(Capability.INGEST)) {
            refused(() -> ingest(db, BulkIngestMode.CREATE, 1, 2));
            assertThat(db.relations()).noneMatch(node -> node.name().equals("t"));
            return;
        }
        ingest(db, BulkIngestMode.CREATE, 1, 2);
        refused(() -> ingest(db, BulkIngestMode.CREATE, 3, 4));
        db.reconnect(false);
        assertThat(ids(db)).containsExactly("1", "2");
    }

    @Test
    default void appendNeedsItsTable(Subject db) throws Exception {
        db.assume(Capability.INGEST);
        refused(() -> ingest(db, BulkIngestMode.APPEND, 1, 2));
        ingest(db, BulkIngestMode.CREATE, 1, 1);
        ingest(db, BulkIngestMode.APPEND, 2, 3);
        assertThat(ids(db)).containsExactly("1", "2", "3");
    }

    @Test
    default void replaceTakesThePlaceOfAnyTableOrOfNone(Subject db) throws Exception {
        db.assume(Capability.INGEST);
        ingest(db, BulkIngestMode.REPLACE, 1, 2);
        db.run("alter table " + db.dialect().quote("t") + " add column extra integer");
        ingest(db, BulkIngestMode.REPLACE, 3, 4);
        assertThat(ids(db)).containsExactly("3", "4");
    }

    @Test
    default void createAppendCreatesOnce(Subject db) throws Exception {
        db.assume(Capability.INGEST);
        ingest(db, BulkIngestMode.CREATE_APPEND, 1, 0);
        assertThat(ids(db)).isEmpty();
        ingest(db, BulkIngestMode.CREATE_APPEND, 1, 1);
        ingest(db, BulkIngestMode.CREATE_APPEND, 2, 30_000);
        assertThat(ids(db).stream().mapToInt(Integer::parseInt).toArray())
                .isEqualTo(IntStream.rangeClosed(1, 30_000).toArray());
    }

    @Test
    default void ingestKeepsOddNamesAndTellsEmptyFromNull(Subject db) throws Exception {
        db.assume(Capability.INGEST);
        String table = "q-1 \"x\"";
        RowLayout layout = RowLayout.empty().with("id", Long.class).with("order", String.class);
        Iterator<List<?>> rows = List.<List<?>>of(
                        List.of(1, ""), Arrays.asList(2, null), List.of(3, "null"), List.of(Long.MAX_VALUE, "東\t\\N"))
                .iterator();
        ingest(db, table, BulkIngestMode.CREATE, layout, () -> rows.hasNext() ? rows.next() : null);
        assertThat(db.rows("select * from " + db.dialect().quote(table) + " order by 1"))
                .containsExactly("1|", "2|NULL", "3|null", Long.MAX_VALUE + "|東\t\\N");
    }

    @Test
    default void appendMatchesColumnsByNameOrIsRefused(Subject db) throws Exception {
        db.assume(Capability.INGEST);
        Dialect dialect = db.dialect();
        db.run("create table %s (%s bigint, %s bigint, c bigint default 9)"
                .formatted(dialect.quote("t"), dialect.quote("a"), dialect.quote("b")));
        RowLayout layout = RowLayout.empty().with("b", Long.class).with("a", Long.class);
        Iterator<List<Long>> rows = List.of(List.of(2L, 1L)).iterator();
        RowSource source = () -> rows.hasNext() ? rows.next() : null;
        if (!db.has(Capability.APPEND_BY_NAME)) {
            refused(() -> ingest(db, "t", BulkIngestMode.APPEND, layout, source));
            return;
        }
        ingest(db, "t", BulkIngestMode.APPEND, layout, source);
        refused(() -> ingest(db, BulkIngestMode.APPEND, 1, 1));
        assertThat(ids(db)).containsExactly("1|2|9");
    }

    @Test
    default void aStreamThatFailsFailsTheIngest(Subject db) throws Exception {
        db.assume(Capability.INGEST);
        ingest(db, BulkIngestMode.CREATE, 1, 2);
        for (BulkIngestMode mode : List.of(BulkIngestMode.APPEND, BulkIngestMode.REPLACE)) {
            assertThat(refused(() -> ingest(db, mode, 3, 20_000, true)).getMessage())
                    .contains("the source broke");
            if (db.has(Capability.ATOMIC_INGEST)) {
                assertThat(ids(db)).containsExactly("1", "2");
            }
        }
    }

    @Test
    default void ingestJoinsAnOpenTransaction(Subject db) throws Exception {
        db.assume(Capability.INGEST, Capability.TRANSACTIONS);
        ingest(db, BulkIngestMode.CREATE, 1, 1);
        Transactions transactions = db.connection().transactions().orElseThrow();
        transactions.setManual(true);
        ingest(db, BulkIngestMode.APPEND, 2, 2);
        assertThat(transactions.isOpen()).isTrue();
        assertThat(ids(db)).containsExactly("1", "2");
        transactions.rollback();
        assertThat(ids(db)).containsExactly("1");
    }

    @Test
    default void readOnlyRefusesIngest(Subject db) throws Exception {
        db.assume(Capability.INGEST, Capability.READ_ONLY);
        ingest(db, BulkIngestMode.CREATE, 1, 1);
        db.reconnect(true);
        refused(() -> ingest(db, BulkIngestMode.REPLACE, 2, 2));
        assertThat(ids(db)).containsExactly("1");
    }
}
