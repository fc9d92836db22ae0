package example.h2;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DatabaseException.Kind;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.HomeFolder;
import dev.pintail.spi.Option;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.h2.jdbcx.JdbcDataSource;

/** Opens {@code h2:PATH}. Every start of Pintail creates this class, so it leaves H2 alone until {@link #connect}. */
public final class H2Adapter implements Adapter {
    private static final String PREFIX = "h2:";
    private static final String WRONG_LOGIN = "28000";

    private static final Option USER =
            Option.of(Option.Kind.TEXT, "user", "The user's name. Default: sa.").withAliases("-u");
    private static final Option PASSWORD = Option.of(
                    Option.Kind.TEXT, "password", "The password. It is asked for if one is needed.")
            .asSecret();
    private static final Option MODE =
            Option.choice("mode", "The database that H2 imitates.", "Regular", "MySQL", "Oracle", "PostgreSQL");

    static final Dialect DIALECT = Dialect.standard().with(Dialect.Feature.DOLLAR_QUOTES, Dialect.Feature.NESTED_COMMENTS);

    @Override
    public String name() {
        return "h2";
    }

    @Override
    public String description() {
        return "H2 database files";
    }

    @Override
    public List<Option> options() {
        return List.of(USER, PASSWORD, MODE);
    }

    @Override
    public boolean recognizes(String target) {
        return target.startsWith(PREFIX);
    }

    @Override
    public Dialect dialect() {
        return DIALECT;
    }

    @Override
    public Optional<String> connectionId(ConnectRequest request) throws DatabaseException {
        return Optional.of(PREFIX + file(request));
    }

    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + file(request) + ";TRACE_LEVEL_FILE=0"
                + (";MODE=" + request.text(MODE).orElse("Regular"))
                + (request.mayCreate() ? "" : ";IFEXISTS=TRUE")
                + (request.readOnly() ? ";ACCESS_MODE_DATA=r" : ""));
        source.setUser(request.text(USER).orElse("sa"));
        source.setPassword(request.text(PASSWORD).orElse(""));
        try {
            return new H2Connection(source, request);
        } catch (SQLException e) {
            if (WRONG_LOGIN.equals(e.getSQLState()) && request.text(PASSWORD).isEmpty()) {
                Optional<String> typed = request.askSecret("Password for " + source.getUser());
                if (typed.isPresent()) {
                    return connect(request.withOption(PASSWORD.name(), List.of(typed.get())));
                }
            }
            throw H2Connection.translate(e).withKind(Kind.CONNECTION);
        }
    }

    /** A semicolon would start H2's settings, which could undo read-only or hold a password. */
    private static Path file(ConnectRequest request) throws DatabaseException {
        String target = request.targets().size() == 1 ? request.targets().get(0) : "";
        String path = target.startsWith(PREFIX) ? target.substring(PREFIX.length()) : target;
        if (path.isEmpty() || path.contains(";")) {
            throw new DatabaseException(Kind.USAGE, "the h2 adapter takes one target, h2:PATH, without a semicolon");
        }
        return Path.of(HomeFolder.expand(path)).toAbsolutePath().normalize();
    }
}
