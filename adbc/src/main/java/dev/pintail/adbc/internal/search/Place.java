package dev.pintail.adbc.internal.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step of a search.
 *
 * @param description the step as a failure lists it
 * @param directory null if there is none to look in, and the description then says why
 */
record Place(String description, @Nullable Path directory) {

    static Place skipped(String source, String reason) {
        return new Place(source + " (" + reason + ")", null);
    }

    static Place of(String source, String first, String... more) {
        try {
            Path directory = Path.of(first, more);
            return new Place(
                    directory + " (" + source + (Files.isDirectory(directory) ? ")" : ", does not exist)"), directory);
        } catch (InvalidPathException e) {
            return skipped(source, "not a valid path: " + e.getReason());
        }
    }

    /** The directories of a list such as {@code a:b}. */
    static List<Place> ofList(Host host, String source, String list) {
        List<Place> places = new ArrayList<>();
        for (String directory : list.split(host.isWindows() ? ";" : ":", -1)) {
            if (!directory.isEmpty()) {
                places.add(of(source, directory));
            }
        }
        return places;
    }

    static List<Place> ofListVariable(Host host, String variable) {
        String list = host.variable(variable);
        return list == null ? List.of(skipped(variable, "not set")) : ofList(host, variable, list);
    }

    /** The directories that the application added, for this call and then for all. */
    static List<Place> added(Host host, List<Path> always, String list) {
        List<Place> places = new ArrayList<>(ofList(host, "additional search path", list));
        always.forEach(directory -> places.add(of("additional search path", directory.toString())));
        return places;
    }

    /** A directory beneath the one that a variable names. */
    static Place beneath(Host host, String variable, String... names) {
        String base = host.variable(variable);
        return base == null ? skipped(variable, "not set") : of(variable, base, names);
    }

    /** The user's directory of drivers or profiles, whose name is capitalised on macOS and Windows. */
    static Place ofUser(Host host, String lowerCase, String capitalised) {
        String source = "user directory";
        String base = host.variable(host.isWindows() ? "LOCALAPPDATA" : "HOME");
        String xdg = host.variable("XDG_CONFIG_HOME");
        if (xdg != null && !host.isWindows() && !host.isMac()) {
            return of(source, xdg, "adbc", lowerCase);
        } else if (base == null) {
            return skipped(source, (host.isWindows() ? "LOCALAPPDATA" : "HOME") + " is not set");
        } else if (host.isWindows()) {
            return of(source, base, "ADBC", capitalised);
        }
        return host.isMac()
                ? of(source, base, "Library", "Application Support", "ADBC", capitalised)
                : of(source, base, ".config", "adbc", lowerCase);
    }

    /** The file of that name here, or null if there is none. */
    @Nullable
    Path file(String name) {
        Path file = directory == null ? null : directory.resolve(name);
        return file != null && Files.isRegularFile(file) ? file : null;
    }

    /** A directory's entries by name; none if it cannot be read. */
    static List<Path> entries(@Nullable Path directory) {
        if (directory == null) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException absentOrForbidden) {
            return List.of();
        }
    }
}
