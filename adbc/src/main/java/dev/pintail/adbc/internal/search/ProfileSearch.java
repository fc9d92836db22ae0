package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.InstalledProfile;
import dev.pintail.adbc.Profile;
import dev.pintail.adbc.ProfileProvider;
import dev.pintail.adbc.internal.options.Secrets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** Turns a profile's name or path into a profile. */
public final class ProfileSearch {
    /** How many directories deep a listing goes, which also ends a loop of links. */
    private static final int MAX_LISTED_DEPTH = 8;

    private final Host host;
    private final List<Path> added;
    private final List<ProfileProvider> providers;
    private final Consumer<String> warnings;

    public ProfileSearch(Host host, List<Path> added, List<ProfileProvider> providers, Consumer<String> warnings) {
        this.host = host;
        this.added = List.copyOf(added);
        this.providers = List.copyOf(providers);
        this.warnings = warnings;
    }

    /**
     * Finds a profile.
     *
     * @param pathList more directories, for this call alone
     * @param overridden the options that the application sets itself
     */
    public Profile find(String name, String pathList, Set<String> overridden) throws AdbcException {
        if (name.isEmpty()) {
            throw AdbcException.invalidArgument("the profile's name is empty");
        }
        List<String> trail = new ArrayList<>();
        for (ProfileProvider provider : providers) {
            Optional<Profile> profile = provider.find(name);
            if (profile.isPresent()) {
                return profile.get();
            }
        }
        if (!providers.isEmpty()) {
            trail.add("the application's own profiles");
        }
        Path file = locate(name, pathList, trail);
        if (file == null) {
            throw TomlFile.notFound(
                    "cannot find the ADBC profile '" + name + "'; searched:\n  " + String.join("\n  ", trail));
        }
        return ProfileFile.read(file).resolve(host.environment(), overridden, warnings);
    }

    private @Nullable Path locate(String name, String pathList, List<String> trail) throws AdbcException {
        boolean suffixed = name.endsWith(TomlFile.SUFFIX);
        Path path = TomlFile.path(suffixed ? name : name + TomlFile.SUFFIX, "the profile");
        if (suffixed || path.isAbsolute()) {
            trail.add(path.toAbsolutePath().toString());
            return Files.isRegularFile(path) ? path : null;
        }
        for (Place place : places(pathList)) {
            Path file = place.file(path.toString());
            if (file != null) {
                return file;
            }
            trail.add(place.description());
        }
        return null;
    }

    private List<Place> places(String pathList) {
        List<Place> places = new ArrayList<>(Place.added(host, added, pathList));
        places.add(Place.beneath(host, "VIRTUAL_ENV", "etc", "adbc", "profiles"));
        places.addAll(Place.ofListVariable(host, "ADBC_PROFILE_PATH"));
        places.add(Place.beneath(host, "CONDA_PREFIX", "etc", "adbc", "profiles"));
        places.add(Place.ofUser(host, "profiles", "Profiles"));
        return places;
    }

    public List<InstalledProfile> list() {
        Listing listing = new Listing();
        for (ProfileProvider provider : providers) {
            for (String name : provider.names()) {
                try {
                    provider.find(name).ifPresent(profile -> listing.add(name, profile, null));
                } catch (AdbcException e) {
                    listing.add(name, new Profile(provider.getClass().getName(), null, Map.of()), e.getMessage());
                }
            }
        }
        for (Place place : places("")) {
            listing.addDirectory(place.directory(), "", 0);
        }
        return List.copyOf(listing.profiles);
    }

    private static final class Listing {
        final List<InstalledProfile> profiles = new ArrayList<>();
        private final Map<String, String> winners = new HashMap<>();
        private final Set<List<String>> seen = new HashSet<>();

        void addDirectory(@Nullable Path directory, String prefix, int depth) {
            for (Path entry : Place.entries(directory)) {
                String name = prefix + entry.getFileName();
                if (Files.isDirectory(entry) && depth < MAX_LISTED_DEPTH) {
                    addDirectory(entry, name + "/", depth + 1);
                } else if (name.endsWith(TomlFile.SUFFIX) && Files.isRegularFile(entry)) {
                    addFile(TomlFile.stem(name), entry);
                }
            }
        }

        private void addFile(String name, Path path) {
            try {
                ProfileFile file = ProfileFile.read(path);
                file.resolve(Map.of(), Set.of(), warning -> {});
                add(name, file.written(), null);
            } catch (AdbcException e) {
                add(name, new Profile(path.toString(), null, Map.of()), e.getMessage());
            }
        }

        void add(String name, Profile profile, @Nullable String problem) {
            if (seen.add(List.of(name, profile.origin()))) {
                String winner = winners.putIfAbsent(name, profile.origin());
                String driver = profile.driver();
                profiles.add(new InstalledProfile(
                        name,
                        profile.origin(),
                        driver == null ? null : Secrets.hide(driver),
                        Secrets.hide(profile.options()),
                        winner == null ? problem : "hidden by " + winner));
            }
        }
    }
}
