package dev.pintail.testkit;

import static dev.pintail.testkit.Subject.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Transactions;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Cancel, read-only connections and transactions. */
interface ControlChecks {
    /** As Pintail does, since a cancel that comes just before its statement is lost. */
    private static void cancelUntilDone(Connection connection, Future<?> running) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!running.isDone() && System.nanoTime() < deadline) {
            assertThat(connection.cancel()).isTrue();
            Thread.sleep(50);
        }
        assertThat(running.isDone()).as("the statement has stopped").isTrue();
    }

    @Test
    default void cancelStopsAStatementThatTheCatalogDoesNotWaitFor(Subject db) throws Exception {
        db.createHundred();
        Connection connection = db.connection();
        if (!db.has(Capability.CANCEL)) {
            try (Cursor open = db.execute(Subject.MANY)) {
                assertThat(connection.cancel()).isFalse();
            }
            return;
        }
        Future<DatabaseException> running = Subject.onAnotherThread(() -> refused(() -> db.run(Subject.SLOW)));
        try {
            Thread.sleep(200);
            assertThat(Subject.onAnotherThread(() -> connection.catalog().children(db.relation("hundred")))
                            .get(30, TimeUnit.SECONDS))
                    .hasSize(1);
            assertThat(running.isDone()).as("the statement ended by itself").isFalse();
        } finally {
            cancelUntilDone(connection, running);
        }
        assertThat(running.get().kind()).isEqualTo(DatabaseException.Kind.QUERY);
        assertThat(db.rows("select count(*) from hundred")).containsExactly("100");
    }

    @Test
    default void aCancelledResultDoesNotEndAsIfItWereWhole(Subject db) throws Exception {
        db.assume(Capability.CANCEL, Capability.STREAMING);
        db.createHundred();
        try (Cursor cursor = db.execute(Subject.ENDLESS)) {
            Subject.read(cursor, 1);
            Future<DatabaseException> reading = Subject.onAnotherThread(() -> refused(() -> {
                while (!Subject.read(cursor, 1).isEmpty()) {
                    // The rows are not wanted.
                }
            }));
            cancelUntilDone(db.connection(), reading);
            reading.get();
        }
        assertThat(db.rows("select count(*) from hundred")).containsExactly("100");
    }

    @Test
    default void cancelWithNothingRunningHarmsNothing(Subject db) throws Exception {
        db.createHundred();
        db.connection().cancel();
        assertThat(db.rows(Subject.MANY).size()).isEqualTo(Subject.MANY_ROWS);
    }

    @Test
    default void readOnlyRefusesWritesOrRefusesToConnect(Subject db) throws Exception {
        db.createDucks();
        if (!db.has(Capability.READ_ONLY)) {
            assertThat(refused(() -> db.reconnect(true)).getMessage()).containsIgnoringCase("read-only");
            return;
        }
        db.reconnect(true);
        refused(() -> db.run("delete from ducks where id in (select 1)"));
        refused(() -> db.run("/* select */ insert into ducks values (4, 'eider')"));
        refused(() -> db.run("create table ponds (id integer)"));
        assertThat(db.duckIds()).containsExactly("1", "2", "3");
        assertThat(db.connection().catalog().children(db.relation("ducks"))).hasSize(2);
    }

    private static Transactions manual(Subject db) throws Exception {
        Transactions transactions = db.connection().transactions().orElseThrow();
        transactions.setManual(true);
        return transactions;
    }

    @Test
    default void rollbackBringsTheRowsBackOrManualModeIsRefused(Subject db) throws Exception {
        db.createDucks();
        assertThat(db.duckIds()).hasSize(3);
        if (!db.has(Capability.TRANSACTIONS)) {
            if (db.connection().transactions().isPresent()) {
                refused(() -> manual(db));
            }
            return;
        }
        Transactions transactions = manual(db);
        db.run("delete from ducks");
        db.relation("ducks");
        assertThat(db.duckIds()).isEmpty();
        transactions.rollback();
        assertThat(db.duckIds()).hasSize(3);
    }

    @Test
    default void manualModeOutlastsCommitAndClosingRollsBack(Subject db) throws Exception {
        db.assume(Capability.TRANSACTIONS);
        db.createDucks();
        assertThat(db.connection().transactions().orElseThrow().isOpen()).isFalse();
        Transactions transactions = manual(db);
        assertThat(transactions.isOpen()).isFalse();
        transactions.commit();
        transactions.rollback();
        db.run("delete from ducks where id = 1");
        assertThat(transactions.isOpen()).isTrue();
        transactions.commit();
        assertThat(transactions.isOpen()).isFalse();
        db.run("delete from ducks where id = 2");
        assertThat(transactions.isOpen()).isTrue();
        db.reconnect(false);
        assertThat(db.duckIds()).containsExactly("2", "3");
    }

    @Test
    default void leavingManualModeCommits(Subject db) throws Exception {
        db.assume(Capability.TRANSACTIONS);
        db.createDucks();
        Transactions transactions = manual(db);
        db.run("delete from ducks where id = 1");
        transactions.setManual(false);
        db.run("delete from ducks where id = 2");
        assertThat(transactions.isOpen()).isFalse();
        db.reconnect(false);
        assertThat(db.duckIds()).containsExactly("3");
    }

    @Test
    default void rollbackEndsATransactionThatHadAnError(Subject db) throws Exception {
        db.assume(Capability.TRANSACTIONS);
        db.createDucks();
        Transactions transactions = manual(db);
        db.run("delete from ducks");
        refused(() -> db.run("insert into ducks values (null, 'scaup')"));
        assertThat(transactions.isOpen()).isTrue();
        db.relation("ducks");
        transactions.rollback();
        assertThat(db.duckIds()).hasSize(3);
    }
}
