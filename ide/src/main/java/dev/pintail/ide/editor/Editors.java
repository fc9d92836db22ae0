package dev.pintail.ide.editor;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.work.Database;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The editor's tabs, of which there is always one in sight. UI thread only. */
public final class Editors implements Pane {
    /** How many closed tabs can be reopened. */
    private static final int KEPT_CLOSED = 20;

    private final List<EditorPane> tabs = new ArrayList<>();
    private final Deque<EditorPane> closed = new ArrayDeque<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final TabBar bar = new TabBar();
    private EditorPane current;
    private @Nullable Function<EditorPane, KeyMode> modes;
    private Consumer<EditorPane> onCloseClick = this::close;
    private @Nullable Strip strip;
    private Rect stripArea = Rect.EMPTY;

    /** Whether the last press was on the text, so that a drag selects. */
    private boolean selecting;

    public Editors(String text, Database connection) {
        current = add(fresh(text, connection));
    }

    public EditorPane current() {
        return current;
    }

    public List<EditorPane> all() {
        return List.copyOf(tabs);
    }

    /** A tab that has been closed stays so. */
    public void select(EditorPane tab) {
        if (tabs.contains(tab)) {
            strip = tab == current ? strip : null;
            current = tab;
            changed();
        }
    }

    /** Goes that many tabs on, round the end. */
    public void step(int count) {
        select(tabs.get(Math.floorMod(tabs.indexOf(current) + count, tabs.size())));
    }

    /** Shows the text in a new tab on the connection of the one in sight. */
    public EditorPane open(String text) {
        return open(text, current.connection());
    }

    public EditorPane open(String text, Database connection) {
        select(add(fresh(text, connection)));
        return current;
    }

    /** Shows a file's text in a new tab, which takes the place of an empty one in sight. */
    public EditorPane open(Document document, FileLink file) {
        EditorPane before = current;
        select(add(new TabState(document, Selection.at(0), "", Optional.of(file), false, before.connection(), true)));
        if (before.isEmpty()) {
            tabs.set(tabs.indexOf(before), tabs.remove(tabs.size() - 1));
        }
        return current;
    }

    private static TabState fresh(String text, Database connection) {
        Document document = Document.of(Buffer.withPlainLineEnds(text));
        return new TabState(
                document, Selection.at(document.contentEnd()), "", Optional.empty(), false, connection, true);
    }

    private EditorPane add(TabState state) {
        EditorPane tab = new EditorPane(state, this::changed);
        if (state.name().isEmpty()) {
            tab.rename(freeName());
        }
        if (modes != null) {
            tab.use(modes.apply(tab));
        }
        tabs.add(tab);
        return tab;
    }

    private String freeName() {
        Set<String> taken = new HashSet<>();
        for (EditorPane tab : tabs) {
            taken.add(tab.title());
        }
        int number = 1;
        while (taken.contains(TabBar.nameOf(number))) {
            number++;
        }
        return TabBar.nameOf(number);
    }

    /** Closes a tab without a question. An empty one takes the place of the only one. */
    public void close(EditorPane tab) {
        int index = tabs.indexOf(tab);
        if (index < 0) {
            return;
        }
        tabs.remove(index);
        if (!tab.isEmpty()) {
            closed.push(tab);
        }
        if (closed.size() > KEPT_CLOSED) {
            closed.removeLast();
        }
        if (tabs.isEmpty()) {
            add(fresh("", tab.connection()));
        }
        select(tab == current ? tabs.get(Math.min(index, tabs.size() - 1)) : current);
    }

    /** Brings back the tab last closed, with its undo history, on the connection in sight if its own is closed. */
    boolean reopen() {
        EditorPane tab = closed.poll();
        if (tab == null) {
            return false;
        }
        if (tab.connection().isClosed()) {
            tab.moveTo(current.connection());
        }
        tabs.removeIf(other -> other == current && other.isEmpty());
        if (tabs.stream().anyMatch(other -> other.title().equals(tab.title()))) {
            tab.rename(freeName());
        }
        tabs.add(tab);
        select(tab);
        return true;
    }

    /** The tabs in order. It copies no text. */
    public List<TabState> states() {
        List<TabState> states = new ArrayList<>();
        for (EditorPane tab : tabs) {
            states.add(tab.state(tab == current));
        }
        return states;
    }

    /** Puts saved tabs before the open ones. Of those, the empty ones go, and one with text stays in sight. */
    public void restore(List<TabState> states) {
        if (states.isEmpty()) {
            return;
        }
        List<EditorPane> kept = tabs.stream().filter(tab -> !tab.isEmpty()).toList();
        tabs.clear();
        int inSight = 0;
        for (TabState state : states) {
            inSight = state.inSight() ? tabs.size() : inSight;
            add(state);
        }
        for (EditorPane tab : kept) {
            if (TabBar.isUnnamed(tab)) {
                tab.rename(freeName());
            }
            tabs.add(tab);
        }
        select(kept.contains(current) ? current : tabs.get(inSight));
    }

    /** The listener runs at every change to what {@link #states} gives, perhaps halfway through a command. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    private void changed() {
        for (Runnable listener : listeners) {
            listener.run();
        }
    }

    /** Gives every tab, now and later, a mode of its own. */
    public void useModes(Function<EditorPane, KeyMode> maker) {
        modes = maker;
        tabs.forEach(tab -> tab.use(maker.apply(tab)));
    }

    void onCloseClick(Consumer<EditorPane> action) {
        onCloseClick = action;
    }

    /** Opens a strip under the text, or with null closes it. It also closes when another tab comes into sight. */
    public void show(@Nullable Strip next) {
        strip = next;
    }

    public @Nullable Strip strip() {
        return strip;
    }

    @Override
    public String scope() {
        return strip == null ? EditorPane.SCOPE : strip.scope();
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        Box box = new Box(canvas, focused);
        bar.draw(canvas, box, tabs, current, focused);
        Rect inside = box.inside().area();
        int rows = strip == null ? 0 : Math.min(strip.height(), inside.height());
        stripArea = new Rect(inside.x(), inside.bottom() - rows, inside.width(), rows);
        Canvas text = canvas.clip(new Rect(inside.x(), inside.y(), inside.width(), inside.height() - rows));
        current.draw(box, text, focused, strip == null ? null : strip.highlight());
        KeyMode mode = current.mode();
        if (strip != null) {
            strip.draw(canvas.clip(stripArea), focused);
        } else if (mode != null) {
            mode.draw(canvas.clip(canvas.area().row(canvas.area().height() - 1).inset(2, 0)), focused);
        }
    }

    @Override
    public boolean claims(Input.Key key) {
        KeyMode mode = current.mode();
        return strip != null ? strip.claims(key) : mode != null && mode.claims(key);
    }

    @Override
    public void key(Input.Key key) {
        if (strip == null) {
            current.key(key);
        } else {
            strip.key(key);
        }
    }

    @Override
    public boolean paste(String text) {
        KeyMode mode = current.mode();
        return strip != null ? strip.paste(text) : mode != null && mode.paste(text);
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        if (mouse.gesture() == Input.Gesture.PRESS) {
            selecting = false;
            press(mouse);
        } else if (selecting || mouse.gesture() != Input.Gesture.DRAG) {
            current.mouse(mouse);
        }
    }

    private void press(Input.Mouse mouse) {
        EditorPane tab = bar.tabAt(mouse);
        if (bar.closesAt(mouse)) {
            onCloseClick.accept(current);
        } else if (tab != null) {
            select(tab);
        } else if (bar.addsAt(mouse)) {
            open("");
        } else if (strip != null && stripArea.contains(mouse.x(), mouse.y())) {
            strip.mouse(mouse);
        } else if (!bar.holds(mouse)) {
            strip = null;
            selecting = true;
            current.mouse(mouse);
        }
    }
}
