package dev.pintail.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.HomeFolder;
import dev.pintail.spi.internal.DatabaseFile;
import dev.pintail.sqlite.engine.Access;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One connection string.
 *
 * @param shown as the user knows it
 * @param uri what SQLite is given, which it cannot take for anything else
 * @param file null for a database in memory
 * @param explicit whether its form says that it is SQLite's, whatever its extension
 */
record Target(String shown, String uri, @Nullable Path file, boolean explicit) {
    private static final String PREFIX = "sqlite:";
    private static final Target MEMORY = new Target(":memory:", "file::memory:", null, true);

    static boolean recognizes(String target) {
        if (target.startsWith(PREFIX) || target.startsWith("file:")) {
            return true;
        }
        DatabaseFile file = DatabaseFile.of(target);
        return file == DatabaseFile.SQLITE
                || (file == DatabaseFile.NONE && !target.contains("://") && hasExtension(target));
    }

    /** The request's targets, each once. With none, the one database is in memory. */
    static List<Target> allOf(ConnectRequest request) throws DatabaseException {
        boolean inMemory = request.text(SqliteAdapter.MODE).orElse("").equals("memory");
        Map<Object, Target> targets = new LinkedHashMap<>();
        for (String typed : request.targets()) {
            Target target = inMemory ? new Target(typed, MEMORY.uri, null, true) : parse(typed);
            targets.putIfAbsent(target.identity().orElse(typed), target);
        }
        return targets.isEmpty() ? List.of(MEMORY) : List.copyOf(targets.values());
    }

    static Target parse(String typed) throws DatabaseException {
        boolean prefixed = typed.startsWith(PREFIX);
        String location = prefixed ? typed.replaceFirst("^sqlite:(//)?", "") : typed;
        if (location.isEmpty() || location.equals(":memory:") || (prefixed && location.equals("/:memory:"))) {
            return MEMORY;
        }
        try {
            if (location.startsWith("file:")) {
                return ofUri(location);
            }
            Path file = Path.of(HomeFolder.expand(location));
            return new Target(location, uriOf(file), file, prefixed);
        } catch (IllegalArgumentException e) {
            throw cannotOpen(location, "it is not a valid file name");
        }
    }

    static String uriOf(Path file) {
        return file.toAbsolutePath().toUri().toASCIIString();
    }

    private static Target ofUri(String uri) {
        String[] parts = uri.split("#", 2)[0].split("\\?", 2);
        String path =
                URLDecoder.decode(parts[0].replaceFirst("^file:(//[^/]*)?", "").replace("+", "%2B"), UTF_8);
        List<String> parameters = parts.length == 1 ? List.of() : List.of(parts[1].split("&"));
        boolean inMemory = path.isEmpty()
                || path.equals(":memory:")
                || parameters.contains("mode=memory")
                || parameters.contains("vfs=memdb");
        return new Target(parts[0], uri, inMemory ? null : Path.of(path.replaceFirst("^/([A-Za-z]:/)", "$1")), true);
    }

    /** The name under which it is attached: its file's, without the extension. */
    String stem() {
        Path last = file == null ? null : file.getFileName();
        String name = last == null ? "memory" : last.toString();
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The file's path, the same before and after it is created and through any link. */
    Optional<String> identity() {
        if (file == null) {
            return Optional.empty();
        }
        Path path = file.toAbsolutePath();
        try {
            Path folder = path.getParent();
            return Optional.of(String.valueOf(
                    Files.exists(path) || folder == null
                            ? path.toRealPath()
                            : folder.toRealPath().resolve(path.getFileName())));
        } catch (IOException noSuchFolder) {
            return Optional.of(path.normalize().toString());
        }
    }

    /** Refuses a file that SQLite would fail on obscurely, or would create from a slip of the finger. */
    void check(Access access, boolean first) throws DatabaseException {
        if (file == null) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            throw cannotOpen(shown, "it is a folder");
        } else if (Files.exists(file)) {
            if (!Files.isReadable(file)) {
                throw cannotOpen(shown, "permission denied");
            }
        } else if (access != Access.CREATE || uri.matches(".*[?&]mode=r[ow](&.*)?")) {
            throw cannotOpen(shown, "no such file");
        } else if (folder != null && !Files.isDirectory(folder)) {
            throw cannotOpen(shown, "its folder does not exist");
        } else if (!first && !explicit && !hasExtension(shown) && !shown.endsWith(".db")) {
            throw cannotOpen(shown, "no such file. A new database needs a known extension, such as .sqlite");
        }
    }

    static DatabaseException cannotOpen(String location, String cause) {
        return new DatabaseException(DatabaseException.Kind.CONNECTION, "cannot open " + location + ": " + cause);
    }

    private static boolean hasExtension(String target) {
        String lower = target.toLowerCase(Locale.ROOT);
        return lower.endsWith(".sqlite") || lower.endsWith(".sqlite3");
    }
}
