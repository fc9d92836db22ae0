package dev.pintail.adbc;

import dev.pintail.adbc.internal.options.Request;
import dev.pintail.adbc.internal.search.DriverSearch;
import dev.pintail.adbc.internal.search.Host;
import dev.pintail.adbc.internal.search.JavaDrivers;
import dev.pintail.adbc.internal.search.ProfileSearch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;

/** Opens a database with whichever driver or profile the options name. Immutable, and safe for any thread. */
public final class DriverManager implements AdbcDriver {
    private final BufferAllocator allocator;
    private final DriverSearch drivers;
    private final ProfileSearch profiles;

    private DriverManager(Builder builder) {
        Host host = Host.current(builder.environment);
        allocator = builder.allocator;
        drivers = new DriverSearch(
                host,
                builder.flags,
                builder.driverPath,
                new JavaDrivers(builder.bundled, builder.loader),
                builder.warnings);
        profiles = new ProfileSearch(host, builder.profilePath, builder.providers, builder.warnings);
    }

    /** A manager with the standard search. Batches count against the allocator, which is closed after the databases. */
    public static DriverManager create(BufferAllocator allocator) {
        return builder(allocator).build();
    }

    /** Starts a manager with other settings. Batches count against the allocator, as for {@link #create}. */
    public static Builder builder(BufferAllocator allocator) {
        return new Builder(allocator);
    }

    /** Opens {@code scheme://...} or {@code name:rest} with the driver so named, or opens {@code profile://name}. */
    public ManagedDatabase open(String uri) throws AdbcException {
        return open(Map.of("uri", uri));
    }

    /**
     * Opens a database, which the caller closes. The manager takes the options {@code driver}, {@code entrypoint}, {@code
     * profile}, {@code additional_manifest_search_path_list} and {@code additional_profile_search_path_list}. The rest go
     * to the driver, over those of the profile, each as a String, Boolean, Long, Integer, Double or byte[].
     *
     * @throws AdbcException NOT_FOUND, with every place searched, if there is no such driver or profile
     */
    @Override
    public ManagedDatabase open(Map<String, Object> options) throws AdbcException {
        Request request = new Request(options);
        String name = request.profileName();
        if (name != null) {
            request.apply(profiles.find(
                    name, request.profilePath(), request.driverOptions().keySet()));
        }
        String driver = request.selectDriver();
        return drivers.find(driver, request.entrypoint(), request.manifestPath())
                .open(request.driverOptions(), allocator);
    }

    /** Finds a profile and substitutes its variables, warning of each that is unset. It does not connect. */
    public Profile profile(String name) throws AdbcException {
        return profiles.find(name, "", Set.of());
    }

    /** Every driver that has a name, in the order of the search. The operating system's libraries are not listed. */
    public List<InstalledDriver> drivers() {
        return drivers.list();
    }

    /** Every profile, in the order of the search, with its secrets hidden. */
    public List<InstalledProfile> profiles() {
        return profiles.list();
    }

    /** Settings of a manager. Methods that add something may be called again, and earlier additions are tried first. */
    public static final class Builder {
        private final BufferAllocator allocator;
        private final List<Path> driverPath = new ArrayList<>();
        private final List<Path> profilePath = new ArrayList<>();
        private final List<DriverProvider> bundled = new ArrayList<>();
        private final List<ProfileProvider> providers = new ArrayList<>();
        private Set<LoadFlag> flags = EnumSet.allOf(LoadFlag.class);
        private Map<String, String> environment = System.getenv();
        private ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), DriverManager.class.getClassLoader());
        private Consumer<String> warnings =
                warning -> System.getLogger("dev.pintail.adbc").log(System.Logger.Level.WARNING, warning);

        private Builder(BufferAllocator allocator) {
            this.allocator = Objects.requireNonNull(allocator);
        }

        /** Searches only where these flags allow. By default all are on. */
        public Builder loadFlags(Set<LoadFlag> allowed) {
            flags = Set.copyOf(allowed);
            return this;
        }

        /** Adds a directory of manifests, searched after {@code ADBC_DRIVER_PATH} whatever the load flags. */
        public Builder driverPath(Path directory) {
            driverPath.add(directory);
            return this;
        }

        /** Adds a directory of profiles, searched before {@code ADBC_PROFILE_PATH}. */
        public Builder profilePath(Path directory) {
            profilePath.add(directory);
            return this;
        }

        /** Adds a driver that the application ships. A manifest of its name comes first, and all else after. */
        public Builder bundle(DriverProvider driver) {
            bundled.add(driver);
            return this;
        }

        /** Adds a source of profiles, asked before any file is looked for. */
        public Builder profileProvider(ProfileProvider provider) {
            providers.add(provider);
            return this;
        }

        /** Replaces the process's environment, for the search and for profiles' variables. Drivers still see the real one. */
        public Builder environment(Map<String, String> variables) {
            environment = Map.copyOf(variables);
            return this;
        }

        /** Where Java drivers are looked for. The default is the calling thread's context class loader. */
        public Builder classLoader(ClassLoader driverLoader) {
            loader = Objects.requireNonNull(driverLoader);
            return this;
        }

        /** Receives warnings, which hold no secrets, in place of the {@link System.Logger} {@code dev.pintail.adbc}. */
        public Builder onWarning(Consumer<String> listener) {
            warnings = Objects.requireNonNull(listener);
            return this;
        }

        /** A manager with the settings so far. Later changes to this builder do not affect it. */
        public DriverManager build() {
            return new DriverManager(this);
        }
    }
}
