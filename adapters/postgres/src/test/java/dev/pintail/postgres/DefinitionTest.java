package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import org.junit.jupiter.api.Test;

class DefinitionTest extends OnPostgres {
    @Test
    void theDdlOfEachKindOfRelationMakesItAgain() throws Exception {
        run(
                "create schema \"o'dd\"",
                "create table \"o'dd\".a (id int generated always as identity primary key, \"A b\" text collate \"C\" not null default 'x;',"
                        + " twice int generated always as (id * 2) stored, n numeric(8,2) check (n > 0), up int references \"o'dd\".a) with (fillfactor = 70)",
                "create index by_n on \"o'dd\".a (n) where n > 5",
                "comment on table \"o'dd\".a is 'it''s'",
                "comment on column \"o'dd\".a.n is 'money'",
                "create table \"o'dd\".b (day date primary key) partition by range (day)",
                "create table \"o'dd\".c partition of \"o'dd\".b for values from ('2024-01-01') to ('2025-01-01')",
                "create view \"o'dd\".d as select id from \"o'dd\".a",
                "create materialized view \"o'dd\".e as select n from \"o'dd\".a",
                "create unlogged table \"o'dd\".f ()",
                "create table \"o'dd\".g (more int) inherits (\"o'dd\".f)");
        String before = definitions();
        assertThat(before)
                .contains(
                        "id integer generated always as identity not null",
                        "collate pg_catalog.\"C\" default 'x;'::text not null",
                        "CHECK (n > 0::numeric)",
                        "REFERENCES \"o'dd\".a(id)",
                        "with (fillfactor=70)",
                        "CREATE INDEX by_n",
                        "is 'it''s'",
                        ".a.n is 'money'",
                        "partition by RANGE (day)",
                        "partition of \"o'dd\".b FOR VALUES",
                        "create materialized view",
                        "unlogged",
                        "inherits (\"o'dd\".f)");
        run("drop schema \"o'dd\" cascade", "create schema \"o'dd\"");
        run(before.split(";\n\n", 0));
        assertThat(definitions()).isEqualTo(before);
    }

    private String definitions() throws Exception {
        StringBuilder all = new StringBuilder();
        for (CatalogNode node : connection.catalog().all()) {
            for (CatalogAction action : connection.catalog().actions(node)) {
                if (action.label().equals("Show DDL") && node.path().get(1).equals("o'dd")) {
                    all.append(action.sql()).append("\n\n");
                }
            }
        }
        return all.toString();
    }
}
