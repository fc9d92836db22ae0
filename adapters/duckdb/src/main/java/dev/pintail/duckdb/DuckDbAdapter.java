package dev.pintail.duckdb;

import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Option;
import dev.pintail.spi.Option.Kind;
import dev.pintail.sql.init.InitScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** DuckDB in memory or on files, with data files as relations. */
public final class DuckDbAdapter implements Adapter {
    static final Option EXTENSION = Option.of(Kind.LIST, "extension", "Install and load an extension. Repeats.")
            .withAliases("-e");
    static final Option ALLOW_UNSIGNED = Option.of(
                    Kind.FLAG, "allow-unsigned-extensions", "Load extensions that are not signed.")
            .withAliases("-u", "-unsigned");
    static final Option FORCE_INSTALL =
            Option.of(Kind.FLAG, "force-install-extensions", "Install each --extension again, even if it is there.");
    static final Option EXTENSION_REPOSITORY =
            Option.of(Kind.TEXT, "custom-extension-repo", "The URL or folder to install extensions from.");
    static final Option MOTHERDUCK_TOKEN = Option.of(Kind.TEXT, "md_token", "The MotherDuck token for an md: target.")
            .asSecret();
    static final Option MOTHERDUCK_SAAS = Option.of(Kind.FLAG, "md_saas", "Use MotherDuck in SaaS mode.");
    static final Option LAKE_DATA_PATH =
            Option.of(Kind.PATH, "ducklake-data-path", "The folder or URL for a new DuckLake's data files.");
    static final Option LIBRARY =
            Option.of(Kind.PATH, "duckdb-library", "A DuckDB library to use in place of the bundled one.");

    @Override
    public String name() {
        return "duckdb";
    }

    @Override
    public String description() {
        return "DuckDB, DuckLake and data files";
    }

    @Override
    public List<Option> options() {
        return FileOptions.after(
                InitScript.PATH,
                InitScript.SKIP,
                EXTENSION,
                ALLOW_UNSIGNED,
                FORCE_INSTALL,
                EXTENSION_REPOSITORY,
                MOTHERDUCK_TOKEN,
                MOTHERDUCK_SAAS,
                LAKE_DATA_PATH,
                LIBRARY);
    }

    @Override
    public boolean recognizes(String target) {
        return Target.recognizes(target);
    }

    @Override
    public Dialect dialect() {
        return DuckDbDialect.INSTANCE;
    }

    @Override
    public void warmUp() {
        EmbeddedDuckDb.warmUp();
    }

    @Override
    public Optional<String> connectionId(ConnectRequest request) throws DatabaseException {
        List<String> locations = new ArrayList<>();
        for (String typed : request.targets()) {
            locations.add(Target.parse(typed).location());
        }
        return Adapter.super.connectionId(ConnectRequest.of(locations));
    }

    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        return new Startup(request).connect();
    }
}
