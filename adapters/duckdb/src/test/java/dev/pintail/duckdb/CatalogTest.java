package dev.pintail.duckdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Column;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Query;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CatalogTest extends AdapterFixture {
    @Test
    void listsEachLevelAndAgreesWithTheBulkListing() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "create schema \"it's\"");
            run(connection, "create table \"it's\".\"a \"\"b\" (z int, a text[])");
            run(connection, "create view v as select 1.5 as n");
            run(connection, "create temp table scratch (d date)");
            Catalog catalog = connection.catalog();
            List<CatalogNode> walked = new ArrayList<>(catalog.roots());
            for (int i = 0; i < walked.size(); i++) {
                walked.addAll(catalog.children(walked.get(i)));
            }
            assertThat(walked)
                    .map(CatalogNode::toString)
                    .containsExactly(
                            "memory db",
                            "temp db",
                            "memory.it's sch",
                            "memory.main sch",
                            "temp.main sch",
                            "memory.it's.a \"b t",
                            "memory.main.v v",
                            "temp.main.scratch tmp",
                            "memory.it's.a \"b.z #",
                            "memory.it's.a \"b.a [s]",
                            "memory.main.v.n #.#",
                            "temp.main.scratch.d d");
            assertThat(catalog.all()).containsExactlyInAnyOrderElementsOf(walked);
            assertThat(run(connection, "select count(*) from " + walked.get(5).sqlName()))
                    .containsExactly("0");
            assertThat(catalog.completions())
                    .extracting(Completion::name)
                    .contains("count", "read_csv")
                    .doesNotContain("+");
        }
    }

    @Test
    void answersDuringAQueryAndInAFailedTransaction() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "create temp table scratch (d date)");
            List<CatalogNode> before = connection.catalog().all();
            try (Cursor cursor = connection.execute(Query.of("from range(100000)"))) {
                long rows = 0;
                while (cursor.reader().loadNextBatch()) {
                    assertThat(rows > 0 ? before : connection.catalog().all()).isEqualTo(before);
                    rows += cursor.reader().getVectorSchemaRoot().getRowCount();
                }
                assertThat(rows).isEqualTo(100_000);
            }
            run(connection, "begin");
            assertThatThrownBy(() -> run(connection, "select nope")).hasMessageContaining("nope");
            assertThat(connection.catalog().all()).isEqualTo(before);
        }
    }

    @Test
    void aResultAndTheCatalogLabelEveryTypeAlike() throws Exception {
        try (Connection connection = connect()) {
            run(
                    connection,
                    "create view t as select *, '1'::json j, 1::variant v, [1::hugeint] h from test_all_types()");
            List<Column> listed = connection.catalog().all().stream()
                    .filter(node -> node.kind() == CatalogNode.Kind.COLUMN)
                    .map(node -> new Column(node.name(), node.typeLabel()))
                    .toList();
            try (Cursor cursor = connection.execute(Query.of("from t"))) {
                assertThat(cursor.columns()).containsExactlyElementsOf(listed);
            }
            assertThat(listed).noneMatch(column -> column.typeLabel().contains("?"));
        }
    }
}
