package dev.pintail.core.state;

import java.sql.SQLException;
import java.util.List;

/** The tables of the state file and their version. {@code docs/state.md} describes them. */
final class StateFormat {
    static final int VERSION = 1;
    /** "Pntl" in ASCII. */
    private static final int APPLICATION_ID = 0x506E746C;

    private static final List<String> TABLES = List.of(
            "create table history (id integer primary key, connection text not null, ran_at integer not null,"
                    + " sql text not null, outcome text not null, row_count integer, nanos integer not null) strict",
            "create index history_of_connection on history (connection, id)",
            "create table buffers (id text primary key, seat integer not null, position integer not null,"
                    + " active integer not null, name text not null, target text not null, file text not null,"
                    + " checksum integer not null, modified integer not null, anchor integer not null,"
                    + " cursor integer not null) strict",
            "create table buffer_texts (id text primary key, masked integer not null, text text not null) strict",
            "create table queries (name text primary key, sql text not null) strict",
            "create table parameters (connection text not null, name text not null, value text not null,"
                    + " primary key (connection, name)) strict");

    enum Verdict {
        USABLE,
        NEWER,
        DAMAGED
    }

    private StateFormat() {}

    /** Gives an empty file its tables, and changes no other. A thorough look reads every page. */
    static Verdict prepare(Transaction file, boolean thorough) throws SQLException {
        int application = file.number("pragma application_id");
        int version = file.number("pragma user_version");
        if (application == APPLICATION_ID && version > VERSION) {
            return Verdict.NEWER;
        }
        List<String> found = file.query("select lower(sql) from sqlite_schema", row -> row.getString(1));
        if (application == 0 && found.isEmpty()) {
            for (String table : TABLES) {
                file.update(table);
            }
            file.update("pragma application_id = " + APPLICATION_ID);
            file.update("pragma user_version = " + VERSION);
            return Verdict.USABLE;
        }
        boolean sound = application == APPLICATION_ID
                && version == VERSION
                && found.containsAll(TABLES)
                && (!thorough
                        || file.query("pragma integrity_check(1)", row -> row.getString(1))
                                .equals(List.of("ok")));
        return sound ? Verdict.USABLE : Verdict.DAMAGED;
    }
}
