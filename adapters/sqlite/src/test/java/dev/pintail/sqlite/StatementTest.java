package dev.pintail.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import dev.pintail.sql.Splitter;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementTest extends OnSqlite {
    private Connection db;

    @BeforeEach
    void open() throws Exception {
        db = connect(file("pond.sqlite"));
        run(db, "create table t (n integer); create table l (n integer)");
    }

    private DatabaseException failure(String sql) {
        return catchThrowableOfType(DatabaseException.class, () -> run(db, Query.of(sql)));
    }

    @Test
    void aTriggerIsOneStatement() throws Exception {
        String trigger =
                "create trigger g after insert on t begin insert into l values(1); insert into l values(2); end;";
        assertThat(Splitter.split(trigger, new SqliteAdapter().dialect())).hasSize(1);
        assertThat(run(db, trigger + " insert into t values (0); select n from l"))
                .containsExactly("1", "2");
    }

    @Test
    void semicolonsInQuotesAndCommentsSplitNothing() throws Exception {
        assertThat(
                        run(
                                db,
                                "select 'a;b'; select 'it''s;' as [x;y]; select 'żółć日本' `;`;select 2;; -- it's a note; really\n\nselect 7; -- end"))
                .containsExactly("a;b", "it's;", "żółć日本", "2", "7");
    }

    @Test
    void anInsertThatReturnsRowsRunsOnce() throws Exception {
        assertThat(run(db, "insert into t values (1),(2) returning n; select count(*) from t"))
                .containsExactly("1", "2", "2");
        db.execute(Query.of(COUNTING + "insert into l select n from c limit 5000 returning n")
                        .withRowLimit(1)
                        .withTextOnly(true))
                .close();
        assertThat(run(connect(file("pond.sqlite")), "select count(*) from l")).containsExactly("5000");
    }

    @Test
    void onlyChangesToRowsAreCounted() throws Exception {
        run(db, "insert into t values (1), (2)");
        for (String sql : List.of(
                "alter table t add m integer not null default 1 check (m > 0)",
                "alter table l rename to k",
                "vacuum",
                "-- nothing")) {
            try (Cursor cursor = db.execute(Query.of(sql))) {
                assertThat(cursor.columns()).as(sql).isEmpty();
                assertThat(cursor.affectedRows()).as(sql).isEmpty();
            }
        }
        try (Cursor cursor = db.execute(Query.of("with x as (select 1) delete from t where n in x"))) {
            assertThat(cursor.affectedRows()).hasValue(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            select 'ż🦆' from t ^from from        => near "from": syntax error
            select 1, 2 from t where n in (1,^)) => syntax error
            select n from t where^               => incomplete input
            select ^'open                        => unrecognized token
            select 'nope', ^nope from t          => no such column: nope
            select ^t."no pe" from t             => no such column: t.no pe
            select n from ^main.nope             => no such table: main.nope
            select nope from t where nope        => no such column: nope
            """)
    void anErrorIsPlacedWhereThatIsCertain(String marked, String words) {
        DatabaseException failure = failure(marked.replace("^", ""));
        assertThat(failure).hasMessageContaining(words);
        assertThat(failure.offset().orElse(-1)).isEqualTo(marked.indexOf('^'));
    }

    @Test
    void aParameterWithoutAValueIsNotTakenForNull() throws Exception {
        assertThat(failure("delete from t where n is :n")).hasMessageContaining("1 parameter, but 0 values");
        assertThat(run(
                        db,
                        Query.of("select typeof(?), ?, ?").withParameters(List.of("7", "007", "12345678901234567.89"))))
                .containsExactly("integer|007|12345678901234567.89");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            select s from v where s = ?                                 => 1.10
            select s from v where indexed_s = ?                         => 1.10
            select s from v where s in (?, 'a', 'b')                    => 1.10
            select s from v where s like ?                              => 1.10
            insert into v (s) values (?) returning s                    => 1.10
            insert into v (s, r) values (?, 1), ('a', 2) returning s    => 1.10,a
            update v set s = ? where s = '1.1' returning s              => 1.10
            insert into exact values (1, ?) returning s                 => 1.10
            select cast(? as text)                                      => 1.10
            select 'v' || ?                                             => v1.10
            select s from v where r + 0 > ? and s <> ''                 => 1.10
            select s from v where untyped = ? and s <> ''               => 1.1
            select count(*) from v having max(r) > ?                    => 2
            insert into v (s, untyped) values ('a', ?) returning typeof(untyped) => real
            """)
    void aFractionKeepsItsSpellingWhereItIsText(String sql, String expected) throws Exception {
        Connection memory = connect();
        run(
                memory,
                "create table v (s text, indexed_s text unique, r real, untyped); create table exact (r real, s text) strict;"
                        + "insert into v values ('1.1', '1.1', 1, 1.1), ('1.10', '1.10', 2, 2)");
        assertThat(String.join(",", run(memory, Query.of(sql).withParameters(List.of("1.10")))))
                .isEqualTo(expected);
    }

    @Test
    void aNumberWithAnExponentIsANumberUnlessItIsText() throws Exception {
        assertThat(run(
                        db,
                        Query.of("select 1 + 1 > ?, 1 + 1 > ?, cast(? as text)")
                                .withParameters(List.of("1e-3", ".5", "1e3"))))
                .containsExactly("1|1|1e3");
    }

    @Test
    void aNulCharacterDoesNotCutAStatementShort() throws Exception {
        run(db, "insert into t values (1)");
        assertThat(failure("delete from t\0 where n = 2")).hasMessageContaining("NUL");
        assertThat(run(db, "select n from t")).containsExactly("1");
    }

    @Test
    void validatingOrDescribingAPragmaDoesNotSetIt() throws Exception {
        assertThat(db.parses("pragma foreign_keys = on")).isTrue();
        assertThat(db.parses("pragma foreign_keys =")).isFalse();
        assertThat(db.parses("select * from elsewhere; select 1")).isTrue();
        assertThat(db.parses("select 1; select from")).isFalse();
        assertThatThrownBy(() -> db.describe("pragma foreign_keys = on")).hasMessageContaining("without running it");
        assertThat(run(db, "pragma foreign_keys")).containsExactly("0");
        assertThat(db.describe("select n, n + 1 as m from t"))
                .extracting(CatalogNode::name, CatalogNode::type)
                .containsExactly(tuple("n", "INTEGER"), tuple("m", "ANY"));
    }

    @Test
    void aTransactionIsKnownHoweverItBeginsOrEnds() throws Exception {
        Transactions transactions = db.transactions().orElseThrow();
        run(db, "savepoint a; insert into t values (1)");
        assertThat(transactions.isOpen()).isTrue();
        run(db, "release a");
        assertThat(transactions.isOpen()).isFalse();
        transactions.setManual(true);
        db.catalog().all();
        run(db, "pragma foreign_keys = on; vacuum");
        assertThat(transactions.isOpen()).isFalse();
        run(db, "insert into t values (2); commit; delete from t");
        transactions.rollback();
        assertThat(run(db, "select n from t; pragma foreign_keys")).containsExactly("1", "2", "1");
    }

    @Test
    void aFailureThatEndsTheTransactionSaysSo() throws Exception {
        run(db, "create table u (n unique); begin; insert into u values (1)");
        assertThat(failure("insert into u values (1)")).hasMessage("UNIQUE constraint failed: u.n");
        Throwable stopped =
                cancelled(() -> run(db, COUNTING + "insert into t select n from c where n < 0"), db::cancel);
        assertThat(stopped).hasMessage("interrupted; SQLite has rolled back the whole transaction");
        assertThat(db.transactions().orElseThrow().isOpen()).isFalse();
        assertThat(run(db, "select n from u")).isEmpty();
    }

    @Test
    void aRefusedCommitLeavesTheTransactionOpen() throws Exception {
        run(
                db,
                "pragma foreign_keys = on; create table p (id integer primary key); create table k (p references p deferrable initially deferred)");
        Transactions transactions = db.transactions().orElseThrow();
        transactions.setManual(true);
        run(db, "insert into k values (1)");
        assertThatThrownBy(transactions::commit).hasMessage("FOREIGN KEY constraint failed");
        run(db, "insert into p values (1)");
        transactions.commit();
        assertThat(run(connect(file("pond.sqlite")), "select p from k")).containsExactly("1");
    }

    @Test
    void aLockIsWaitedForUntilTheTimeoutOrACancel() throws Exception {
        Connection hasty = connect(request(file("pond.sqlite")).withOption("lock-timeout", List.of("0.05")));
        Connection patient = connect(request(file("pond.sqlite")).withOption("lock-timeout", List.of("3600")));
        run(db, "begin immediate");
        assertThatThrownBy(() -> run(hasty, "insert into t values (1)"))
                .hasMessageContainingAll("database is locked", "--lock-timeout");
        assertThat(cancelled(() -> run(patient, "insert into t values (1)"), patient::cancel))
                .hasMessageContaining("interrupted");
        run(db, "commit");
        assertThat(run(patient, "insert into t values (2) returning n")).containsExactly("2");
    }

    @Test
    void theIsolationLevelSaysWhenAManualTransactionLocks() throws Exception {
        Connection eager = connect(request(file("pond.sqlite")).withOption("isolation-level", List.of("IMMEDIATE")));
        Connection hasty = connect(request(file("pond.sqlite")).withOption("lock-timeout", List.of("0")));
        eager.transactions().orElseThrow().setManual(true);
        run(hasty, "insert into t values (1)");
        run(eager, "select 1");
        assertThatThrownBy(() -> run(hasty, "insert into t values (2)")).hasMessageContaining("locked");
    }
}
