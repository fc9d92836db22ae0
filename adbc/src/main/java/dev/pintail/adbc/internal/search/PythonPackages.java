package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.InstalledDriver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** The libraries inside the {@code adbc_driver_*} packages of a Python environment. Python itself is not run. */
record PythonPackages(Host host, Place environment) implements DriverSource {
    private static final String DIST_INFO = ".dist-info";

    @Override
    public @Nullable FoundDriver find(Lookup lookup) throws AdbcException {
        for (InstalledDriver driver : list()) {
            String library = driver.library();
            if (library != null && driver.name().equals(Lookup.withoutPrefix(lookup.name))) {
                return lookup.loadLibrary(library, driver.origin());
            }
        }
        lookup.note("Python packages in " + environment.description());
        return null;
    }

    @Override
    public List<InstalledDriver> list() {
        List<InstalledDriver> drivers = new ArrayList<>();
        for (Path site : sitePackages()) {
            List<Path> entries = Place.entries(site);
            for (Path directory : entries) {
                String name = directory.getFileName().toString();
                Path library = name.startsWith(Lookup.PREFIX) ? library(directory, name) : null;
                if (library != null) {
                    drivers.add(new InstalledDriver(
                            Lookup.withoutPrefix(name),
                            name,
                            version(entries, name),
                            InstalledDriver.Kind.PYTHON_PACKAGE,
                            directory.toString(),
                            library.toAbsolutePath().toString(),
                            null));
                }
            }
        }
        return drivers;
    }

    private List<Path> sitePackages() {
        Path prefix = environment.directory();
        if (prefix == null) {
            return List.of();
        } else if (host.isWindows()) {
            return List.of(prefix.resolve("Lib").resolve("site-packages"));
        }
        return Place.entries(prefix.resolve("lib")).stream()
                .filter(directory -> directory.getFileName().toString().startsWith("py"))
                .map(directory -> directory.resolve("site-packages"))
                .toList();
    }

    /** Apache's wheels end the name in .so on every platform. */
    private @Nullable Path library(Path directory, String name) {
        for (String file : List.of("lib" + name + ".so", host.libraryFile(name), host.libraryFile("lib" + name))) {
            if (Files.isRegularFile(directory.resolve(file))) {
                return directory.resolve(file);
            }
        }
        return null;
    }

    private static @Nullable String version(List<Path> entries, String name) {
        for (Path entry : entries) {
            String file = entry.getFileName().toString();
            if (file.startsWith(name + "-") && file.endsWith(DIST_INFO)) {
                return file.substring(name.length() + 1, file.length() - DIST_INFO.length());
            }
        }
        return null;
    }
}
