package dev.pintail.duckdb;

import dev.pintail.embedded.files.DataFiles;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.HomeFolder;
import dev.pintail.spi.internal.DatabaseFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/** One connection string, with {@code location} what DuckDB is given. */
record Target(Kind kind, String location) {
    enum Kind {
        MEMORY,
        DATABASE_FILE,
        DATA_FILE,
        /** A DuckLake, whose location is that of its metadata. */
        LAKE,
        /** Something that an extension opens, such as {@code md:} or {@code s3://}. */
        SERVICE
    }

    private static final String PREFIX = "duckdb:";

    static boolean recognizes(String target) {
        if (target.startsWith(PREFIX)
                || target.startsWith(DuckLake.PREFIX)
                || isMemory(target)
                || isMotherDuck(target)) {
            return true;
        }
        if (target.contains("://")) {
            return false;
        }
        DatabaseFile file = DatabaseFile.of(target);
        return file == DatabaseFile.DUCKDB
                || (file == DatabaseFile.NONE && (hasDatabaseExtension(target) || DataFiles.isDataFile(target)));
    }

    static Target parse(String typed) throws DatabaseException {
        if (typed.startsWith(DuckLake.PREFIX)) {
            return new Target(Kind.LAKE, HomeFolder.expand(typed.substring(DuckLake.PREFIX.length())));
        }
        boolean prefixed = typed.startsWith(PREFIX);
        String location = prefixed ? typed.substring(PREFIX.length()) : typed;
        location = prefixed && location.startsWith("//") ? location.substring(2) : location;
        if (isMemory(location)) {
            return new Target(Kind.MEMORY, location.isEmpty() ? ":memory:" : location);
        }
        if (isMotherDuck(location) || location.contains("://")) {
            return new Target(Kind.SERVICE, location);
        }
        location = HomeFolder.expand(location);
        try {
            Path path = Path.of(location);
            if (Files.isDirectory(path)) {
                throw cannotOpen(location, "it is a folder");
            }
            if (DataFiles.isDataFile(location) && DatabaseFile.of(location) != DatabaseFile.DUCKDB) {
                return new Target(Kind.DATA_FILE, location);
            }
            return new Target(Kind.DATABASE_FILE, location);
        } catch (InvalidPathException e) {
            throw cannotOpen(location, "it is not a valid file name");
        }
    }

    /** This target as it is meant when the format of data files is stated, whatever their names. */
    Target withStatedFormat() {
        boolean database = DatabaseFile.of(location) != DatabaseFile.NONE || hasDatabaseExtension(location);
        return kind == Kind.DATABASE_FILE && !database ? new Target(Kind.DATA_FILE, location) : this;
    }

    /** Refuses a database file that DuckDB would fail on obscurely, or would create from a slip of the finger. */
    void check(ConnectRequest request, boolean mayCreateAnyName) throws DatabaseException {
        if (kind == Kind.DATA_FILE
                && !location.equals(DataFiles.STDIN)
                && !DataFiles.isPattern(location)
                && !Files.exists(Path.of(location))) {
            throw cannotOpen(location, "no such file");
        }
        if (!isFile()) {
            return;
        }
        Path path = Path.of(location);
        Path folder = path.toAbsolutePath().getParent();
        if (Files.exists(path)) {
            if (!Files.isReadable(path)) {
                throw cannotOpen(location, "permission denied");
            }
            if (!request.readOnly() && !Files.isWritable(path)) {
                throw cannotOpen(location, "it is not writable; open it with --read-only");
            }
        } else if (!request.mayCreate()) {
            throw cannotOpen(
                    location, request.readOnly() ? "no such file, and --read-only creates none" : "no such file");
        } else if (folder != null && !Files.isDirectory(folder)) {
            throw cannotOpen(location, "its folder does not exist");
        } else if (!mayCreateAnyName && !hasDatabaseExtension(location)) {
            throw cannotOpen(location, "no such file. A new database needs a known extension, such as .duckdb");
        }
    }

    /** Whether {@code typed} names a DuckDB database file that exists. */
    static boolean isDatabaseFile(String typed) {
        return DatabaseFile.of(isPrefixed(typed) ? typed.substring(typed.indexOf(':') + 1) : typed)
                == DatabaseFile.DUCKDB;
    }

    static boolean isPrefixed(String typed) {
        return typed.startsWith(PREFIX) || typed.startsWith(DuckLake.PREFIX);
    }

    /** A file's name without its folder and its extension, under which it is attached. */
    static String stemOf(String path) {
        String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
    }

    static DatabaseException cannotOpen(String location, String cause) {
        return new DatabaseException(DatabaseException.Kind.CONNECTION, "cannot open " + location + ": " + cause);
    }

    /** A file's path is absolute, so that DuckDB does not take {@code a:b.db} for an extension's prefix. */
    String forDuckDb() {
        String exact = isFile() ? Path.of(location).toAbsolutePath().toString() : location;
        return kind == Kind.LAKE ? DuckLake.PREFIX + exact : exact;
    }

    private boolean isFile() {
        return kind == Kind.DATABASE_FILE || (kind == Kind.LAKE && DuckLake.isFile(location));
    }

    boolean isMotherDuck() {
        return isMotherDuck(location);
    }

    private static boolean isMotherDuck(String target) {
        return target.startsWith("md:") || target.startsWith("motherduck:");
    }

    private static boolean isMemory(String target) {
        return target.isEmpty() || target.startsWith(":memory:");
    }

    private static boolean hasDatabaseExtension(String target) {
        String lower = target.toLowerCase(Locale.ROOT);
        return lower.endsWith(".duckdb") || lower.endsWith(".ddb") || lower.endsWith(".db");
    }
}
