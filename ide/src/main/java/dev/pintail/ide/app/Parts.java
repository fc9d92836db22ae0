package dev.pintail.ide.app;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.run.Finished;
import dev.pintail.ide.catalog.MenuItem;
import dev.pintail.ide.debug.Faults;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.file.TabFiles;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.state.Saved;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Slot;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.CatalogNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the wiring of a feature may reach. UI thread only. */
final class Parts {
    final Shell shell;
    final Editors editors;
    final TabFiles files;
    final Desk desk;
    final EventLoop loop;
    final Connections connections;
    final Faults faults;
    /** Each hears every statement that has run, on any connection. */
    final List<BiConsumer<Database, Finished>> onStatement = new ArrayList<>();
    /** Each hears of every new grid, and may attach a companion to it. */
    final List<Consumer<Grid>> onGrid = new ArrayList<>();

    /** Each runs as the IDE ends, before the workers stop. */
    final List<Runnable> onClose = new ArrayList<>();
    /** Each may add rows to the menu of a catalog node. */
    final List<BiFunction<Database, CatalogNode, List<MenuItem>>> catalogMenu = new ArrayList<>();

    /** The open connections, the first one first. */
    final Map<Database, Station> stations = new LinkedHashMap<>();

    private @Nullable Saved saved;

    Parts(Shell shell, Editors editors, EventLoop loop, Station.Observer runs) {
        this.shell = shell;
        this.editors = editors;
        this.loop = loop;
        files = new TabFiles(editors, shell);
        connections = new Connections(this, runs);
        faults = new Faults(shell, stations.keySet());
        desk = new Desk(editors, new Slot(() -> station().results), new Slot(() -> station().catalog), loop);
    }

    /** History, saved queries and parameter values. */
    Saved saved() {
        if (saved == null) {
            saved = new Saved(shell, this::warn);
        }
        return saved;
    }

    /** Shows words among the messages of the connection in sight, where they stay until its next run, and as a notice if those are hidden. */
    void warn(String words) {
        station().results.addNotice("•", Role.WARNING, words);
        if (!desk.showsResults() || station().results.grid().isPresent()) {
            shell.notices().show(words, Role.WARNING);
        }
    }

    /** That of the tab in sight. */
    Station station() {
        return Objects.requireNonNull(stations.get(editors.current().connection()));
    }

    /** What the open connections have opened. */
    List<ConnectionPlan> plans() {
        return stations.keySet().stream()
                .map(database -> database.destination().plan())
                .toList();
    }

    /** Absent once the connection is closed. */
    Optional<Station> stationOf(Database database) {
        return Optional.ofNullable(stations.get(database));
    }

    /** Puts text at the cursor of the tab in sight, and goes there. */
    void insert(String text) {
        desk.focus.set(desk.editor);
        editors.current().buffer().insert(text);
    }

    /** Shows text in a new tab, and goes there. It is not run. */
    void openTab(String text) {
        editors.open(text);
        desk.focus.set(desk.editor);
    }
}
