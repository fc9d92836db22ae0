package dev.pintail.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Key;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogTest extends OnSqlite {
    private Connection db;
    private Catalog catalog;

    @BeforeEach
    void open() throws Exception {
        db = connect(file("pond.sqlite"), file("other.sqlite"));
        catalog = db.catalog();
    }

    private CatalogNode node(String... path) throws Exception {
        return catalog.all().stream()
                .filter(node -> node.path().equals(List.of(path)))
                .findAny()
                .orElseThrow();
    }

    @Test
    void listsEveryKindOfRelationAndSurvivesABrokenView() throws Exception {
        run(db, """
                create table "it's" (id integer primary key autoincrement, b, twice real as (2 * id), s varchar(9) not null);
                create table gone (n); create view broken as select n from gone; drop table gone;
                create temp table scratch (n decimal(9,2));
                create virtual table other.box using rtree(id, x0, x1)""");
        assertThat(catalog.all())
                .extracting(CatalogNode::toString)
                .startsWith(
                        "main db",
                        "main.broken v",
                        "main.it's t",
                        "main.it's.id ##",
                        "main.it's.b any",
                        "main.it's.twice #.#",
                        "main.it's.s s",
                        "temp db",
                        "temp.scratch tmp",
                        "temp.scratch.n #.#",
                        "other db",
                        "other.box t");
        assertThat(catalog.children(node("main", "it's")))
                .extracting(column -> column.nullable().orElseThrow())
                .containsExactly(false, true, true, false);
        CatalogNode broken = node("main", "broken");
        assertThatThrownBy(() -> catalog.children(broken)).hasMessageContaining("no such table: main.gone");
    }

    @Test
    void keysNameTheirColumnsAsTheTablesSpellThem() throws Exception {
        run(db, """
                create table Pond (b, a, Code unique, primary key (a, b));
                create table duck (x, y, c references pond(code), lost references nowhere, foreign key (x, y) references POND);
                create unique index partial on duck (c) where x; create unique index computed on duck (x + 1)""");
        assertThat(catalog.allKeys())
                .extracting(Key::toString)
                .containsExactlyInAnyOrder(
                        "PRIMARY main.Pond[a, b]",
                        "UNIQUE main.Pond[Code]",
                        "FOREIGN main.duck[x, y] -> main.Pond[a, b]",
                        "FOREIGN main.duck[c] -> main.Pond[Code]");
    }

    @Test
    void commentsComeFromTheDefinition() throws Exception {
        run(db, """
                create table duck ( -- Birds seen
                  id integer, -- its ring
                  -- in grams,
                  -- when caught
                  "the mass" decimal(9, 2),
                  plain text default '-- no',
                  age /* years */ integer,
                  check (age > 0) -- not a column's
                )""");
        assertThat(node("main", "duck").comment()).hasValue("Birds seen");
        assertThat(catalog.children(node("main", "duck")))
                .extracting(column -> column.comment().orElse(""))
                .containsExactly("its ring", "in grams, when caught", "", "years");
    }

    @Test
    void completionsComeFromTheSystemTables() throws Exception {
        assertThat(catalog.completions())
                .contains(
                        Completion.of(Completion.Kind.FUNCTION, "substr").withDetail("substr(x1, x2, x3)"),
                        Completion.of(Completion.Kind.PRAGMA, "journal_mode"));
    }

    @Test
    void everyActionGivesSqlThatRuns() throws Exception {
        run(db, "create table other.\"a'b\" (\"order\"); create index other.i on \"a'b\" (\"order\")");
        Map<String, String> actions = new LinkedHashMap<>();
        for (CatalogAction action : catalog.actions(node("other", "a'b"))) {
            actions.put(action.label(), action.sql());
        }
        assertThat(actions)
                .containsOnlyKeys("Insert columns at cursor", "Preview data", "Describe", "Show DDL", "Drop table");
        assertThat(run(db, actions.get("Describe"))).singleElement().asString().startsWith("0|order|");
        assertThat(run(
                        db,
                        actions.get("Preview data") + ";" + actions.get("Drop table") + ";" + actions.get("Show DDL")
                                + "select name from sqlite_schema"))
                .containsExactly("a'b", "i");
    }

    @Test
    void anAttachedFileIsListedWhileAStatementRuns() throws Exception {
        run(db, "attach " + SqliteDialect.literal(file("late.sqlite")) + " as late; create table late.t (n)");
        List<CatalogNode> found = new ArrayList<>();
        Throwable stopped = cancelled(() -> run(db, COUNTING + "select max(n) from c"), () -> {
            found.addAll(catalog.all());
            return db.cancel();
        });
        assertThat(stopped).hasMessage("interrupted");
        assertThat(found).extracting(CatalogNode::toString).contains("late.t.n any");
    }
}
