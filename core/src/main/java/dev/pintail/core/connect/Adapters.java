package dev.pintail.core.connect;

import dev.pintail.core.plugin.Installed;
import dev.pintail.core.plugin.Plugin;
import dev.pintail.core.plugin.PluginLoader;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DatabaseException.Kind;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** The bundled adapters and the plug-ins, and the choice among them. */
public final class Adapters {
    /** The target that stands for no target. */
    public static final String IN_MEMORY = ":memory:";

    private static final int LONGEST_TARGET = 16_384;

    private final List<Installed> entries = new ArrayList<>();
    private final List<Adapter> all = new ArrayList<>();
    private final List<Path> pluginJars = new ArrayList<>();

    private Adapters() {}

    public static Adapters installed() {
        return installed(System.getenv());
    }

    /** With the plug-ins that these variables lead to. Of two adapters with one name, the first found is used. */
    public static Adapters installed(Map<String, String> environment) {
        Adapters adapters = new Adapters();
        for (Adapter adapter : ServiceLoader.load(Adapter.class)) {
            adapters.add(new Installed(adapter.name(), null, Installed.Kind.BUNDLED, "Pintail", adapter, null));
        }
        for (Plugin plugin : Plugin.findAll(environment)) {
            int first = adapters.entries.size();
            PluginLoader.load(plugin).forEach(adapters::add);
            if (adapters.entries.stream().skip(first).anyMatch(entry -> entry.problem() == null)) {
                adapters.pluginJars.addAll(plugin.jars());
            }
        }
        adapters.all.sort(Comparator.comparing(Adapter::isFallback));
        return adapters;
    }

    private void add(Installed entry) {
        Adapter adapter = entry.adapter();
        for (Installed earlier : entries) {
            if (adapter != null && earlier.adapter() != null && earlier.name().equals(entry.name())) {
                entries.add(entry.broken("its name is taken by the adapter from " + earlier.origin()));
                return;
            }
        }
        entries.add(entry);
        if (adapter != null) {
            all.add(adapter);
        }
    }

    /** The adapters that can be used: bundled ones before plug-ins, and fallbacks last. */
    public List<Adapter> all() {
        return List.copyOf(all);
    }

    /** Everything that was found, usable or not. */
    public List<Installed> entries() {
        return List.copyOf(entries);
    }

    /** The jars in the plug-in folders, without those of broken plug-ins. */
    public List<Path> pluginJars() {
        return List.copyOf(pluginJars);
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
        for (String target : targets) {
            if (target.length() > LONGEST_TARGET) {
                throw new DatabaseException(
                        Kind.USAGE, "a target is longer than the limit of " + LONGEST_TARGET + " characters");
            }
        }
        Optional<Adapter> adapter = recognizing(targets);
        if (adapter.isEmpty()) {
            throw unrecognized(first(targets));
        }
        return adapter.get();
    }

    /** Like {@link #forTargets}, but absent if there is none. */
    public Optional<Adapter> recognizing(List<String> targets) {
        for (Adapter adapter : all) {
            if (adapter.recognizes(first(targets))) {
                return Optional.of(adapter);
            }
        }
        return Optional.empty();
    }

    private static String first(List<String> targets) {
        return targets.isEmpty() || targets.get(0).isEmpty() ? IN_MEMORY : targets.get(0);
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
            } else if (target.toLowerCase(Locale.ROOT).endsWith(".orc")) {
                cause = "Pintail writes ORC but does not read it";
            } else {
                cause =
                        "it is not a database or data file that Pintail knows; name its format with --input-format, or an ADBC driver that reads it with --driver";
            }
        } catch (InvalidPathException e) {
            cause = "it is not a valid file name";
        }
        return new DatabaseException(Kind.CONNECTION, "cannot open " + shown + ": " + cause + brokenPlugins());
    }

    private String names() {
        return all.stream().map(Adapter::name).sorted().collect(Collectors.joining(", ")) + brokenPlugins();
    }

    private String brokenPlugins() {
        return entries.stream().anyMatch(entry -> entry.problem() != null)
                ? ". A plug-in did not load; see 'pintail adapters'"
                : "";
    }
}
