package dev.pintail.jdbc.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;

/**
 * Finds the JDBC driver for a URL: in the jars that the user named, which see one another; else in one of the plug-in
 * jars, each on its own; else on the class path. A jar sees the JDK and nothing of Pintail.
 */
final class DriverJars {
    private static final String SERVICE = "META-INF/services/java.sql.Driver";

    /** Kept for good, since a driver's native library can belong to only one class loader. */
    private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private final String url;
    private final String className;
    private final List<String> problems = new ArrayList<>();

    /** An empty class name stands for any driver that a jar declares. */
    DriverJars(String url, String className) {
        this.url = url;
        this.className = className;
    }

    Driver find(List<Path> named, List<Path> plugins) throws AdbcException {
        for (Path jar : named) {
            try {
                declaresDriver(jar);
            } catch (IOException e) {
                throw AdbcException.invalidArgument(
                        "cannot read the jar " + jar + ": " + (Files.exists(jar) ? e.getMessage() : "no such file"));
            }
        }
        Optional<Driver> driver = named.isEmpty()
                ? plugins.stream()
                        .flatMap(jar -> inPlugin(jar).stream())
                        .findFirst()
                        .or(() -> in(DriverJars.class.getClassLoader()))
                : in(loader(named));
        String scheme = url.replaceFirst("(?s)^(jdbc:[\\w+.-]*).*", "$1");
        return driver.orElseThrow(() -> AdbcException.invalidArgument("no JDBC driver accepts this " + scheme + " URL; "
                + (named.isEmpty()
                        ? "check it, and name the driver's jar with --jar or put it in the plug-in folder"
                        : "check it and the jar, or name the driver's class")
                + problems.stream().map(problem -> "\n" + problem).collect(Collectors.joining())));
    }

    private static boolean declaresDriver(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return jar.getEntry(SERVICE) != null;
        }
    }

    private Optional<Driver> inPlugin(Path jar) {
        try {
            return declaresDriver(jar) || !className.isEmpty() ? in(loader(List.of(jar))) : Optional.empty();
        } catch (IOException e) {
            problems.add(jar + " is not a jar: " + e.getMessage());
            return Optional.empty();
        }
    }

    private static ClassLoader loader(List<Path> jars) {
        return LOADERS.computeIfAbsent(
                jars.stream().map(Path::toAbsolutePath).toList(),
                paths -> new URLClassLoader(
                        paths.stream().map(DriverJars::urlOf).toArray(URL[]::new),
                        ClassLoader.getPlatformClassLoader()));
    }

    private static URL urlOf(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Driver> in(ClassLoader loader) {
        try {
            if (!className.isEmpty()) {
                return Optional.of(Class.forName(className, true, loader)
                        .asSubclass(Driver.class)
                        .getConstructor()
                        .newInstance());
            }
            for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
                if (driver.acceptsURL(url)) {
                    return Optional.of(driver);
                }
            }
        } catch (ReflectiveOperationException
                | SQLException
                | RuntimeException
                | ServiceConfigurationError
                | LinkageError e) {
            String problem = "a driver did not load: " + e + (e.getCause() == null ? "" : ": " + e.getCause());
            if (!problems.contains(problem)) {
                problems.add(problem);
            }
        }
        return Optional.empty();
    }
}
