package dev.pintail.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The catalog, its keys, comments, completions and actions. */
interface CatalogChecks {
    private static List<String> names(List<CatalogNode> nodes) {
        return nodes.stream().map(node -> node.name().toLowerCase(Locale.ROOT)).toList();
    }

    private static List<String> spelled(List<Key> keys) {
        return keys.stream().map(key -> key.toString().toLowerCase(Locale.ROOT)).toList();
    }

    @Test
    default void relationsAreListedByNameAndColumnsInTableOrder(Subject db) throws Exception {
        db.run("create table wigeon (z integer not null, a varchar(9))", "create view eider as select z from wigeon");
        Catalog catalog = db.connection().catalog();
        assertThat(names(db.relations())).containsSubsequence("eider", "wigeon");
        assertThat(db.relation("eider").type()).containsIgnoringCase("view");
        CatalogNode table = db.relation("wigeon");
        List<CatalogNode> columns = catalog.children(table);
        assertThat(names(columns)).containsExactly("z", "a");
        for (CatalogNode column : columns) {
            assertThat(column.kind()).isEqualTo(CatalogNode.Kind.COLUMN);
            assertThat(column.path()).startsWith(table.path().toArray(String[]::new));
            assertThat(column.typeLabel()).isNotBlank();
            assertThat(catalog.children(column)).isEmpty();
        }
        if (db.has(Capability.NULLABILITY)) {
            assertThat(columns).map(CatalogNode::nullable).containsExactly(Optional.of(false), Optional.of(true));
        }
    }

    @Test
    default void eachLevelIsReadWhenItIsAskedFor(Subject db) throws Exception {
        db.createDucks();
        Catalog catalog = db.connection().catalog();
        CatalogNode ducks = db.relation("ducks");
        assertThat(catalog.children(ducks)).hasSize(2);
        db.run("alter table ducks add column mass integer", "create table ponds (id integer)");
        assertThat(names(catalog.children(ducks))).containsExactly("id", "name", "mass");
        assertThat(db.relation("ducks")).isEqualTo(ducks);
        db.run("drop table ducks");
        assertThat(names(db.relations())).contains("ponds").doesNotContain("ducks");
    }

    @Test
    default void allGivesWhatTheLevelsGiveEachAfterItsParent(Subject db) throws Exception {
        db.createDucks();
        Catalog catalog = db.connection().catalog();
        List<CatalogNode> all = catalog.all();
        assertThat(all).containsAll(db.relations()).containsAll(catalog.children(db.relation("ducks")));
        Set<List<String>> seen = new HashSet<>(Set.of(List.of()));
        for (CatalogNode node : all) {
            assertThat(seen).contains(node.path().subList(0, node.path().size() - 1));
            seen.add(node.path());
        }
    }

    @Test
    default void oddNamesAreQuotedAndNotTakenForPatterns(Subject db) throws Exception {
        Dialect dialect = db.dialect();
        String odd = "o'd \"d\" ż.%";
        db.run(
                "create table " + dialect.quote(odd) + " (" + dialect.quote("order by") + " integer)",
                "insert into " + dialect.quote(odd) + " values (7)",
                "create table a_c (one integer)",
                "create table abc (two integer)");
        Catalog catalog = db.connection().catalog();
        CatalogNode table = db.relation(odd);
        String column = catalog.children(table).get(0).sqlName();
        assertThat(db.rows("select " + column + " from " + table.sqlName())).containsExactly("7");
        assertThat(names(catalog.children(db.relation("a_c")))).containsExactly("one");
    }

    @Test
    default void theCatalogAnswersWhileAResultIsBeingRead(Subject db) throws Exception {
        db.createHundred();
        Catalog catalog = db.connection().catalog();
        try (Cursor cursor = db.execute(Subject.MANY)) {
            int first = Subject.read(cursor, 1).size();
            assertThat(names(Subject.onAnotherThread(() -> catalog.children(db.relation("hundred")))
                            .get(30, TimeUnit.SECONDS)))
                    .containsExactly("n");
            int rest = Subject.read(cursor, Long.MAX_VALUE).size();
            assertThat(first + rest).isEqualTo(Subject.MANY_ROWS);
        }
    }

    @Test
    default void keysComeInKeyOrderOrNotAtAll(Subject db) throws Exception {
        db.run(
                "create table ponds (x integer not null, y integer not null, a integer, b integer,"
                        + " primary key (y, x), unique (b, a))",
                "create table nests (id integer not null primary key, px integer, py integer,"
                        + " foreign key (py, px) references ponds (y, x))");
        Catalog catalog = db.connection().catalog();
        CatalogNode ponds = db.relation("ponds");
        CatalogNode nests = db.relation("nests");
        List<Key> expected = new ArrayList<>();
        if (db.has(Capability.KEYS)) {
            expected.add(Key.primary(ponds.path(), List.of("y", "x")));
            expected.add(Key.primary(nests.path(), List.of("id")));
            expected.add(Key.foreign(nests.path(), List.of("py", "px"), ponds.path(), List.of("y", "x")));
        }
        if (db.has(Capability.UNIQUE_KEYS)) {
            expected.add(Key.unique(ponds.path(), List.of("b", "a")));
        }
        List<Key> found = new ArrayList<>(catalog.keys(ponds));
        found.addAll(catalog.keys(nests));
        assertThat(spelled(found)).containsExactlyInAnyOrderElementsOf(spelled(expected));
        assertThat(catalog.allKeys())
                .filteredOn(key -> List.of(ponds.path(), nests.path()).contains(key.relation()))
                .containsExactlyInAnyOrderElementsOf(found);
    }

    @Test
    default void commentsAreShownWhereThereAreSome(Subject db) throws Exception {
        db.createDucks();
        Optional<String> onTable = Optional.of("Ringed birds").filter(text -> db.has(Capability.TABLE_COMMENTS));
        Optional<String> onColumn = Optional.of("Ring № 東").filter(text -> db.has(Capability.COLUMN_COMMENTS));
        if (onTable.isPresent()) {
            db.run(db.suite.commentOnTable("ducks", onTable.get()));
        }
        if (onColumn.isPresent()) {
            db.run(db.suite.commentOnColumn("ducks", "id", onColumn.get()));
        }
        CatalogNode ducks = db.relation("ducks");
        assertThat(ducks.comment()).isEqualTo(onTable);
        assertThat(db.connection().catalog().children(ducks))
                .map(CatalogNode::comment)
                .containsExactly(onColumn, Optional.empty());
    }

    @Test
    default void completionsIncludeFunctionsOrAreEmpty(Subject db) throws Exception {
        List<Completion> words = db.connection().catalog().completions();
        if (db.has(Capability.COMPLETIONS)) {
            assertThat(words).extracting(Completion::kind).contains(Completion.Kind.FUNCTION);
            assertThat(words).noneMatch(word -> word.name().isBlank());
        } else {
            assertThat(words).isEmpty();
        }
    }

    @Test
    default void actionsPreviewWithoutRunningAndAskBeforeDropping(Subject db) throws Exception {
        db.createDucks();
        db.run("create view named as select name from ducks");
        Catalog catalog = db.connection().catalog();
        if (!db.has(Capability.ACTIONS)) {
            assertThat(catalog.actions(db.relation("ducks"))).isEmpty();
            return;
        }
        for (String name : List.of("named", "ducks")) {
            List<CatalogAction> actions = catalog.actions(db.relation(name));
            assertThat(actions).extracting(CatalogAction::label).doesNotHaveDuplicates();
            for (CatalogAction action : actions) {
                assertThat(action.sql()).as(action.label()).isNotBlank();
            }
            CatalogAction preview = labelled(actions, "Preview");
            assertThat(preview.kind()).isEqualTo(CatalogAction.Kind.OPEN);
            assertThat(db.rows(preview.sql())).hasSize(3);
            if (name.equals("ducks")) {
                for (CatalogAction action : actions) {
                    if (action.label().equals("Show DDL")) {
                        assertThat(action.sql())
                                .containsIgnoringCase("create ")
                                .containsIgnoringCase("ducks")
                                .containsIgnoringCase("name");
                    }
                }
            }
            CatalogAction drop = labelled(actions, "Drop");
            assertThat(drop.kind()).isEqualTo(CatalogAction.Kind.RUN);
            assertThat(drop.confirmation()).isPresent();
            db.run(drop.sql());
            assertThat(names(db.relations())).doesNotContain(name);
        }
    }

    private static CatalogAction labelled(List<CatalogAction> actions, String start) {
        return actions.stream()
                .filter(action -> action.label().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no action starts with " + start + ": " + actions));
    }
}
