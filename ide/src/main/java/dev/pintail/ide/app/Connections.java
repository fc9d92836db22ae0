package dev.pintail.ide.app;

import dev.pintail.core.Session;
import dev.pintail.ide.connect.Place;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Progress;
import dev.pintail.ide.dialog.SecretQuestion;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Destination;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.DatabaseException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens and closes the connections, each of which has a {@link Station}. UI thread only. */
final class Connections {
    private static final String REFUSED = "Cannot connect";

    private final Parts parts;
    private final Shell shell;
    private final Station.Observer observer;
    /** Completes when the IDE closes, which releases a worker that waits for the user. */
    private final CompletableFuture<Optional<String>> closed = new CompletableFuture<>();

    Connections(Parts parts, Station.Observer observer) {
        this.parts = parts;
        this.shell = parts.shell;
        this.observer = observer;
    }

    /** Gives it a station. It connects once it is {@linkplain #wake woken}. */
    Station add(Database database) {
        Station station = new Station(database, shell, observer);
        parts.stations.put(database, station);
        database.submit(Workers.Lane.QUERY, Session::dialect, exact -> moveTabs(database, database), failure -> {});
        return station;
    }

    /** The connection of a tab from an earlier run. */
    Database restore(Destination destination, String address) {
        for (Database database : parts.stations.keySet()) {
            if (database.address().equals(address)) {
                return database;
            }
        }
        return add(new Database(destination, address, shell.workers())).database;
    }

    /** Starts connecting. Only whoever {@linkplain Station#wake woke} its station may. */
    void connect(Database database, Consumer<Throwable> onFailure) {
        database.connect(
                note -> shell.ui()
                        .post(() -> parts.stationOf(database)
                                .ifPresent(station -> station.results.addNotice("•", Role.WARNING, note))),
                this::askSecret,
                onFailure);
    }

    /** Connects a restored tab's database, or gives the tab the connection that already has its file open. */
    void wake(Station station) {
        Database database = station.database;
        if (station.wake()) {
            locate(
                    database::destination,
                    database,
                    (place, twin) -> {
                        if (twin == null) {
                            connect(database, failure -> showRefusal(station, failure));
                        } else {
                            drop(station, twin, () -> {});
                            if (!sameAccess(twin, place)) {
                                shell.dialog()
                                        .tell(
                                                "This tab has another connection",
                                                "It was on "
                                                        + place.destination().label() + ", whose file is now open as "
                                                        + twin.destination().label() + ".");
                            }
                        }
                    },
                    failure -> connect(database, refusal -> showRefusal(station, refusal)));
        }
    }

    private void showRefusal(Station station, Throwable failure) {
        station.results.fail(
                Database.describe(failure) + "\n" + shell.commands().spellKey("connect") + " connects again.", null);
    }

    /** Called on a worker, which it holds until the user answers. */
    private Optional<String> askSecret(String question) {
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        shell.ui().post(() -> shell.dialog().ask(new SecretQuestion(question, answer::complete)));
        return answer.applyToEither(closed, secret -> secret).join();
    }

    /** Hands over a connection that was chosen, after trying it again if it had failed. */
    void use(Database database, Consumer<Database> then) {
        Station station = parts.stationOf(database).orElse(null);
        if (station != null) {
            wake(station);
            then.accept(database.isRefused() ? reconnect(station) : database);
        }
    }

    /** Hands over the connection to a target once it is open. If that fails, it says why and leaves nothing behind. */
    void open(String target, Consumer<Database> then) {
        locate(
                () -> shell.settings().directory().find(target),
                null,
                (place, twin) -> {
                    if (twin != null && !sameAccess(twin, place)) {
                        shell.dialog()
                                .tell(
                                        REFUSED,
                                        "It is already open as "
                                                + twin.destination().label() + ". Close that connection first.");
                    } else if (twin != null) {
                        use(twin, then);
                    } else if (place.isNew()) {
                        shell.dialog()
                                .ask(new Choices(
                                        "New database",
                                        place.file().orElseThrow() + " does not exist.",
                                        List.of(
                                                new Choices.Choice("Make it", () -> open(place, then)),
                                                new Choices.Choice("Cancel", () -> {}))));
                    } else {
                        open(place, then);
                    }
                },
                this::refuse);
    }

    private static boolean sameAccess(Database open, Place wanted) {
        return open.destination().plan().request().readOnly()
                == wanted.destination().plan().request().readOnly();
    }

    private void refuse(Throwable failure) {
        shell.dialog().tell(REFUSED, Database.describe(failure));
    }

    private interface Located {
        void at(Place place, @Nullable Database twin);
    }

    /** Finds a place, and the connection that already serves it. For one that is {@code waking}, only those awake count. */
    private void locate(
            Callable<Destination> find, @Nullable Database waking, Located then, Consumer<Throwable> onFailure) {
        List<Database> others = parts.stations.values().stream()
                .filter(station -> station.database != waking && (waking == null || station.isAwake()))
                .map(station -> station.database)
                .toList();
        shell.workers()
                .<Runnable>submit(
                        Workers.Lane.FILES,
                        () -> {
                            Place place = Place.of(find.call());
                            for (Database other : others) {
                                if (place.isSameAs(Place.of(other.destination()))) {
                                    return () -> then.at(place, parts.stations.containsKey(other) ? other : null);
                                }
                            }
                            return () -> then.at(place, null);
                        },
                        Runnable::run,
                        onFailure);
    }

    private void open(Place place, Consumer<Database> then) {
        Station station = add(new Database(place.destination(), place.address(), shell.workers()));
        Database database = station.database;
        Runnable abandon = () -> drop(station, database, () -> {});
        Progress waiting = new Progress("Connecting", place.destination().label(), () -> "", () -> -1, abandon);
        shell.dialog().ask(waiting);
        station.wake();
        connect(database, failure -> {
            if (parts.stations.containsKey(database)) {
                shell.dialog().withdraw(waiting);
                abandon.run();
                refuse(failure);
            }
        });
        database.submit(
                Workers.Lane.QUERY,
                Session::dialect,
                dialect -> {
                    if (parts.stations.containsKey(database)) {
                        shell.dialog().withdraw(waiting);
                        then.accept(database);
                    }
                },
                failure -> {});
    }

    /** Closes a station's connection and makes a new one, in the same mode, for its tabs. An open transaction is rolled back. */
    Database reconnect(Station old) {
        Station fresh = add(new Database(old.database.destination(), old.database.address(), shell.workers()));
        fresh.wake();
        fresh.transactions.inherit(old.transactions);
        drop(old, fresh.database, () -> connect(fresh.database, failure -> showRefusal(fresh, failure)));
        return fresh.database;
    }

    /** Closes a station's connection, and gives its tabs to the heir. An open transaction is rolled back. */
    void drop(Station station, Database heir, Runnable then) {
        if (parts.stations.remove(station.database) == null) {
            return;
        }
        moveTabs(station.database, heir);
        station.runner.cancel();
        station.results.clear();
        station.database.disconnect(station.runner::close, then, failure -> {
            shell.notices().show("While closing: " + Database.describe(failure), Role.WARNING);
            then.run();
        });
    }

    private void moveTabs(Database from, Database to) {
        parts.editors.all().stream().filter(tab -> tab.connection() == from).forEach(tab -> tab.moveTo(to));
    }

    /** Cancels the runs, and every question for a password. */
    void stop() {
        closed.complete(Optional.empty());
        parts.stations.values().forEach(station -> station.runner.cancel());
    }

    /** Stop the workers first. One that fails to close keeps no other open. */
    void close() throws DatabaseException {
        DatabaseException first = null;
        for (Station station : parts.stations.values()) {
            try {
                station.runner.close();
                station.database.close();
            } catch (DatabaseException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
