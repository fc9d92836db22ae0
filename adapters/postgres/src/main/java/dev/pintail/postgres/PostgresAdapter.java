package dev.pintail.postgres;

import dev.pintail.adbc.internal.startup.WarmUp;
import dev.pintail.postgres.connect.ConnectionString;
import dev.pintail.postgres.run.PostgresDialect;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Option;
import dev.pintail.spi.Option.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A PostgreSQL server, named as libpq names it. */
public final class PostgresAdapter implements Adapter {
    /** Each is named for the libpq keyword that it sets. */
    static final List<Option> KEYWORDS = List.of(
            Option.of(Kind.TEXT, "host", "The server's name, address or socket folder.")
                    .withAliases("-h"),
            Option.of(Kind.TEXT, "port", "The server's port. Default: 5432.").withAliases("-p"),
            Option.of(Kind.TEXT, "dbname", "The database. Default: the user's name.")
                    .withAliases("-d"),
            Option.of(Kind.TEXT, "user", "The user to log in as.").withAliases("-u", "-U", "--username"),
            Option.of(Kind.TEXT, "password", "The password. If one is needed and none is found, Pintail asks.")
                    .asSecret(),
            Option.of(Kind.PATH, "passfile", "The password file. Default: ~/.pgpass."),
            Option.of(
                    Kind.TEXT,
                    "require_auth",
                    "The methods that the server may ask for: password, md5, gss, sspi, scram-sha-256 or none."),
            Option.choice(
                    "channel_binding", "Whether to tie the login to the TLS session.", "require", "prefer", "disable"),
            Option.of(Kind.TEXT, "connect_timeout", "Seconds to wait for each host; 0 is no limit. Default: 8."),
            Option.choice(
                    "sslmode",
                    "Whether to use TLS and what to verify. Default: prefer.",
                    "disable",
                    "allow",
                    "prefer",
                    "require",
                    "verify-ca",
                    "verify-full"),
            Option.of(
                    Kind.PATH, "sslrootcert", "The certificates to trust, or system. Default: ~/.postgresql/root.crt."),
            Option.of(Kind.PATH, "sslcert", "The client's certificate. Default: ~/.postgresql/postgresql.crt."),
            Option.of(Kind.PATH, "sslkey", "The client's key. Default: ~/.postgresql/postgresql.key."));

    static final Option SCAN_ALL = Option.of(
            Kind.FLAG, "scan-all", "See every row of a result, by way of a temporary file, before choosing its types.");

    private final Supplier<Map<String, String>> environment;

    public PostgresAdapter() {
        this(System::getenv);
    }

    PostgresAdapter(Supplier<Map<String, String>> environment) {
        this.environment = environment;
    }

    @Override
    public String name() {
        return "postgres";
    }

    @Override
    public String description() {
        return "PostgreSQL servers";
    }

    @Override
    public List<Option> options() {
        List<Option> options = new ArrayList<>(KEYWORDS);
        options.add(SCAN_ALL);
        return options;
    }

    @Override
    public boolean recognizes(String target) {
        return ConnectionString.recognizes(target);
    }

    @Override
    public Dialect dialect() {
        return PostgresDialect.INSTANCE;
    }

    @Override
    public void warmUp() {
        WarmUp.start(() -> Class.forName("org.postgresql.core.v3.ConnectionFactoryImpl"));
    }

    @Override
    public Optional<String> connectionId(ConnectRequest request) throws DatabaseException {
        return Optional.of(name() + " " + new Startup(request, environment.get()).place());
    }

    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        return new Startup(request, environment.get()).connect();
    }
}
