package dev.pintail.core.plugin;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A plug-in's adapter. What it declares is read and checked once, so that a fault there shows when it loads. */
final class GuardedAdapter implements Adapter {
    private static final List<String> SAMPLE_TARGETS = List.of(":memory:", "example.db", "example://host/name");

    private final Adapter adapter;
    private final Guard guard;
    private final String name;
    private final String description;
    private final List<Option> options;
    private final Dialect dialect;
    private final boolean fallback;

    GuardedAdapter(Adapter adapter, String name, Guard guard) throws DatabaseException {
        this.adapter = adapter;
        this.guard = guard;
        this.name = name;
        if (!name.matches("[a-z][a-z0-9_-]*")) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "a name has lower-case letters, digits, - and _, and starts with a letter");
        }
        description = guard.call("description()", adapter::description);
        options = guard.call("options()", () -> checked(List.copyOf(adapter.options())));
        dialect = guard.call("dialect()", adapter::dialect);
        fallback = guard.call("isFallback()", adapter::isFallback);
        for (String target : SAMPLE_TARGETS) {
            guard.call("recognizes()", () -> adapter.recognizes(target));
        }
    }

    private static List<Option> checked(List<Option> options) throws DatabaseException {
        Set<String> seen = new HashSet<>();
        for (Option option : options) {
            List<String> spellings = new ArrayList<>(option.aliases());
            spellings.add("--" + option.name());
            for (String spelling : spellings) {
                if (!spelling.matches("--?[A-Za-z0-9][\\w.-]*")
                        || !seen.add(spelling)
                        || option.description().isBlank()) {
                    throw new DatabaseException(
                            DatabaseException.Kind.USAGE,
                            "the flag '" + spelling + "' is malformed, declared twice or not described");
                }
            }
        }
        return options;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Option> options() {
        return options;
    }

    @Override
    public boolean recognizes(String target) {
        return guard.callOr(false, () -> adapter.recognizes(target));
    }

    @Override
    public boolean isFallback() {
        return fallback;
    }

    @Override
    public Dialect dialect() {
        return dialect;
    }

    @Override
    public void warmUp() {
        guard.callOr(false, () -> {
            adapter.warmUp();
            return true;
        });
    }

    @Override
    public Optional<String> connectionId(ConnectRequest request) throws DatabaseException {
        return guard.call("connectionId()", () -> adapter.connectionId(request));
    }

    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        Connection connection = guard.call("connect()", () -> adapter.connect(request));
        return guard.owning(connection, "connect()", () -> new GuardedConnection(connection, guard));
    }
}
