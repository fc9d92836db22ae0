package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.InstalledDriver;
import dev.pintail.adbc.LoadFlag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** Turns a driver's name or path into a loaded driver. */
public final class DriverSearch {
    private static final String RESERVED_NAME = "profile";
    private static final List<String> PYTHON_ENVIRONMENTS = List.of("VIRTUAL_ENV", "CONDA_PREFIX");

    private final Host host;
    private final Set<LoadFlag> flags;
    private final List<Path> added;
    private final JavaDrivers javaDrivers;
    private final Consumer<String> warnings;

    public DriverSearch(
            Host host, Set<LoadFlag> flags, List<Path> added, JavaDrivers javaDrivers, Consumer<String> warnings) {
        this.host = host;
        this.flags = Set.copyOf(flags);
        this.added = List.copyOf(added);
        this.javaDrivers = javaDrivers;
        this.warnings = warnings;
    }

    /** Finds a driver. {@code pathList} holds more directories of manifests, for this call alone. */
    public FoundDriver find(String driver, @Nullable String entrypoint, String pathList) throws AdbcException {
        if (driver.equals(RESERVED_NAME)) {
            throw AdbcException.invalidArgument("'profile' is not a driver; write profile://NAME");
        }
        Lookup lookup = new Lookup(driver, entrypoint);
        Path path = TomlFile.path(driver, "the driver");
        boolean extension = String.valueOf(path.getFileName()).lastIndexOf('.') > 0;
        FoundDriver found =
                extension || path.isAbsolute() ? byPath(lookup, path, extension) : byName(lookup, path, pathList);
        if (found == null) {
            throw lookup.notFound();
        }
        for (String broken : lookup.brokenManifests()) {
            warnings.accept("using another '" + driver + "' driver in place of " + broken);
        }
        return found;
    }

    private @Nullable FoundDriver byPath(Lookup lookup, Path path, boolean extension) throws AdbcException {
        boolean manifest = lookup.name.endsWith(TomlFile.SUFFIX);
        if (!manifest && !path.isAbsolute() && path.getParent() == null) {
            FoundDriver byClassName = javaDrivers.find(lookup);
            if (byClassName != null) {
                return byClassName;
            }
        }
        checkRelative(path);
        if (manifest || !extension) {
            Path file = manifest ? path : Path.of(lookup.name + TomlFile.SUFFIX);
            FoundDriver found = null;
            if (Files.isRegularFile(file)) {
                found = lookup.load(Manifest.read(file, host.tuple()));
            } else {
                lookup.note(file + " (does not exist)");
            }
            if (manifest || found != null) {
                return found;
            }
        }
        return lookup.loadLibrary(lookup.name, "system loader");
    }

    private void checkRelative(Path path) throws AdbcException {
        if (!path.isAbsolute() && !flags.contains(LoadFlag.ALLOW_RELATIVE_PATHS)) {
            throw AdbcException.invalidArgument(
                    "the driver '" + path + "' is a relative path, and ALLOW_RELATIVE_PATHS is off");
        }
    }

    private @Nullable FoundDriver byName(Lookup lookup, Path path, String pathList) throws AdbcException {
        if (path.getParent() != null) {
            checkRelative(path);
        }
        for (List<DriverSource> group : groups(pathList)) {
            int broken = lookup.brokenManifests().size();
            for (int i = 0; i < group.size() && lookup.brokenManifests().size() == broken; i++) {
                FoundDriver found = group.get(i).find(lookup);
                if (found != null) {
                    return found;
                }
            }
        }
        FoundDriver found = lookup.loadLibrary(lookup.name, "system loader");
        return found != null ? found : lookup.loadLibrary(host.libraryFile(lookup.name), "system loader");
    }

    /** The sources in order. A manifest whose library does not load ends its group, and the search goes to the next. */
    private List<List<DriverSource>> groups(String pathList) {
        List<Place> environment = new ArrayList<>();
        List<DriverSource> packaged = new ArrayList<>(List.of(javaDrivers));
        boolean searchEnvironment = flags.contains(LoadFlag.SEARCH_ENV);
        environment.addAll(
                searchEnvironment
                        ? Place.ofListVariable(host, "ADBC_DRIVER_PATH")
                        : List.of(disabled("ADBC_DRIVER_PATH, VIRTUAL_ENV and CONDA_PREFIX", LoadFlag.SEARCH_ENV)));
        environment.addAll(Place.added(host, added, pathList));
        for (String variable : searchEnvironment ? PYTHON_ENVIRONMENTS : List.<String>of()) {
            environment.add(Place.beneath(host, variable, "etc", "adbc", "drivers"));
            if (host.variable(variable) != null) {
                packaged.add(new PythonPackages(host, Place.beneath(host, variable)));
            }
        }
        return List.of(environment.stream().map(this::directory).toList(), userAndSystem(), packaged);
    }

    private List<DriverSource> userAndSystem() {
        List<DriverSource> sources = new ArrayList<>();
        if (!flags.contains(LoadFlag.SEARCH_USER)) {
            sources.add(directory(disabled("user directory", LoadFlag.SEARCH_USER)));
        } else {
            if (host.isWindows()) {
                sources.add(new RegistryDrivers(host.registry(), "HKEY_CURRENT_USER"));
            }
            sources.add(directory(Place.ofUser(host, "drivers", "Drivers")));
        }
        if (!flags.contains(LoadFlag.SEARCH_SYSTEM)) {
            sources.add(directory(disabled("system directory", LoadFlag.SEARCH_SYSTEM)));
        } else if (host.isWindows()) {
            sources.add(new RegistryDrivers(host.registry(), "HKEY_LOCAL_MACHINE"));
        } else {
            String beneathRoot = host.isMac() ? "Library/Application Support/ADBC/Drivers" : "etc/adbc/drivers";
            sources.add(directory(Place.of("system directory", host.root().toString(), beneathRoot)));
        }
        return sources;
    }

    private DriverSource directory(Place place) {
        return new ManifestDirectory(place, host.tuple());
    }

    private static Place disabled(String source, LoadFlag flag) {
        return Place.skipped(source, flag + " is off");
    }

    public List<InstalledDriver> list() {
        List<InstalledDriver> drivers = new ArrayList<>();
        Map<String, String> winners = new HashMap<>();
        Set<List<String>> seen = new HashSet<>();
        for (List<DriverSource> group : groups("")) {
            for (DriverSource source : group) {
                for (InstalledDriver driver : source.list()) {
                    if (seen.add(List.of(driver.name(), driver.origin()))) {
                        String winner =
                                driver.problem() == null ? winners.putIfAbsent(driver.name(), driver.origin()) : null;
                        drivers.add(winner == null ? driver : hiddenBy(winner, driver));
                    }
                }
            }
        }
        return List.copyOf(drivers);
    }

    private static InstalledDriver hiddenBy(String winner, InstalledDriver driver) {
        return new InstalledDriver(
                driver.name(),
                driver.title(),
                driver.version(),
                driver.kind(),
                driver.origin(),
                driver.library(),
                "hidden by " + winner);
    }
}
