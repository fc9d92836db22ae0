package dev.pintail.flightsql;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * Flight's two dozen jars. Pintail's distribution keeps them off the class path, where every start would open them, in
 * the folder {@code flightsql} beside this jar. This loads them from there, together with this jar's classes once more.
 */
final class Libraries extends URLClassLoader {
    private static final String MARKER = "io/grpc/Channel.class";

    private static @Nullable Libraries loaded;

    private Libraries(URL[] jars) {
        super(jars, Libraries.class.getClassLoader());
    }

    /** An instance of the caller's class that sees the libraries, or empty if the caller sees them itself. */
    static <T> Optional<T> twinOf(T caller, Class<T> service) throws AdbcException {
        if (Libraries.class.getClassLoader().getResource(MARKER) != null) {
            return Optional.empty();
        }
        try {
            return Optional.of(service.cast(load().loadClass(caller.getClass().getName())
                    .getConstructor()
                    .newInstance()));
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            throw AdbcException.invalidState("Flight's libraries are not installed: " + e);
        }
    }

    private static synchronized Libraries load() throws IOException, URISyntaxException {
        if (loaded == null) {
            URL own = Libraries.class.getProtectionDomain().getCodeSource().getLocation();
            List<URL> jars = new ArrayList<>(List.of(own));
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(Path.of(own.toURI()).resolveSibling("flightsql"), "*.jar")) {
                for (Path file : files) {
                    jars.add(file.toUri().toURL());
                }
            }
            Libraries found = new Libraries(jars.toArray(URL[]::new));
            if (found.getResource(MARKER) == null) {
                throw new NoSuchFileException(MARKER);
            }
            loaded = found;
        }
        return loaded;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(Libraries.class.getPackageName() + ".")) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            return known == null ? findClass(name) : known;
        }
    }
}
