package dev.pintail.duckdb;

import dev.pintail.adbc.NativeDriver;
import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.embedded.files.DataFiles;
import dev.pintail.embedded.files.FileSet;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.init.InitScript;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;

/** The steps from a request to a connection: open, load extensions, attach, expose data files, run the init script. */
final class Startup {
    private final ConnectRequest request;
    private final BufferAllocator allocator;
    private final List<Target> databases = new ArrayList<>();
    private final List<String> dataFiles = new ArrayList<>();

    /** What is closed after the database, newest first. */
    private final List<AutoCloseable> scratch = new ArrayList<>();

    Startup(ConnectRequest request) {
        // A command that only looks shares a database file with other readers, and needs no right to write it.
        this.request =
                request.mayCreate() ? request : request.withReadOnly(request.readOnly() || namesDatabaseFile(request));
        this.allocator = request.allocator();
    }

    private static boolean namesDatabaseFile(ConnectRequest request) {
        return request.targets().stream().anyMatch(Target::isDatabaseFile);
    }

    DuckDbConnection connect() throws DatabaseException {
        sortTargets();
        InitScript script = InitScript.of(request, "~/.duckdbrc", new DuckDbShell(request.readOnly()));
        boolean lakeFirst = !databases.isEmpty() && databases.get(0).kind() == Target.Kind.LAKE;
        Target main = databases.isEmpty() || lakeFirst ? Target.parse("") : databases.remove(0);
        List<AutoCloseable> opened = new ArrayList<>();
        DataFiles files = new DataFiles(allocator, request::note, FileOptions.read(request));
        scratch.add(files);
        try {
            List<FileSet> found = find(files);
            AdbcDatabase database = open(main);
            opened.add(database);
            AdbcConnection driver = database.connect();
            opened.add(0, driver);
            DuckDbConnection connection = new DuckDbConnection(database, driver, allocator, scratch, cache());
            connection.run("set errors_as_json = true");
            if (request.text(DuckDbAdapter.LIBRARY).isEmpty()) {
                // Each fetch waits until this buffer is full, often by spinning. DuckDB's own is 10 MiB.
                connection.run("set streaming_buffer_size = '256KiB'");
            }
            loadExtensions(connection);
            attach(connection, lakeFirst);
            exposeDataFiles(
                    files,
                    found,
                    connection,
                    driver,
                    lakeFirst || main.kind() != Target.Kind.MEMORY || request.readOnly());
            script.run(connection::run, request);
            return connection;
        } catch (AdbcException | IOException e) {
            opened.addAll(scratch);
            AutoCloseables.close(e, opened);
            throw Target.cannotOpen(main.location(), DuckDbErrors.ofOpening(e));
        } catch (DatabaseException | RuntimeException e) {
            opened.addAll(scratch);
            AutoCloseables.close(e, opened);
            throw e;
        }
    }

    /** Another DuckDB than the bundled one may treat its limit differently, and one that was given a limit keeps to it. */
    private Optional<BlockCache> cache() throws DatabaseException {
        return request.text(DuckDbAdapter.LIBRARY).isPresent()
                        || FileOptions.memoryLimit(request).isPresent()
                ? Optional.empty()
                : Optional.of(request.interactive() ? BlockCache.LARGE : BlockCache.SMALL);
    }

    /** Checks every target before any is opened, so that a mistake in the last creates no file for the first. */
    private void sortTargets() throws DatabaseException {
        Set<String> seen = new HashSet<>();
        for (String typed : request.targets()) {
            Target target = Target.parse(typed);
            target = request.text(FileOptions.FORMAT).isPresent() ? target.withStatedFormat() : target;
            boolean chosenByName = seen.isEmpty() || Target.isPrefixed(typed);
            target.check(request, chosenByName);
            if (!seen.add(target.forDuckDb())) {
                continue;
            }
            if (target.kind() == Target.Kind.DATA_FILE) {
                dataFiles.add(target.location());
            } else {
                databases.add(target);
            }
        }
    }

    private AdbcDatabase open(Target main) throws AdbcException, DatabaseException, IOException {
        Map<String, String> options = new HashMap<>();
        boolean standIn = request.readOnly() && main.kind() == Target.Kind.MEMORY;
        options.put("path", standIn ? emptyDatabase().toString() : address(main));
        if (request.readOnly()) {
            options.put("access_mode", "read_only");
        }
        if (request.flag(DuckDbAdapter.ALLOW_UNSIGNED)) {
            options.put("allow_unsigned_extensions", "true");
        }
        request.text(DuckDbAdapter.EXTENSION_REPOSITORY)
                .ifPresent(repository -> options.put("custom_extension_repository", repository));
        FileOptions.memoryLimit(request).ifPresent(size -> options.put("memory_limit", size));
        return open(options);
    }

    private AdbcDatabase open(Map<String, String> options) throws AdbcException, DatabaseException {
        Optional<String> library = request.text(DuckDbAdapter.LIBRARY);
        if (library.isEmpty()) {
            return EmbeddedDuckDb.open(options, allocator);
        }
        NativeDriver driver;
        try {
            driver = NativeDriver.load(Path.of(library.get()).toAbsolutePath().toString(), EmbeddedDuckDb.ENTRYPOINT);
        } catch (AdbcException e) {
            throw new DatabaseException(DatabaseException.Kind.USAGE, "cannot use --duckdb-library: " + e.getMessage());
        }
        return driver.open(EmbeddedDuckDb.withDefaults(options), allocator);
    }

    /** DuckDB has no read-only memory database, so an empty file under the same name stands in for it. */
    private Path emptyDatabase() throws AdbcException, DatabaseException, IOException {
        Path folder = Files.createDirectory(ScratchSpace.newPath("empty"));
        Path file = folder.resolve("memory.duckdb");
        file.toFile().deleteOnExit();
        scratch.add(() -> ScratchSpace.remove(folder));
        AutoCloseables.closeNoChecked(open(Map.of("path", file.toString())));
        return file;
    }

    private String address(Target target) {
        StringBuilder address = new StringBuilder(target.forDuckDb());
        if (target.isMotherDuck()) {
            Optional<String> token = request.text(DuckDbAdapter.MOTHERDUCK_TOKEN);
            token.ifPresent(value -> addParameter(address, "motherduck_token", value));
            if (request.flag(DuckDbAdapter.MOTHERDUCK_SAAS)) {
                addParameter(address, "saas_mode", "true");
            }
        }
        return address.toString();
    }

    private static void addParameter(StringBuilder address, String name, String value) {
        address.append(address.indexOf("?") < 0 ? '?' : '&').append(name).append('=');
        address.append(URLEncoder.encode(value, StandardCharsets.UTF_8));
    }

    private void loadExtensions(DuckDbConnection connection) throws DatabaseException {
        for (String extension : request.list(DuckDbAdapter.EXTENSION)) {
            String name = DuckDbDialect.literal(extension);
            try {
                boolean builtIn = !connection
                        .rows("select extension_name from duckdb_extensions()"
                                + " where install_mode = 'STATICALLY_LINKED' and extension_name = lower(" + name + ")")
                        .isEmpty();
                if (!builtIn) {
                    connection.run((request.flag(DuckDbAdapter.FORCE_INSTALL) ? "force install " : "install ") + name);
                }
                connection.run("load " + name);
            } catch (DatabaseException e) {
                throw failed("cannot load the extension " + extension, e);
            }
        }
    }

    private void attach(DuckDbConnection connection, boolean useFirst) throws DatabaseException {
        for (Target target : databases) {
            if (target.kind() == Target.Kind.LAKE) {
                String name = DuckLake.attach(connection, target, request);
                if (useFirst && target.equals(databases.get(0))) {
                    connection.run("use " + DuckDbDialect.name(name));
                }
                continue;
            }
            String mode =
                    !request.readOnly() ? "" : target.kind() == Target.Kind.MEMORY ? " (read_write)" : " (read_only)";
            try {
                connection.run("attach " + DuckDbDialect.literal(address(target)) + mode);
            } catch (DatabaseException e) {
                throw Target.cannotOpen(target.location(), DuckDbErrors.ofOpening(e));
            }
        }
    }

    private List<FileSet> find(DataFiles files) throws DatabaseException {
        try {
            return files.find(dataFiles, System.in);
        } catch (AdbcException e) {
            throw FileOptions.translate(e);
        }
    }

    private void exposeDataFiles(
            DataFiles files, List<FileSet> found, DuckDbConnection connection, AdbcConnection driver, boolean temporary)
            throws DatabaseException {
        if (dataFiles.isEmpty()) {
            return;
        }
        Set<String> taken = new HashSet<>();
        if (temporary) {
            connection.expectTemporaryObjects();
            connection.rows("select name from (show tables)").forEach(row -> taken.add(folded(row.get(0))));
        }
        try {
            for (FileSet file : found) {
                String stem = file.relationName();
                String name = stem;
                for (int n = 2; !taken.add(folded(name)); n++) {
                    name = stem + "_" + n;
                }
                if (!name.equals(stem)) {
                    request.note(file.name() + " is the relation " + name + ", because the name " + stem + " is taken");
                }
                files.expose(driver, file, name, temporary);
            }
            files.checkTypesWereUsed();
        } catch (AdbcException e) {
            throw FileOptions.translate(e);
        }
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static DatabaseException failed(String step, DatabaseException cause) {
        return new DatabaseException(DatabaseException.Kind.CONNECTION, step + ": " + cause.getMessage());
    }
}
