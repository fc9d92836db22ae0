package dev.pintail.core.config;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.InstalledProfile;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;

/** The profiles of the ADBC search, which come after those of the config. */
public final class AdbcProfiles {
    public static final String SCHEME = "profile://";

    private AdbcProfiles() {}

    public static List<InstalledProfile> all(Surroundings surroundings, Consumer<String> notes) {
        try (BufferAllocator allocator = new RootAllocator()) {
            return DriverManager.builder(allocator)
                    .environment(surroundings.environment())
                    .onWarning(notes)
                    .build()
                    .profiles();
        }
    }

    /**
     * Refuses a name that is not in the config and that no ADBC profile has either. One that may be a path is left to
     * the driver manager.
     */
    static void requireListed(String name, Config config) throws ConfigException {
        if (name.contains("/") || name.contains("\\") || name.endsWith(".toml")) {
            return;
        }
        Set<String> names = new LinkedHashSet<>(config.profiles().keySet());
        all(config.surroundings(), note -> {}).forEach(profile -> names.add(profile.name()));
        if (!names.contains(name)) {
            String otherwise =
                    names.isEmpty() ? "; 'pintail config init' makes one" : "; there are: " + String.join(", ", names);
            throw new ConfigException(
                    null,
                    "there is no profile named '" + name + "' in the config or among the ADBC profiles"
                            + Spelling.suggest(name, names, otherwise));
        }
    }
}
