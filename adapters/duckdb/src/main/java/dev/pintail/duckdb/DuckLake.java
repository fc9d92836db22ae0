package dev.pintail.duckdb;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Attaches {@code ducklake:} targets. What follows the prefix is a metadata file, or an address such as postgres:... */
final class DuckLake {
    static final String PREFIX = "ducklake:";

    private DuckLake() {}

    static boolean isFile(String location) {
        return !location.isEmpty() && !location.matches("(?s)[A-Za-z][A-Za-z0-9_+]+:.*");
    }

    /** The name of the lake's database: its file's stem, or {@code lake}, numbered if that is taken. */
    private static String freeName(DuckDbConnection connection, Target lake) throws DatabaseException {
        Set<String> taken = new HashSet<>(Set.of("main"));
        connection.rows("select lower(database_name) from duckdb_databases()").forEach(row -> taken.add(row.get(0)));
        String stem = isFile(lake.location()) ? Target.stemOf(lake.location()) : "lake";
        String name = stem;
        for (int n = 2; taken.contains(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "_" + n;
        }
        return name;
    }

    /** Returns the name of the attached database. */
    static String attach(DuckDbConnection connection, Target lake, ConnectRequest request) throws DatabaseException {
        String name = freeName(connection, lake);
        List<String> options = new ArrayList<>(List.of("create_if_not_exists " + request.mayCreate()));
        if (request.readOnly()) {
            options.add("read_only");
        }
        request.text(DuckDbAdapter.LAKE_DATA_PATH)
                .map(path -> isFile(path) ? Path.of(path).toAbsolutePath().toString() : path)
                .ifPresent(path -> options.add("data_path " + DuckDbDialect.literal(path)));
        try {
            connection.run("attach " + DuckDbDialect.literal(lake.forDuckDb()) + " as " + DuckDbDialect.name(name)
                    + " (" + String.join(", ", options) + ")");
            return name;
        } catch (DatabaseException e) {
            throw Target.cannotOpen(PREFIX + lake.location(), DuckDbErrors.ofOpening(e));
        }
    }
}
