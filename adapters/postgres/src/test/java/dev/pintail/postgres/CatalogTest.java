package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import dev.pintail.spi.Query;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogTest extends OnPostgres {
    private Catalog catalog;

    @BeforeEach
    void createObjects() throws Exception {
        Server.admin("""
                create schema "Far away";
                create type mood as enum ('sad');
                create domain price as numeric(8,2);
                create table "Far away"."It's" (b int, a int, m mood, p price, ms mood[], ip inet, at timestamptz(3), primary key (a, b));
                comment on table "Far away"."It's" is 'odd';
                create materialized view "Far away".mv as select 1 as n;
                create view v as select 1 as n;
                create table parts (n int primary key) partition by range (n);
                create table part1 partition of parts for values from (0) to (9);
                create table child (x int references parts, y int, z int, foreign key (z, y) references "Far away"."It's");
                create function quack(loud boolean) returns int language sql as 'select 1'""");
        catalog = connection.catalog();
    }

    private CatalogNode node(String name) throws DatabaseException {
        return catalog.all().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<String> below(String name) throws DatabaseException {
        return catalog.children(node(name)).stream()
                .map(node -> node.name() + " " + node.typeLabel() + " " + node.type())
                .toList();
    }

    @Test
    void listsEveryKindOfRelationInEverySchema() throws Exception {
        assertThat(below("postgres")).containsExactly("Far away sch schema", "public sch schema");
        assertThat(below("Far away")).containsExactly("It's t table", "mv mv materialized view");
        assertThat(below("public"))
                .containsExactly("child t table", "part1 t partition", "parts t partitioned table", "v v view");
        assertThat(node("It's").comment()).hasValue("odd");
    }

    @Test
    void columnsHaveTheLabelsOfTheirResults() throws Exception {
        assertThat(below("It's"))
                .containsExactly(
                        "b # integer",
                        "a # integer",
                        "m enum mood",
                        "p #.# price",
                        "ms [enum] mood[]",
                        "ip ip inet",
                        "at ttz timestamp(3) with time zone");
        assertThat(connection.describe("table " + node("It's").sqlName()))
                .extracting(CatalogNode::typeLabel)
                .containsExactly("#", "#", "enum", "#.#", "[enum]", "ip", "ttz");
    }

    @Test
    void keysKeepTheirColumnOrder() throws Exception {
        List<String> child = node("child").path();
        assertThat(catalog.keys(node("child")))
                .containsExactly(
                        Key.foreign(child, List.of("x"), node("parts").path(), List.of("n")),
                        Key.foreign(child, List.of("z", "y"), node("It's").path(), List.of("a", "b")));
    }

    @Test
    void seesWhatOnlyTheUsersSessionSees() throws Exception {
        run("begin", "create table fresh (n int)");
        assertThat(below("fresh")).containsExactly("n # integer");
        run("rollback", "create temp table scratch (n int)");
        assertThat(below("pg_temp")).containsExactly("scratch tmp temporary table");
        run("begin");
        assertThat(failure("nonsense")).isNotNull();
        assertThat(below("public")).hasSize(4);
    }

    @Test
    void theSearchPathIsThatOfTheUsersConnection() throws Exception {
        assertThat(catalog.searchPath())
                .extracting(path -> path.get(1))
                .containsExactly("pg_temp", "postgres", "public");
        connection.execute(Query.of("set search_path = \"Far away\", PUBLIC")).close();
        assertThat(catalog.searchPath())
                .extracting(path -> path.get(1))
                .containsExactly("pg_temp", "Far away", "public");
    }

    @Test
    void aCompositeTypeListsItsFields() throws Exception {
        Server.admin("create type place as (city text, \"Zip\" int)");
        assertThat(catalog.completions())
                .contains(Completion.of(Completion.Kind.TYPE, "place").withDetail("ROW(city text, \"Zip\" integer)"));
    }

    @Test
    void completesFromTheSystemTables() throws Exception {
        assertThat(catalog.completions().stream().map(Completion::toString).toList())
                .contains(
                        "FUNCTION quack",
                        "FUNCTION jsonb_each",
                        "FUNCTION sum",
                        "FUNCTION power",
                        "TYPE mood",
                        "TYPE int4",
                        "SETTING work_mem",
                        "KEYWORD vacuum")
                .doesNotContain("FUNCTION int4in", "FUNCTION int4eq", "TYPE _int4", "TYPE child");
    }

    @Test
    void everyActionRuns() throws Exception {
        for (String name : List.of("postgres", "Far away", "It's", "mv", "v", "part1")) {
            for (CatalogAction action : catalog.actions(node(name))) {
                // DDL is no query, and DefinitionTest runs it.
                if (action.kind() == CatalogAction.Kind.OPEN && !action.label().equals("Show DDL")) {
                    assertThat(connection.describe(action.sql()))
                            .as(action.label())
                            .isNotEmpty();
                    run(action.sql());
                }
            }
        }
        for (String name : List.of("mv", "v", "child", "part1", "Far away")) {
            for (CatalogAction action : catalog.actions(node(name))) {
                if (action.kind() == CatalogAction.Kind.RUN) {
                    run(action.sql());
                }
            }
        }
        assertThat(catalog.all())
                .filteredOn(node -> node.kind() == CatalogNode.Kind.RELATION)
                .extracting(CatalogNode::name)
                .containsExactly("parts");
    }
}
