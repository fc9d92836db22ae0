package dev.pintail.sqlite.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pintail.driverkit.SqliteLibrary;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowMemoryTest {
    private static final String EXPRESSIONS = """
            a, r, t, n, b, 'constant', 2.0, -a, a + 0, a || '', t + 1, cast(a as blob), cast(a as text), cast(a as real),
            cast(a as numeric), zeroblob(id % 4), zeroblob(2) || t, coalesce(a, r), iif(a = t, a, n), iif(t > 1, t, r),
            iif(length(a), a, r), substr(a, 2), json_array(id), jsonb_array(id), (select max(r) from v), round(r), id""";

    /** Fails when sqlite-jdbc is upgraded, which would otherwise show only as slower reading. */
    @BeforeEach
    void theLayoutIsThatOfTheBundledVersion() throws Exception {
        SqliteLibrary.load();
        assumeTrue(SqliteLibrary.isBundled64Bit());
        assertThat(RowMemory.KNOWN).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "utf-16le"})
    void everyValueIsWhatTheCallsGive(String encoding) throws Exception {
        try (Engine engine = Engine.open(":memory:", Access.CREATE, 0)) {
            engine.query("pragma encoding = '" + encoding + "'");
            engine.query(
                    "create table v (id integer primary key, a, r real, t text, n numeric, b blob, g real as (id))");
            engine.query("""
                    insert into v (a, r, t, n, b) select column1, column1, column1, column1, column1 from (values (null), (0), (1),
                    (-9223372036854775808), (9007199254740993), (3.0), (-0.0), (0.1), (9e999), (''), ('12'), ('1.50'), ('żółć🦆'),
                    (printf('%9000d', 1)), (x''), (x'4100'), (zeroblob(9000)))""");
            engine.query("create index by_real on v (r, a)");
            for (String sql : List.of(
                    "select " + EXPRESSIONS + " from v",
                    "select " + EXPRESSIONS + " from v order by t desc",
                    "select distinct " + EXPRESSIONS + " from v union all select " + EXPRESSIONS + " from v group by n",
                    "select r, a, g, lag(r) over (order by a), sum(r) over () from v indexed by by_real where r > -1",
                    "update v set r = id returning *, " + EXPRESSIONS)) {
                assertThat(compareAll(engine, sql)).as(sql).isGreaterThan(10);
            }
        }
    }

    private static int compareAll(Engine engine, String sql) throws Exception {
        try (Prepared statement = engine.prepare(sql, Engine.NEVER)) {
            int rows = 0;
            for (; statement.step(); rows++) {
                assertThat(RowMemory.row(statement.handle(), statement.columnCount()))
                        .isNotZero();
                ValueCursor direct = new ValueCursor(statement);
                ValueCursor called = new ValueCursor(statement);
                direct.expectManyRows();
                direct.startRow();
                for (int column = 0; column < statement.columnCount(); column++) {
                    assertThat(RowMemory.contents(direct, column))
                            .as("row %d of %s", rows, statement.columnName(column))
                            .isEqualTo(RowMemory.contents(called, column));
                }
            }
            return rows;
        }
    }
}
