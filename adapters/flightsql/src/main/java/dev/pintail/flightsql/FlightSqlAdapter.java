package dev.pintail.flightsql;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Option;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;

/** Opens {@code grpc://} and {@code grpc+tls://} targets with the bundled driver. */
public final class FlightSqlAdapter implements Adapter {
    @Override
    public String name() {
        return "flightsql";
    }

    @Override
    public String description() {
        return "Flight SQL servers";
    }

    @Override
    public List<Option> options() {
        return Flags.ALL;
    }

    @Override
    public boolean recognizes(String target) {
        return target.startsWith("grpc://")
                || target.startsWith("grpc+tls://")
                || target.startsWith("grpc+tcp://")
                || target.startsWith("flightsql://");
    }

    @Override
    public Dialect dialect() {
        return Dialect.standard().with(Dialect.Feature.DOLLAR_QUOTES, Dialect.Feature.BACKTICK_IDENTIFIERS);
    }

    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        try {
            Optional<Adapter> twin = Libraries.twinOf(this, Adapter.class);
            return twin.isPresent() ? twin.get().connect(request) : ServerConnection.open(request, dialect());
        } catch (AdbcException e) {
            throw new DatabaseException(DatabaseException.Kind.USAGE, String.valueOf(e.getMessage()));
        }
    }
}
