package dev.pintail.testkit;

import static dev.pintail.testkit.Subject.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Column;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Query;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Running statements and reading their results. */
interface StatementChecks {
    private static List<String> names(Cursor cursor) {
        return cursor.columns().stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    default void aQueryGivesLabelledColumnsAndItsRows(Subject db) throws Exception {
        db.createDucks();
        try (Cursor cursor = db.execute("select id, name from ducks order by id")) {
            assertThat(names(cursor)).containsExactly("id", "name");
            assertThat(cursor.columns()).extracting(Column::typeLabel).allMatch(label -> label.matches("\\S{1,8}"));
            assertThat(Subject.read(cursor, Long.MAX_VALUE)).containsExactly("1|teal", "2|smew", "3|NULL");
        }
    }

    @Test
    default void aChangeHasNoColumnsAndIsMadeWithoutBeingRead(Subject db) throws Exception {
        try (Cursor cursor = db.execute("create table t (n integer)")) {
            assertThat(cursor.columns()).isEmpty();
        }
        try (Cursor cursor = db.execute("insert into t values (1), (2)")) {
            assertThat(cursor.columns()).isEmpty();
            assertThat(cursor.affectedRows())
                    .isEqualTo(db.has(Capability.AFFECTED_ROWS) ? OptionalLong.of(2) : OptionalLong.empty());
        }
        db.reconnect(false);
        assertThat(db.rows("select n from t order by n")).containsExactly("1", "2");
    }

    @Test
    default void anEmptyResultKeepsItsColumns(Subject db) throws Exception {
        db.createDucks();
        try (Cursor cursor = db.execute("select id, name from ducks where id < 0")) {
            assertThat(names(cursor)).containsExactly("id", "name");
            assertThat(Subject.read(cursor, Long.MAX_VALUE)).isEmpty();
        }
    }

    @Test
    default void repeatedNamesStayApart(Subject db) throws Exception {
        try (Cursor cursor = db.execute("select 1 as n, 2 as n, 3 as m")) {
            assertThat(names(cursor)).containsExactly("n", "n", "m");
            assertThat(Subject.read(cursor, Long.MAX_VALUE)).containsExactly("1|2|3");
        }
    }

    @Test
    default void valuesArriveExactly(Subject db) throws Exception {
        assertThat(db.rows("select '1.10', '007', '1e3', 'żółć東京🦆', 'it''s;'"))
                .containsExactly("1.10|007|1e3|żółć東京🦆|it's;");
        db.run(
                "create table t (id integer, n bigint, s varchar(9))",
                "insert into t values (1, null, null), (2, 9007199254740993, ''), (3, -9223372036854775807, 'null')");
        assertThat(db.rows("select n, s from t order by id"))
                .containsExactly("NULL|NULL", "9007199254740993|", "-9223372036854775807|null");
    }

    @Test
    default void anErrorNamesItsCauseAndTheConnectionGoesOn(Subject db) throws Exception {
        DatabaseException failure = refused(() -> db.run("select * from no_such_pond"));
        assertThat(failure.kind()).isEqualTo(DatabaseException.Kind.QUERY);
        assertThat(failure.getMessage()).containsIgnoringCase("no_such_pond");
        assertThat(refused(() -> db.run("selec 1")).offset().orElse(0)).isBetween(0, "selec 1".length());
        db.createDucks();
        refused(() -> db.run("insert into ducks values (4, 'eider'), (null, 'scaup')"));
        assertThat(db.duckIds()).containsExactly("1", "2", "3");
    }

    @Test
    default void everyRowOfALargeResultArrivesOnce(Subject db) throws Exception {
        db.createHundred();
        List<String> rows = db.rows(Subject.MANY);
        assertThat(rows.stream().mapToInt(Integer::parseInt).sorted().toArray())
                .isEqualTo(IntStream.range(0, Subject.MANY_ROWS).toArray());
    }

    @Test
    default void eachBatchHasBuffersOfItsOwn(Subject db) throws Exception {
        db.createHundred();
        String text = "case when n < 30000 then 'teal' when n < 60000 then 'eider' else 'pintail' end";
        try (Cursor cursor = db.execute("select n, " + text + " as s from (" + Subject.MANY + ") many")) {
            KeptBatches.assertUntouched(cursor.reader());
        }
    }

    @Test
    default void aLimitedResultStartsWithTheRightRows(Subject db) throws Exception {
        db.createHundred();
        Query query = Query.of("select n from hundred order by n desc");
        assertThat(db.rows(query.withRowLimit(3))).startsWith("99", "98", "97");
        assertThat(db.rows(query.withRowLimit(101))).hasSize(100);
        assertThat(db.rows(query)).hasSize(100);
        db.rows(Query.of("update hundred set n = -1").withRowLimit(1));
        assertThat(db.rows("select max(n) from hundred")).containsExactly("-1");
    }

    @Test
    default void aCursorMayBeClosedUnread(Subject db) throws Exception {
        db.createHundred();
        db.execute(Subject.MANY).close();
        assertThat(db.rows("select count(*) from hundred")).containsExactly("100");
    }

    @Test
    default void anEndlessResultStreamsAndStopsOnClose(Subject db) throws Exception {
        db.assume(Capability.STREAMING);
        db.createHundred();
        try (Cursor cursor = db.execute(Subject.ENDLESS)) {
            assertThat(Subject.read(cursor, 200_000).size()).isGreaterThanOrEqualTo(200_000);
        }
        assertThat(db.allocator.getPeakMemoryAllocation()).isLessThan(256L << 20);
        assertThat(db.rows("select count(*) from hundred")).containsExactly("100");
    }

    @Test
    default void anInsertThatReturnsRowsRunsOnceAndInFull(Subject db) throws Exception {
        db.assume(Capability.RETURNING);
        db.createHundred();
        db.run("create table r (n integer)");
        assertThat(db.rows("insert into r values (1),(2) returning n")).containsExactly("1", "2");
        assertThat(db.rows("select count(*) from r")).containsExactly("2");
        Query limited =
                Query.of("insert into r " + Subject.MANY + " returning n").withRowLimit(1);
        try (Cursor cursor = db.connection().execute(limited)) {
            assertThat(Subject.read(cursor, 1)).isNotEmpty();
        }
        assertThat(db.rows("select count(*) from r")).containsExactly(String.valueOf(Subject.MANY_ROWS + 2));
    }

    @Test
    default void parametersAreBoundOrRefused(Subject db) throws Exception {
        db.createDucks();
        Dialect dialect = db.dialect();
        Query insert =
                Query.of("insert into ducks values (" + dialect.placeholder(1) + ", " + dialect.placeholder(2) + ")");
        if (!db.has(Capability.PARAMETERS)) {
            refused(() -> db.rows(insert.withParameters(List.of("4", "eider"))));
            return;
        }
        db.rows(insert.withParameters(List.of("4", "'); drop table ż;--")));
        db.rows(insert.withParameters(List.of("10", "007")));
        Query select = Query.of("select name from ducks where id > " + dialect.placeholder(1) + " order by id");
        assertThat(db.rows(select.withParameters(List.of("3")))).containsExactly("'); drop table ż;--", "007");
    }

    @Test
    default void validationRunsNothing(Subject db) throws Exception {
        db.createDucks();
        assertThat(db.connection().parses("delete from ducks")).isEqualTo(db.has(Capability.VALIDATION));
        assertThat(db.connection().parses("id, name from")).isFalse();
        assertThat(db.duckIds()).hasSize(3);
    }

    @Test
    default void aQueryIsDescribedWithoutRunningOrRefused(Subject db) throws Exception {
        db.createHundred();
        Connection connection = db.connection();
        if (db.has(Capability.DESCRIBE)) {
            assertThat(connection.describe(Subject.SLOW))
                    .extracting(column -> column.name().toLowerCase(Locale.ROOT))
                    .containsExactly("n");
        } else {
            refused(() -> connection.describe(Subject.SLOW));
        }
    }
}
