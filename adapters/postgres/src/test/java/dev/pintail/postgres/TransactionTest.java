package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransactionTest extends OnPostgres {
    private Transactions transactions;

    @BeforeEach
    void createTable() throws Exception {
        run("create table t (n int)", "insert into t values (1), (2)");
        transactions = connection.transactions().orElseThrow();
    }

    @Test
    void manualModeAfterAQueryCanRollBack() throws Exception {
        run("select * from t");
        transactions.setManual(true);
        assertThat(transactions.isOpen()).isFalse();
        run("delete from t");
        assertThat(transactions.isOpen()).isTrue();
        transactions.rollback();
        assertThat(rows("table t")).containsExactly("1", "2");
    }

    @Test
    void aFailedTransactionDoesNotPretendToCommit() throws Exception {
        transactions.setManual(true);
        run("delete from t");
        assertThat(failure("select 1 / 0").sqlState()).hasValue("22012");
        assertThat(failure("select count(*) from t").sqlState()).hasValue("25P02");
        assertThatThrownBy(transactions::commit).hasMessageContaining("nothing was committed");
        assertThat(rows("table t")).hasSize(2);
    }

    @Test
    void theUsersSavepointsAndIsolationLevelWork() throws Exception {
        run(
                "begin",
                "set transaction isolation level serializable",
                "delete from t where n = 1",
                "savepoint s",
                "delete from t");
        assertThat(failure("select nope").sqlState()).hasValue("42703");
        run("rollback to s", "commit");
        assertThat(rows("table t")).containsExactly("2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select 1",
                "set default_transaction_read_only = off",
                "begin read write",
                "reset all",
                "discard all"
            })
    void theServerRefusesWritesWhenReadOnly(String before) throws Exception {
        connection = open(request().withReadOnly(true));
        run(before);
        assertThat(failure("delete from t where n in (select 1)").sqlState()).hasValue("25006");
    }

    @Test
    void aDroppedConnectionIsReportedAndReopened() throws Exception {
        connection = open(request().withReadOnly(true));
        assertThat(connection.catalog().roots()).hasSize(1);
        Server.dropConnections();
        DatabaseException lost = failure("select 1");
        assertThat(lost.kind()).isEqualTo(DatabaseException.Kind.CONNECTION);
        assertThat(lost).hasMessageContainingAll("was lost", "next one reconnects");
        assertThat(connection.catalog().roots()).hasSize(1);
        assertThat(failure("delete from t").sqlState()).hasValue("25006");
        assertThat(notes).singleElement().asString().startsWith("reconnected");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theRestOfALostTransactionNeverRuns(boolean commits) throws Exception {
        run("begin", "delete from t where n = 1");
        Server.dropConnections();
        assertThat(failure("delete from t where n = 2")).hasMessageContaining("Roll back");
        assertThat(failure("delete from t where n = 2")).hasMessageContaining("lost inside a transaction");
        assertThat(transactions.isOpen()).isTrue();
        if (commits) {
            assertThat(failure("commit")).hasMessageContaining("nothing was committed");
        } else {
            run("rollback");
        }
        assertThat(rows("table t")).containsExactly("1", "2");
    }

    @Test
    void manualModeOutlivesTheConnection() throws Exception {
        transactions.setManual(true);
        run("delete from t");
        Server.dropConnections();
        assertThatThrownBy(transactions::commit).hasMessageContaining("was lost");
        run("delete from t");
        assertThat(Server.admin("table t")).hasSize(2);
        Server.dropConnections();
        transactions.rollback();
        assertThat(transactions.isOpen()).isFalse();
    }

    @Test
    void aResultThatIsCutOffIsAnError() throws Exception {
        try (Cursor cursor = connection.execute(Query.of("select generate_series(1, 10000000000)"))) {
            Server.admin("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'pintail'");
            assertThatThrownBy(() -> {
                        while (cursor.reader().loadNextBatch()) {
                            assertThat(cursor.reader().getVectorSchemaRoot().getRowCount())
                                    .isPositive();
                        }
                    })
                    .hasMessageContaining("was lost");
        }
    }
}
