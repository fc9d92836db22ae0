package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.PlanStep;
import dev.pintail.spi.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest extends OnPostgres {
    @Test
    void stepsHaveTheirOwnCostAndSayWhenTheySpill() throws Exception {
        run("create table t as select g as n from generate_series(1, 20000) g", "analyze t", "set work_mem = 64");
        Query query = Query.of("select n from t x where n > $1 order by -n;").withParameters(List.of("10"));
        PlanStep sort = connection.plan(query, true).get(0);
        PlanStep scan = sort.inputs().get(0);
        assertThat(sort).hasToString("Sort[Seq Scan on t x]");
        assertThat(sort.warning()).contains("sorts on disk");
        assertThat(scan.rows()).hasValue(19_990);
        assertThat(scan.details()).contains("Rows Removed by Filter: 10");
        assertThat(sort.details()).contains("Total Cost: " + Math.round((sort.cost() + scan.cost()) * 100) / 100.0);
    }

    @Test
    void measuringMovesNoSequence() throws Exception {
        run("create sequence s");
        assertThatThrownBy(() -> connection.plan(Query.of("select nextval('s')"), true))
                .hasMessageContaining("only a query can be measured");
        assertThat(rows("select nextval('s')")).containsExactly("1");
    }
}
