package dev.pintail.core.plugin;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** Creates the adapters of one plug-in. Its class loader lives as long as the process. */
public final class PluginLoader {
    private static final String ADAPTERS = "META-INF/services/" + Adapter.class.getName();

    private final Plugin plugin;
    private final Set<String> classNames = new LinkedHashSet<>();
    private @Nullable String version;
    private boolean hasJdbcDriver;

    private PluginLoader(Plugin plugin) {
        this.plugin = plugin;
    }

    /** At least one entry. Whatever goes wrong becomes an entry's problem. */
    public static List<Installed> load(Plugin plugin) {
        return new PluginLoader(plugin).load();
    }

    private List<Installed> load() {
        String file = String.valueOf(plugin.origin().getFileName());
        String problem = plugin.problem();
        List<URL> urls = new ArrayList<>();
        for (Path jar : plugin.jars()) {
            try {
                read(jar);
                urls.add(jar.toUri().toURL());
            } catch (IOException | RuntimeException e) {
                problem = "cannot read " + jar.getFileName() + " as a jar: " + e.getMessage();
            }
        }
        if (problem != null) {
            return List.of(entry(file, Installed.Kind.PLUG_IN, null).broken(problem));
        }
        if (classNames.isEmpty()) {
            return List.of(entry(file, hasJdbcDriver ? Installed.Kind.JDBC_DRIVER : Installed.Kind.LIBRARY, null));
        }
        ClassLoader loader = new URLClassLoader(file, urls.toArray(new URL[0]), new SharedClasses());
        return classNames.stream().map(name -> create(name, loader)).toList();
    }

    /** The service file is read here, because a ServiceLoader would neither name a bad class nor surely get past it. */
    private void read(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            hasJdbcDriver |= jar.getEntry("META-INF/services/java.sql.Driver") != null;
            ZipEntry services = jar.getEntry(ADAPTERS);
            if (services != null) {
                try (InputStream in = jar.getInputStream(services)) {
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(classNames::add);
                }
            }
            Manifest manifest = services != null || plugin.jars().size() == 1 ? jar.getManifest() : null;
            if (manifest != null) {
                version = manifest.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION);
            }
        }
    }

    private Installed create(String className, ClassLoader loader) {
        Guard guard = new Guard(className, loader);
        try {
            Adapter created = guard.call(
                    "loading",
                    () -> Class.forName(className, true, loader)
                            .asSubclass(Adapter.class)
                            .getConstructor()
                            .newInstance());
            String name = guard.call("name()", created::name);
            try {
                Adapter guarded = new GuardedAdapter(created, name, new Guard("the " + name + " adapter", loader));
                return entry(name, Installed.Kind.PLUG_IN, guarded);
            } catch (DatabaseException e) {
                return entry(name, Installed.Kind.PLUG_IN, null).broken(e.getMessage());
            }
        } catch (DatabaseException e) {
            return entry(className, Installed.Kind.PLUG_IN, null).broken(e.getMessage());
        }
    }

    private Installed entry(String name, Installed.Kind kind, @Nullable Adapter adapter) {
        return new Installed(name, version, kind, plugin.origin().toString(), adapter, null);
    }
}
