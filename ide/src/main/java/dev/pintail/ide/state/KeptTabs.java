package dev.pintail.ide.state;

import dev.pintail.core.state.SavedBuffer;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.FileLink;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.editor.TabState;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Destination;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Brings the tabs of earlier runs back, and saves the tabs soon after each change. UI thread only. */
public final class KeptTabs {
    /** With the time that writing takes, this is the typing that a killed process loses. */
    private static final long DELAY_MILLIS = 500;

    private final Shell shell;
    private final Editors editors;
    private final Saved saved;
    private Map<EditorPane, String> ids = Map.of();
    private boolean changed;
    private boolean restored;

    public KeptTabs(Shell shell, Editors editors, Saved saved) {
        this.shell = shell;
        this.editors = editors;
        this.saved = saved;
    }

    /** {@code connections} gives the database of an address, which need not be open yet. */
    public void start(BiFunction<Destination, String, Database> connections, Consumer<String> warn) {
        Database first = editors.current().connection();
        editors.onChange(this::schedule);
        if (!editors.current().isEmpty()) {
            schedule();
        }
        saved.adoptBuffers(buffers -> EarlierTabs.of(buffers, shell.settings().directory()), earlier -> {
            restore(earlier.tabs(), first, connections);
            restored = true;
            if (!earlier.tabs().isEmpty() || !earlier.notes().isEmpty()) {
                schedule();
            }
            earlier.notes().forEach(warn);
        });
    }

    /** The tab in sight stays one on the connection that the user named, so that starting opens no other. */
    private void restore(
            List<EarlierTabs.Tab> all, Database first, BiFunction<Destination, String, Database> connections) {
        List<EarlierTabs.Tab> tabs = all.stream().filter(tab -> !isOpen(tab)).toList();
        int inSight = -1;
        for (int i = 0; i < tabs.size(); i++) {
            inSight = tabs.get(i).destination() == null
                            && (inSight < 0 || tabs.get(i).active())
                    ? i
                    : inSight;
        }
        List<TabState> states = new ArrayList<>();
        for (EarlierTabs.Tab tab : tabs) {
            Destination destination = tab.destination();
            // Tabs of several Pintails may have had the same number.
            boolean numbered = tab.name().matches("Tab \\d+");
            states.add(new TabState(
                    tab.document(),
                    tab.selection(),
                    numbered ? "" : tab.name(),
                    tab.file(),
                    tab.unsaved(),
                    destination == null ? first : connections.apply(destination, tab.address()),
                    states.size() == inSight));
        }
        if (inSight < 0 && !states.isEmpty() && editors.current().isEmpty()) {
            states.add(new TabState(Document.of(""), Selection.at(0), "", Optional.empty(), false, first, true));
        }
        editors.restore(states);
    }

    /** As the first query of the example is, at every start. */
    private boolean isOpen(EarlierTabs.Tab tab) {
        return tab.destination() == null
                && editors.all().stream()
                        .anyMatch(open -> open.file().equals(tab.file())
                                && open.buffer().document().sameText(tab.document()));
    }

    private void schedule() {
        if (!changed) {
            changed = true;
            CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, shell.ui()::post)
                    .execute(this::saveNow);
        }
    }

    /** Queues the tabs for writing, if they have changed. Of one that equals its file, only the path is kept. */
    public void saveNow() {
        if (!changed) {
            return;
        }
        changed = false;
        List<EditorPane> tabs = editors.all();
        List<TabState> states = editors.states();
        Map<EditorPane, String> next = new HashMap<>();
        List<SavedBuffer> buffers = new ArrayList<>();
        for (int i = 0; i < tabs.size(); i++) {
            TabState state = states.get(i);
            String id = ids.getOrDefault(
                    tabs.get(i), Long.toHexString(ThreadLocalRandom.current().nextLong()));
            next.put(tabs.get(i), id);
            if (!tabs.get(i).isEmpty()) {
                buffers.add(new SavedBuffer(
                        id,
                        state.inSight(),
                        state.name(),
                        state.connection().address(),
                        state.file().map(link -> link.path().toString()).orElse(""),
                        state.file().map(FileLink::checksum).orElse(0L),
                        state.unsaved(),
                        state.file().isPresent() && !state.unsaved() ? "" : state.document(),
                        state.selection().anchor(),
                        state.selection().cursor(),
                        false));
            }
        }
        ids = next;
        saved.saveBuffers(buffers, restored);
    }
}
