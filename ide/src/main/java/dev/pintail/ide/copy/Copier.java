package dev.pintail.ide.copy;

import dev.pintail.core.Session;
import dev.pintail.core.copy.Copy;
import dev.pintail.core.copy.CopyOptions;
import dev.pintail.core.copy.Target;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.dialog.Progress;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs one copy at a time, under a dialog that keeps other statements off both its connections. UI thread only. */
public final class Copier {
    private static final Workers.Lane LANE = new Workers.Lane("copy");

    /**
     * What to copy, and where to.
     *
     * @param database the target's, or the source's for a file
     */
    record Order(
            CopySource source,
            Database database,
            String targetName,
            TargetMaker target,
            Runnable onWritten,
            boolean toTable) {}

    /** Called on a worker, with the session of the order's database. */
    interface TargetMaker {
        Target make(Session session, Consumer<String> notes) throws IOException;
    }

    private final Shell shell;
    private volatile @Nullable Copy copy;
    private volatile boolean cancelled;
    private @Nullable Progress progress;

    public Copier(Shell shell) {
        this.shell = shell;
    }

    /** {@code onFailure} gets the cause in words, after which the target is as it was. */
    void start(Order order, Function<Consumer<String>, CopyOptions> options, Consumer<String> onFailure) {
        copy = null;
        cancelled = false;
        order.database().setCopying(order.toTable());
        showProgress(order);
        long start = shell.ui().nanoTime();
        Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
        CopyOptions chosen = options.apply(notes::add);
        Consumer<Copy.Result> copied = result -> {
            end(order);
            order.onWritten().run();
            String took = Quantities.duration(shell.ui().nanoTime() - start);
            result.changed().forEach((column, count) -> notes.add(rounding(column, count)));
            String words = Quantities.count(result.rows(), "row") + " to " + order.targetName() + " in " + took;
            shell.dialog().tell("Copied", withNotes(words + (chosen.verify() ? ", verified." : "."), notes));
        };
        Consumer<Throwable> failed = failure -> {
            end(order);
            if (cancelled) {
                shell.dialog().tell("Copy cancelled", withNotes("Nothing was committed.", notes));
            } else {
                onFailure.accept(Database.describe(failure));
            }
        };
        CopySource source = order.source();
        Database from = source.database();
        Consumer<Target> run = target -> from.submit(
                source.runsQuery() ? Workers.Lane.QUERY : LANE,
                session -> execute(new Copy(source.extract().run(session), target, chosen, from.allocator())),
                copied,
                failed);
        order.database()
                .submit(
                        order.toTable() ? Workers.Lane.QUERY : LANE,
                        session -> order.target().make(session, notes::add),
                        run,
                        failed);
    }

    private static String rounding(String column, long count) {
        return "column \"" + column + "\": " + Quantities.count(count, "value") + " rounded";
    }

    private Copy.Result execute(Copy next) throws DatabaseException, IOException {
        copy = next;
        if (cancelled) {
            next.cancel();
        }
        return next.execute();
    }

    private static String withNotes(String text, Set<String> notes) {
        return text + List.copyOf(notes).stream().map(note -> "\n• " + note).collect(Collectors.joining());
    }

    /** Escape shows it again, since the connections are not free until the copy has stopped. */
    private void showProgress(Order order) {
        Progress shown =
                new Progress("Copying", "To " + order.targetName(), this::state, () -> fraction(order.source()), () -> {
                    cancel();
                    showProgress(order);
                });
        progress = shown;
        shell.dialog().ask(shown);
    }

    private void end(Order order) {
        order.database().setCopying(false);
        shell.dialog().withdraw(Objects.requireNonNull(progress));
    }

    private String state() {
        Copy running = copy;
        if (cancelled || running == null) {
            return cancelled ? "Cancelling…" : "Starting…";
        }
        return (running.isVerifying() ? "Verifying " : "") + Quantities.count(running.rows(), "row") + " · "
                + Quantities.size(running.bytes());
    }

    private double fraction(CopySource source) {
        Copy running = copy;
        long total = source.rows().getAsLong();
        return running == null || running.isVerifying() || total <= 0 ? -1 : (double) running.rows() / total;
    }

    /** Does not wait. */
    public void cancel() {
        cancelled = true;
        Copy running = copy;
        if (running != null) {
            running.cancel();
        }
    }
}
