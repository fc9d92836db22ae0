package dev.pintail.ide.editor;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.work.Database;
import java.util.ArrayList;
import java.util.List;

/** The editor's tabs, of which there is always one in sight. UI thread only. */
public final class Editors implements Pane {
    private final List<EditorPane> tabs = new ArrayList<>();
    private EditorPane current;

    public Editors(String text, Database connection) {
        current = new EditorPane(text, connection);
        tabs.add(current);
    }

    public EditorPane current() {
        return current;
    }

    public List<EditorPane> all() {
        return List.copyOf(tabs);
    }

    public void select(EditorPane tab) {
        current = tab;
    }

    /** Shows the text in a new tab on the connection of the one in sight. */
    public EditorPane open(String text) {
        return open(text, current.connection());
    }

    public EditorPane open(String text, Database connection) {
        current = new EditorPane(text, connection);
        tabs.add(current);
        return current;
    }

    @Override
    public String scope() {
        return current.scope();
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        current.draw(canvas, focused);
    }

    @Override
    public void key(Input.Key key) {
        current.key(key);
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        current.mouse(mouse);
    }
}
