package dev.pintail.ide.state;

import dev.pintail.core.run.Finished;
import dev.pintail.core.state.HistoryEntry;
import dev.pintail.core.state.SavedBuffer;
import dev.pintail.core.state.SavedQuery;
import dev.pintail.core.state.SavedState;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** The saved state as the UI thread uses it: nothing here waits for the disk, until {@link #close}. */
public final class Saved {
    private static final Workers.Lane LANE = new Workers.Lane("state");
    private static final long RETRY_SECONDS = 5;

    private final Shell shell;
    private final Consumer<String> warn;
    private final SavedState state;
    /** The values given in this session, of which the secret ones and the nulls are nowhere else. */
    private final Map<Database, Map<String, Optional<String>>> given = new HashMap<>();

    private List<SavedQuery> queries = List.of();
    private boolean flushing;
    private boolean changedSince;
    private boolean failing;

    /** {@code warn} shows words until the user has had time to read them. */
    public Saved(Shell shell, Consumer<String> warn) {
        this.warn = warn;
        this.shell = shell;
        state = new SavedState(
                shell.settings().stateFolder(), notice -> shell.ui().post(() -> warn.accept(notice)));
    }

    /** The saved queries as last read, in the order of their names. */
    public List<SavedQuery> queries() {
        return queries;
    }

    /** Reads the saved queries again, since another Pintail may have changed them. */
    public void queries(Consumer<List<SavedQuery>> then) {
        read(state::queries, queries, fresh -> {
            queries = fresh;
            then.accept(fresh);
        });
    }

    void saveQuery(SavedQuery query, Runnable then) {
        state.saveQuery(query);
        queries(fresh -> then.run());
    }

    void deleteQuery(String name, Runnable then) {
        state.deleteQuery(name);
        queries(fresh -> then.run());
    }

    /** Gives the values that parameters last had on this connection, by name; empty is null. The answer always comes. */
    public void parameters(Database database, Consumer<Map<String, Optional<String>>> then) {
        read(() -> state.parameters(database.destination().plan()), Map.<String, String>of(), stored -> {
            Map<String, Optional<String>> all = new HashMap<>();
            stored.forEach((name, text) -> all.put(name, Optional.of(text)));
            all.putAll(given.getOrDefault(database, Map.of()));
            then.accept(all);
        });
    }

    /** A secret or a null is remembered until Pintail ends, and any other value for good. */
    public void remember(Database database, Map<String, String> texts, Set<String> nulls) {
        Map<String, Optional<String>> known = given.computeIfAbsent(database, first -> new HashMap<>());
        texts.forEach((name, text) -> known.put(name, Optional.of(text)));
        nulls.forEach(name -> known.put(name, Optional.empty()));
        state.remember(database.destination().plan(), texts);
        flush();
    }

    public void record(Database database, Finished statement) {
        state.record(
                database.destination().plan(),
                new HistoryEntry(
                        Instant.now(), statement.sql(), statement.outcome(), statement.rows(), statement.nanos()));
        flush();
    }

    void history(Database database, Consumer<List<HistoryEntry>> then) {
        read(() -> state.history(database.destination().plan()), List.of(), then);
    }

    /** Gives the tabs that earlier Pintails left, after {@code prepare} has made them ready on a worker. */
    <T> void adoptBuffers(Function<List<SavedBuffer>, T> prepare, Consumer<T> then) {
        shell.workers().submit(LANE, () -> prepare.apply(state.adoptBuffers()), then, this::failed);
    }

    void saveBuffers(List<SavedBuffer> tabs, boolean dropAdopted) {
        state.saveBuffers(tabs, dropAdopted);
        flush();
    }

    private <T> void read(Callable<T> question, T otherwise, Consumer<T> then) {
        shell.workers().submit(LANE, question, then, failure -> {
            failed(failure);
            then.accept(otherwise);
        });
    }

    private void flush() {
        changedSince = flushing;
        if (flushing) {
            return;
        }
        flushing = true;
        shell.workers()
                .submit(
                        LANE,
                        () -> {
                            state.flush();
                            return true;
                        },
                        written -> {
                            flushing = false;
                            failing = false;
                            if (changedSince) {
                                flush();
                            }
                        },
                        failure -> {
                            failed(failure);
                            CompletableFuture.delayedExecutor(RETRY_SECONDS, TimeUnit.SECONDS, shell.ui()::post)
                                    .execute(() -> {
                                        flushing = false;
                                        flush();
                                    });
                        });
    }

    /** Whether the tabs should come back at the next start, and will not. */
    public boolean losesTabs() {
        return failing || state.isNewer();
    }

    private void failed(Throwable failure) {
        if (!failing) {
            String cause = failure instanceof AccessDeniedException
                    ? "permission denied"
                    : failure instanceof FileAlreadyExistsException ? "it is not a folder" : Database.describe(failure);
            warn.accept("Tabs and history cannot be saved"
                    + shell.settings()
                            .stateFolder()
                            .map(folder -> " in " + folder)
                            .orElse("") + ": " + cause);
        }
        failing = true;
    }

    /** Waits until all changes are written, or cannot be. */
    public void close() {
        try {
            state.close();
        } catch (IOException e) {
            // The terminal is gone. An earlier failure was shown, and quitting asked first.
            failing = true;
        }
    }
}
