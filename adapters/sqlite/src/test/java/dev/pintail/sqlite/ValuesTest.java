package dev.pintail.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.ManagedStatement;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.StreamDestination;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.spi.Column;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Query;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest extends OnSqlite {
    private static final String FIVE = "create table m (v numeric);"
            + " insert into m values (null), (9007199254740993), (0.5), ('n/a'), (x'ff00');";

    private Connection db;

    @BeforeEach
    void open() throws Exception {
        db = connect();
    }

    private List<String> types(Query query) throws Exception {
        try (Cursor cursor = db.execute(query)) {
            return cursor.reader().getVectorSchemaRoot().getSchema().getFields().stream()
                    .map(field -> field.getMetadata()
                            .getOrDefault(
                                    "ARROW:extension:name",
                                    field.getType().getTypeID().name()))
                    .toList();
        }
    }

    private byte[] written(Format format, String sql, long limit) throws Exception {
        var out = new ByteArrayOutputStream();
        try (Cursor cursor = db.execute(Query.of(sql))) {
            format.writer()
                    .write(
                            new RowStream(cursor.reader(), limit, allocator),
                            new StreamDestination(out),
                            WriteOptions.defaults(notes::add));
        }
        return out.toByteArray();
    }

    @Test
    void aMixedColumnKeepsEveryValue() throws Exception {
        assertThat(run(db, FIVE + "select v from m"))
                .containsExactly("NULL", "9007199254740993", "0.5", "n/a", "\\xFF\\x00");
    }

    @Test
    void aMixedValueIsItsPlainSelfInJsonAndCsv() throws Exception {
        run(db, FIVE + "insert into m values ('')");
        assertThat(new String(written(Format.JSONL, "select v from m", -1), UTF_8).lines())
                .containsExactly(
                        "{\"v\":null}",
                        "{\"v\":9007199254740993}",
                        "{\"v\":0.5}",
                        "{\"v\":\"n/a\"}",
                        "{\"v\":\"\\\\xFF\\\\x00\"}",
                        "{\"v\":\"\"}");
        assertThat(new String(written(Format.CSV, "select v from m", 4), UTF_8))
                .isEqualTo("v\n\n9007199254740993\n0.5\nn/a\n");
        assertThat(new String(written(Format.JSONL, "select 10 as p union all select 2.5", -1), UTF_8).lines())
                .containsExactly("{\"p\":10}", "{\"p\":2.5}");
    }

    @Test
    void parquetHasPlainTypesAndTheTextOfAMixedColumn() throws Exception {
        run(db, FIVE);
        Files.write(
                folder.resolve("m.parquet"),
                written(Format.PARQUET, "select rowid as id, iif(rowid > 1, 2.5, 10) as price, v from m", -1));
        ManagedStatement read =
                closedLater(EmbeddedDuckDb.open(Map.of(), allocator)).connect().createStatement();
        read.setSqlQuery("select typeof(id), typeof(price), v from " + SqliteDialect.literal(file("m.parquet"))
                + " where id in (1, 2, 4)");
        assertThat(printed(read.executeQuery().getReader()))
                .containsExactly("BIGINT|DOUBLE|NULL", "BIGINT|DOUBLE|9007199254740993", "BIGINT|DOUBLE|n/a");
        assertThat(notes).singleElement().asString().contains("\"v\"", "mixed types");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            (1), (null)                    => Int            => 1 NULL
            (-9223372036854775808)         => Int            => -9223372036854775808
            (2e23), (9e999), (-9e999)      => FloatingPoint  => 2e+23 inf -inf
            ('1.10'), ('007'), ('1e3')     => Utf8           => 1.10 007 1e3
            ('żółć🦆'), (char(65533))      => Utf8           => żółć🦆 \uFFFD
            (x'00'), (x'41')               => Binary         => \\x00 A
            (null)                         => Null           => NULL
            (10), (2.5), (null), (1e300)   => pintail.number => 10 2.5 NULL 1e+300
            (-9007199254740992), (0.5)     => pintail.number => -9007199254740992 0.5
            (9007199254740993), (0.5)      => pintail.mixed  => 9007199254740993 0.5
            (1), (2.0)                     => pintail.mixed  => 1 2.0
            (0), (-0.0)                    => pintail.mixed  => 0 -0.0
            ('a'), (x'61'), (1)            => pintail.mixed  => a a 1
            (cast(x'41ff42' as text))      => pintail.mixed  => A\\xFFB
            ('é'), (cast(x'c3' as text))   => pintail.mixed  => é \\xC3
            """)
    void aColumnGetsThePlainestTypeThatChangesNothing(String values, String type, String texts) throws Exception {
        assertThat(types(Query.of("values " + values))).containsExactly(type);
        assertThat(String.join(" ", run(db, "values " + values))).isEqualTo(texts);
    }

    @Test
    void aTextAfterManyNullsIsNoError() throws Exception {
        List<String> rows = run(db, COUNTING + "select iif(n > 200000, 'z', null) from c limit 200001");
        assertThat(rows.size()).isEqualTo(200_001);
        assertThat(Set.copyOf(rows.subList(0, 200_000))).containsExactly("NULL");
        assertThat(rows.get(200_000)).isEqualTo("z");
    }

    @Test
    void anEmptyResultHasItsDeclaredTypes() throws Exception {
        assertThat(run(db, "create table e(s text, r real, i bigint, b blob, d datetime); select * from e"))
                .isEmpty();
        assertThat(types(Query.of("select * from e")))
                .containsExactly("Utf8", "FloatingPoint", "Int", "Binary", "Utf8");
        try (Cursor cursor = db.execute(Query.of("select s, r from e"))) {
            assertThat(cursor.columns()).containsExactly(new Column("s", "s"), new Column("r", "#.#"));
        }
    }

    @Test
    void textKeepsItsNulCharactersAndEmptiness() throws Exception {
        assertThat(run(db, "select 'a' || char(0) || 'b', '', x''")).containsExactly("a\0b||");
    }

    @Test
    void aUtf16DatabaseGivesUtf8() throws Exception {
        assertThat(
                        run(
                                db,
                                "pragma encoding = 'utf-16be'; create table t (s); insert into t values ('żółć🦆'), (x'0041'); select s from t"))
                .containsExactly("żółć🦆", "\\x00A");
    }

    @Test
    void aResultLargerThanMemoryHasPlainTypesAndALateChange() throws Exception {
        Query query =
                Query.of(COUNTING + "select n, printf('%0999d', n), iif(n < 90000, n, 'late') from c limit 90000");
        try (Cursor cursor = db.execute(query)) {
            VectorSchemaRoot batch = cursor.reader().getVectorSchemaRoot();
            assertThat(cursor.columns()).extracting(Column::typeLabel).containsExactly("##", "s", "any");
            long n = 0;
            while (cursor.reader().loadNextBatch()) {
                for (int row = 0; row < batch.getRowCount(); row++) {
                    assertThat(batch.getVector(0).getObject(row)).isEqualTo(++n);
                    assertThat(Long.parseLong(batch.getVector(1).getObject(row).toString()))
                            .isEqualTo(n);
                    assertThat(batch.getVector(2).getObject(row)).hasToString(n < 90_000 ? String.valueOf(n) : "late");
                }
            }
            assertThat(n).isEqualTo(90_000);
        }
        assertThat(allocator.getPeakMemoryAllocation()).isLessThan(48L << 20);
    }

    @Test
    void anEndlessQueryAnswersWithinALimitOrAsText() throws Exception {
        Query endless = Query.of(COUNTING + "select n from c");
        assertThat(run(db, endless.withRowLimit(3))).containsExactly("1", "2", "3");
        assertThat(types(endless.withRowLimit(3))).containsExactly("Int");
        try (Cursor cursor = db.execute(endless.withTextOnly(true))) {
            assertThat(cursor.columns()).containsExactly(new Column("n", "##"));
            assertThat(printed(new RowStream(cursor.reader(), 2, allocator))).containsExactly("1", "2");
        }
    }

    /** Runs of one storage class, of random length, cross the chunks' borders. SQLite's own quote() is the reference. */
    @Test
    void randomColumnsComeBackAsSqliteHoldsThem() throws Exception {
        List<String> makers = List.of(
                "null", "n * 7919", "n / 8.0 + 0.0625", "'t' || n", "cast('b' || n as blob)", "9007199254740993 + n");
        Random random = new Random(4);
        for (int round = 0; round < 40; round++) {
            StringBuilder value = new StringBuilder("case");
            int end = 0;
            for (int part = random.nextInt(3); part >= 0; part--) {
                end += 1 + random.nextInt(random.nextBoolean() ? 9 : 2500);
                value.append(" when n <= ")
                        .append(end)
                        .append(" and n % ")
                        .append(2 + random.nextInt(40))
                        .append(" then ")
                        .append(makers.get(random.nextInt(makers.size())));
            }
            String sql = COUNTING + "select v, cast(v as text) from (select " + value + " end as v from c limit " + end
                    + ")";
            List<String> rows = run(db, sql);
            assertThat(rows.size()).isEqualTo(end);
            assertThat(rows.stream().filter(row -> !row.matches("(.*)\\|\\1")).limit(3))
                    .as(sql)
                    .isEmpty();
        }
    }
}
