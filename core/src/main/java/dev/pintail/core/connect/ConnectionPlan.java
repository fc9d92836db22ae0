package dev.pintail.core.connect;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An adapter and what it is to open: everything that is known before connecting. */
public record ConnectionPlan(Adapter adapter, ConnectRequest request) {
    /** The plan for these targets with no options, on whichever installed adapter recognises them. */
    public static ConnectionPlan of(List<String> targets) throws DatabaseException {
        return new ConnectionPlan(Adapters.installed().forTargets(targets), ConnectRequest.of(targets));
    }

    /** This plan for a command that only looks: it makes no database, and shares a file with other readers. */
    public ConnectionPlan onlyLooking() {
        return new ConnectionPlan(adapter, request.withMayCreate(false));
    }

    public Dialect dialect() {
        return adapter.dialect();
    }

    /** What names the database in saved state. Absent if it does not outlive its connection, or the plan does not identify it. */
    public Optional<String> id() {
        try {
            return adapter.connectionId(request);
        } catch (DatabaseException connectingWillSayWhy) {
            return Optional.empty();
        }
    }

    /** The one file that holds the database, if it is of that kind. It need not exist. */
    public Optional<Path> file() throws DatabaseException {
        String id = adapter.connectionId(request).orElse("");
        try {
            return Optional.of(Path.of(id.substring(id.indexOf(' ') + 1))).filter(Path::isAbsolute);
        } catch (InvalidPathException someOtherAddress) {
            return Optional.empty();
        }
    }

    /** A short name without secrets, such as {@code sales.csv +1}. It may hold control characters. */
    public String targetName() {
        return TargetName.of(this);
    }
}
