package dev.pintail.core.state;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.MaskedSql;
import dev.pintail.core.connect.Secrets;
import dev.pintail.sql.SqlSecrets;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What outlives the process: history, tabs, saved queries and parameter values. Secrets are masked on the way in. What
 * belongs to a database that does not outlive its connection is kept in memory only.
 *
 * <p>The methods that throw nothing only queue a change, never wait, and may be called from any thread. The others
 * first write what is queued. A change that could not be written stays queued.
 */
public final class SavedState implements AutoCloseable {
    /** A change to the rows of one connection id, which is empty for what all connections share. */
    @FunctionalInterface
    private interface Edit {
        void apply(Transaction file, String connection) throws SQLException;
    }

    private record Change(@Nullable ConnectionPlan plan, Edit edit) {}

    private record Tabs(List<SavedBuffer> all, boolean dropAdopted) {}

    private record Place(StateFile file, String connection) {}

    private final @Nullable Path folder;
    private final StateFile lasting;
    private final StateFile passing;
    private final BufferTable buffers = new BufferTable();
    private final Queue<Change> queued = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Tabs> queuedBuffers = new AtomicReference<>();
    private final IdentityHashMap<ConnectionPlan, Place> places = new IdentityHashMap<>();
    private @Nullable Seats seats;

    /**
     * Opens nothing yet.
     *
     * @param folder absent to keep everything in memory
     * @param notices hears, on the calling thread, that the file was set aside or cannot be used
     */
    public SavedState(Optional<Path> folder, Consumer<String> notices) {
        this.folder = folder.orElse(null);
        lasting = new StateFile(this.folder, notices);
        passing = new StateFile(null, notices);
    }

    public void record(ConnectionPlan plan, HistoryEntry entry) {
        queued.add(new Change(
                plan,
                (file, connection) -> HistoryTable.add(
                        file,
                        connection,
                        entry,
                        sql -> Secrets.of(plan).redactStrings(MaskedSql.of(sql).text()))));
    }

    /** The newest first. */
    public synchronized List<HistoryEntry> history(ConnectionPlan plan) throws IOException {
        flush();
        Place place = placeOf(plan);
        return place.file().transact(file -> HistoryTable.of(file, place.connection()));
    }

    /** Replaces the query of that name, if there is one. */
    public void saveQuery(SavedQuery query) {
        queued.add(new Change(
                null,
                (file, none) -> file.update(
                        "insert or replace into queries values (?, ?)",
                        query.name(),
                        MaskedSql.of(query.sql()).text())));
    }

    public void deleteQuery(String name) {
        queued.add(new Change(null, (file, none) -> file.update("delete from queries where name = ?", name)));
    }

    /** In the order of their names. */
    public synchronized List<SavedQuery> queries() throws IOException {
        flush();
        return lasting.transact(file -> file.query(
                "select name, sql from queries order by name collate nocase",
                row -> new SavedQuery(row.getString(1), row.getString(2))));
    }

    /** Keeps the values, apart from those whose name or text shows a secret. */
    public void remember(ConnectionPlan plan, Map<String, String> parameters) {
        Map<String, String> values = Map.copyOf(parameters);
        queued.add(new Change(plan, (file, connection) -> {
            for (Map.Entry<String, String> one : values.entrySet()) {
                String value = one.getValue();
                if (!SqlSecrets.isSecretItself(one.getKey())
                        && Secrets.of(plan).redact(value).equals(value)) {
                    file.update("insert or replace into parameters values (?, ?, ?)", connection, one.getKey(), value);
                }
            }
        }));
    }

    public synchronized Map<String, String> parameters(ConnectionPlan plan) throws IOException {
        flush();
        Place place = placeOf(plan);
        return place
                .file()
                .transact(file -> file.query(
                        "select name, value from parameters where connection = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        place.connection()))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Takes over the tabs of every Pintail that has ended. They stay in the file until {@link #saveBuffers} drops them. */
    public synchronized List<SavedBuffer> adoptBuffers() throws IOException {
        if (folder == null) {
            return List.of();
        }
        Seats running = seats(folder);
        return lasting.transact(file -> BufferTable.adopt(file, running));
    }

    /**
     * Replaces this process's tabs, and touches no other's.
     *
     * @param dropAdopted true once the adopted tabs are among these, or were closed
     */
    public void saveBuffers(List<SavedBuffer> tabs, boolean dropAdopted) {
        queuedBuffers.set(new Tabs(List.copyOf(tabs), dropAdopted));
    }

    /** Whether there is a file, but of a format that must be left alone. Any thread may ask. */
    public boolean isNewer() {
        return folder != null && lasting.isInMemory();
    }

    /** Writes what is queued. */
    public synchronized void flush() throws IOException {
        Tabs tabs = queuedBuffers.get();
        if (tabs != null && folder != null) {
            buffers.replace(lasting, seats(folder).mine(), tabs.all(), tabs.dropAdopted());
            queuedBuffers.compareAndSet(tabs, null);
        }
        for (Change first = queued.peek(); first != null; first = queued.peek()) {
            StateFile target = placeOf(first.plan()).file();
            List<Change> batch = queued.stream()
                    .takeWhile(change -> placeOf(change.plan()).file().equals(target))
                    .limit(HistoryTable.KEPT)
                    .toList();
            target.transact(file -> {
                for (Change change : batch) {
                    change.edit().apply(file, placeOf(change.plan()).connection());
                }
                return true;
            });
            batch.forEach(written -> queued.remove());
        }
    }

    private Seats seats(Path home) throws IOException {
        if (seats == null) {
            seats = new Seats(home);
        }
        return seats;
    }

    private Place placeOf(@Nullable ConnectionPlan plan) {
        if (plan == null) {
            return new Place(lasting, "");
        }
        Place place = places.get(plan);
        if (place == null) {
            place = plan.id().map(id -> new Place(lasting, id)).orElse(new Place(passing, "memory " + places.size()));
            places.put(plan, place);
        }
        return place;
    }

    /** Writes what is queued, and leaves the tabs to the next Pintail. */
    @Override
    public synchronized void close() throws IOException {
        try (lasting;
                passing) {
            flush();
        } finally {
            if (seats != null) {
                seats.close();
            }
        }
    }
}
