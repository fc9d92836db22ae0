package dev.pintail.cli.copy;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.StopGuard;
import dev.pintail.cli.console.ClosedPipe;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.copy.Selection.Item;
import dev.pintail.cli.print.Listing;
import dev.pintail.core.Session;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.copy.Copy;
import dev.pintail.core.copy.CopyOptions;
import dev.pintail.core.copy.Extract;
import dev.pintail.core.copy.TableTarget;
import dev.pintail.core.copy.Target;
import dev.pintail.data.text.Quantities;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;

/** One {@code pintail copy} from connecting to its exit code. A table that fails does not stop the others. */
final class CopyJob {
    private final Ends ends;
    private final Selection selection;
    private final CopyOptions options;
    private final ProgressBar progress;
    private final Console console;
    private final List<String> arrived = new ArrayList<>();
    private final Listing plans = new Listing("table", "column", "source_type", "target_type");

    CopyJob(Ends ends, Selection selection, CopyOptions options, ProgressBar progress, Console console) {
        this.ends = ends;
        this.selection = selection;
        this.options = options;
        this.progress = progress;
        this.console = console;
    }

    ExitCode run(boolean dryRun) throws CommandFailure, DatabaseException, IOException {
        Optional<Path> created = dryRun ? Optional.empty() : ends.newFile();
        boolean shared = ends.shareAFile();
        try (StopGuard guard = new StopGuard(console);
                BufferAllocator allocator = new RootAllocator();
                Session source = shared
                        ? Session.open(ends.databaseFor(dryRun), allocator, options.notes())
                        : openSource(allocator)) {
            List<Item> items = selection.items(source);
            if (shared || ends.database() == null) {
                return copyAll(items, source, source, dryRun, allocator, guard);
            }
            Session target = Session.open(ends.databaseFor(dryRun), allocator, options.notes());
            try (target) {
                return copyAll(items, source, target, dryRun, allocator, guard);
            } finally {
                if (created.isPresent() && arrived.isEmpty()) {
                    Files.deleteIfExists(created.get());
                }
            }
        }
    }

    /** A query that changes its source would do so in a dry run too, and would not be undone with the target. */
    private Session openSource(BufferAllocator allocator) throws DatabaseException {
        ConnectionPlan plan = ends.source();
        if (selection.query() != null && !ends.sourceIsFile()) {
            try {
                return Session.open(
                        new ConnectionPlan(plan.adapter(), plan.request().withReadOnly(true)),
                        allocator,
                        options.notes());
            } catch (DatabaseException e) {
                if (e.kind() != DatabaseException.Kind.USAGE) {
                    throw e;
                }
            }
        }
        return Session.open(plan, allocator, options.notes());
    }

    private ExitCode copyAll(
            List<Item> items,
            Session source,
            Session target,
            boolean dryRun,
            BufferAllocator allocator,
            StopGuard guard)
            throws IOException {
        ExitCode code = ExitCode.SUCCESS;
        for (Item item : items) {
            try {
                Extract extract = selection.extract(source, item);
                FileEnd files = ends.files();
                Target into = files == null
                        ? new TableTarget(target, item.table())
                        : files.target(item.table().table(), dryRun);
                Copy copy = new Copy(extract, into, options, allocator);
                guard.watch(copy::cancel);
                if (dryRun) {
                    copy.plan()
                            .forEach(line -> plans.add(
                                    item.table().table(), line.column(), line.sourceType(), line.targetType()));
                } else {
                    execute(copy, extract, item);
                }
            } catch (DatabaseException | IOException e) {
                progress.stop();
                if (e instanceof IOException failure && ClosedPipe.caused(failure)) {
                    return ExitCode.SUCCESS;
                }
                CommandFailure failure = guard.reason().orElseGet(() -> CommandFailure.of(e));
                console.error((items.size() > 1 ? item.name() + ": " : "") + failure.getMessage(), failure);
                code = failure.exitCode();
                if (code != ExitCode.FAILED) {
                    break;
                }
            }
        }
        if (dryRun && (code == ExitCode.SUCCESS || items.size() > 1)) {
            plans.printTable(console);
        } else if (items.size() > 1) {
            sumUp(items);
        }
        return code;
    }

    private void execute(Copy copy, Extract extract, Item item) throws DatabaseException, IOException {
        long start = System.nanoTime();
        progress.follow(copy, extract::estimatedRows);
        Copy.Result result = copy.execute();
        progress.stop();
        arrived.add(item.name());
        result.changed()
                .forEach((column, count) -> console.note("column \"" + column + "\": "
                        + Quantities.count(count, "value") + (count == 1 ? " was" : " were") + " rounded"));
        FileEnd files = ends.files();
        console.note(
                "copied " + Quantities.count(result.rows(), "row") + " (" + Quantities.size(result.bytes()) + ") to "
                        + (files == null
                                ? item.table().table()
                                : files.describe(item.table().table())) + " in "
                        + Quantities.duration(System.nanoTime() - start) + (options.verify() ? ", verified" : ""));
    }

    private void sumUp(List<Item> items) {
        List<String> missing = items.stream()
                .map(Item::name)
                .filter(name -> !arrived.contains(name))
                .toList();
        console.note(
                missing.isEmpty()
                        ? "all " + items.size() + " tables arrived"
                        : arrived.size() + " of " + items.size() + " tables arrived"
                                + (arrived.isEmpty() ? "" : " (" + String.join(", ", arrived) + ")")
                                + "; not copied: " + String.join(", ", missing));
    }
}
