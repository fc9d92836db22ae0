package dev.pintail.cli.copy;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.embedded.files.DataFiles;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * The two ends of a copy, before either is opened. The target is a database or else files.
 *
 * @param sourceIsFile whether the source is data files or stdin, and so has one relation
 */
record Ends(
        ConnectionPlan source,
        boolean sourceIsFile,
        @Nullable ConnectionPlan database,
        @Nullable FileEnd files) {
    private static final String MEMORY_LIMIT = "memory-limit";

    static Ends of(ParseResult parsed, EndFlags flags, Console console, Consumer<String> notes)
            throws CommandFailure, ConfigException, DatabaseException {
        List<String> ends = EndFlags.ends(parsed);
        String from = ends.get(0);
        String to = ends.get(1);
        Map<String, List<String>> given = flags.given(parsed);
        ConnectionPlan source = flags.plan(parsed, "--", from);
        boolean fromFile = DataFiles.isDataFile(from) || parsed.hasMatchedOption("--input-format");
        FileEnd files = flags.namesTargetAdapter(parsed) ? null : FileFlags.target(parsed, from, to, console, notes);
        given.putAll(FileFlags.forSource(parsed, from, fromFile, files != null));
        source = limited(EndFlags.take(source, "--", given), parsed);
        ConnectionPlan database = null;
        if (files == null) {
            database = EndFlags.take(flags.plan(parsed, EndFlags.TO, to), EndFlags.TO, given);
            database = limited(EndFlags.take(database, "--", given), parsed);
        }
        if (!given.isEmpty()) {
            throw CommandFailure.usage(given.keySet().iterator().next() + " is an option of neither end of this copy");
        }
        return new Ends(source.onlyLooking(), fromFile, database, files);
    }

    private static ConnectionPlan limited(ConnectionPlan plan, ParseResult parsed) throws DatabaseException {
        Map<String, List<String>> given = new HashMap<>();
        Flags.text(parsed, "--" + MEMORY_LIMIT).ifPresent(size -> given.put("--" + MEMORY_LIMIT, List.of(size)));
        return EndFlags.take(plan, "--", given);
    }

    boolean sourceIsStdin() {
        return source.request().targets().equals(List.of(DataFiles.STDIN));
    }

    boolean takesOneTable() {
        return files != null && !files.isFolder();
    }

    /** Whether both ends are one database file, which must then be opened once. */
    boolean shareAFile() throws DatabaseException, IOException {
        Path from = source.file().orElse(null);
        Path to = database == null ? null : database.file().orElse(null);
        return from != null && to != null && Files.exists(from) && Files.exists(to) && Files.isSameFile(from, to);
    }

    /** The target's database file, if it is not there yet. */
    Optional<Path> newFile() throws DatabaseException {
        return database == null ? Optional.empty() : database.file().filter(file -> Files.notExists(file));
    }

    /** A dry run creates no file, and asks an empty database in memory instead. */
    ConnectionPlan databaseFor(boolean dryRun) throws DatabaseException {
        ConnectionPlan plan = Objects.requireNonNull(database);
        if (!dryRun) {
            return plan;
        }
        return newFile().isPresent()
                ? new ConnectionPlan(plan.adapter(), ConnectRequest.of(List.of()))
                : plan.onlyLooking();
    }
}
