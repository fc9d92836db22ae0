package dev.pintail.testkit;

import static dev.pintail.testkit.Subject.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.PlanStep;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** Query plans, estimated and measured. */
interface PlanChecks {
    private static List<PlanStep> steps(Subject db, String sql, boolean measured) throws Exception {
        List<PlanStep> steps = new ArrayList<>(db.connection().plan(Query.of(sql), measured));
        for (int i = 0; i < steps.size(); i++) {
            steps.addAll(steps.get(i).inputs());
        }
        return steps;
    }

    @Test
    default void aPlanRunsNothingOrIsRefused(Subject db) throws Exception {
        db.createHundred();
        if (!db.has(Capability.PLANS)) {
            refused(() -> steps(db, "select n from hundred", false));
            return;
        }
        assertThat(steps(db, Subject.SLOW, false))
                .isNotEmpty()
                .allMatch(step -> !step.name().isBlank() && step.rows().isEmpty());
        assertThat(steps(db, "delete from hundred where n > 1", false)).isNotEmpty();
        refused(() -> steps(db, "select nothing from hundred", false));
        assertThat(db.rows("select count(*) from hundred")).containsExactly("100");
    }

    @Test
    default void aMeasuredPlanCountsRowsOrIsRefused(Subject db) throws Exception {
        db.createHundred();
        String query = "select n from hundred where n < 7";
        if (db.has(Capability.MEASURED_PLANS)) {
            assertThat(steps(db, query, true).get(0).rows()).isEqualTo(OptionalLong.of(7));
        } else {
            refused(() -> steps(db, query, true));
        }
    }

    @Test
    default void measuringChangesNoDataAndLeavesATransactionAsItWas(Subject db) throws Exception {
        db.assume(Capability.MEASURED_PLANS, Capability.TRANSACTIONS);
        db.createDucks();
        Transactions transactions = db.connection().transactions().orElseThrow();
        measureChanges(db);
        transactions.setManual(true);
        measureChanges(db);
        assertThat(transactions.isOpen()).isFalse();
        db.run("insert into ducks values (4, 'eider')");
        measureChanges(db);
        assertThat(transactions.isOpen()).isTrue();
        db.run("insert into ducks values (5, 'scaup')");
        transactions.commit();
        assertThat(db.duckIds()).containsExactly("1", "2", "3", "4", "5");
        assertThat(db.relations()).noneMatch(relation -> relation.name().equalsIgnoreCase("ponds"));
    }

    private static void measureChanges(Subject db) throws Exception {
        for (String change : List.of(
                "delete from ducks",
                "with gone as (delete from ducks returning id) select id from gone",
                "create table ponds as select id from ducks",
                "select 1; commit; delete from ducks")) {
            try {
                steps(db, change, true);
            } catch (DatabaseException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
    }
}
