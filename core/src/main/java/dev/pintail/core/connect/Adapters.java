package dev.pintail.core.connect;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DatabaseException.Kind;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** The installed adapters, fallbacks last, and the choice among them. */
public record Adapters(List<Adapter> all) {
    /** The target that stands for no target. */
    public static final String IN_MEMORY = ":memory:";

    public Adapters {
        all = List.copyOf(all);
    }

    public static Adapters installed() {
        List<Adapter> found = new ArrayList<>();
        for (Adapter adapter : ServiceLoader.load(Adapter.class)) {
            found.add(adapter);
        }
        found.sort(Comparator.comparing(Adapter::isFallback));
        return new Adapters(found);
    }

    /** The adapter of that name, in any letter case. */
    public Adapter named(String name) throws DatabaseException {
        for (Adapter adapter : all) {
            if (adapter.name().equalsIgnoreCase(name)) {
                return adapter;
            }
        }
        throw new DatabaseException(Kind.USAGE, "there is no adapter named '" + name + "'; installed: " + names());
    }

    /** The adapter that recognises the first target. It is given all of them. */
    public Adapter forTargets(List<String> targets) throws DatabaseException {
        String target = targets.isEmpty() || targets.get(0).isEmpty() ? IN_MEMORY : targets.get(0);
        for (Adapter adapter : all) {
            if (adapter.recognizes(target)) {
                return adapter;
            }
        }
        throw unrecognized(target);
    }

    private DatabaseException unrecognized(String target) {
        String shown = Secrets.NONE.redact(target);
        if (target.contains("://")) {
            return new DatabaseException(Kind.USAGE, "no adapter opens " + shown + "; installed: " + names());
        }
        String cause;
        try {
            Path path = Path.of(target);
            if (Files.isDirectory(path)) {
                cause = "it is a folder";
            } else if (!Files.exists(path)) {
                cause = "no such file. A new database needs a known extension, such as .duckdb";
            } else if (!Files.isReadable(path)) {
                cause = "permission denied";
            } else {
                cause =
                        "it is not a database or data file that Pintail knows; if an ADBC driver reads it, name that with --driver";
            }
        } catch (InvalidPathException e) {
            cause = "it is not a valid file name";
        }
        return new DatabaseException(Kind.CONNECTION, "cannot open " + shown + ": " + cause);
    }

    private String names() {
        return all.stream().map(Adapter::name).sorted().collect(Collectors.joining(", "));
    }
}
