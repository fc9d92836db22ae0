package dev.pintail.ide.editor;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.work.Destination;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tabs on the editor's top edge. When they do not all fit, arrows at its ends lead to the hidden ones. */
final class TabBar {
    private static final String UNNAMED = "Tab ";
    private static final int LONGEST_NAME = 22;
    private static final int LONGEST_CONNECTION = 14;

    /** The cells for two arrows and the plus. */
    private static final int BUTTONS = 9;

    private record Hit(Rect cells, EditorPane tab) {}

    private final List<Hit> hits = new ArrayList<>();
    private Rect edge = Rect.EMPTY;
    private Rect cross = Rect.EMPTY;
    private Rect plus = Rect.EMPTY;
    private int first;
    private boolean showsConnections;

    static String nameOf(int number) {
        return UNNAMED + number;
    }

    static boolean isUnnamed(EditorPane tab) {
        String title = tab.title();
        return title.startsWith(UNNAMED)
                && title.length() > UNNAMED.length()
                && Character.isDigit(title.charAt(UNNAMED.length()));
    }

    void draw(Canvas canvas, Box box, List<EditorPane> tabs, EditorPane current, boolean focused) {
        hits.clear();
        edge = canvas.area().row(0);
        cross = Rect.EMPTY;
        plus = Rect.EMPTY;
        showsConnections = false;
        for (EditorPane tab : tabs) {
            showsConnections |= tab.connection() != current.connection();
        }
        if (tabs.size() == 1) {
            box.title(isUnnamed(current) ? "Query" : label(current));
            drawConnection(canvas, box, current);
            return;
        }
        int index = tabs.indexOf(current);
        int room = box.titleRoom() - BUTTONS;
        first = Math.min(first, index);
        while (first < index && width(tabs.subList(first, index + 1)) > room) {
            first++;
        }
        while (first > 0 && width(tabs.subList(first - 1, tabs.size())) <= room) {
            first--;
        }
        if (first > 0) {
            hits.add(new Hit(box.title("‹", Role.MUTED), tabs.get(first - 1)));
        }
        for (int i = first; i < tabs.size(); i++) {
            EditorPane tab = tabs.get(i);
            if (i > index && width(tabs.subList(first, i + 1)) > room) {
                hits.add(new Hit(box.title("›", Role.MUTED), tab));
                break;
            }
            drawTab(canvas, box, tab, i == index, focused);
        }
        plus = box.titleRoom() > 0 ? box.title("+", Role.MUTED) : Rect.EMPTY;
    }

    private void drawTab(Canvas canvas, Box box, EditorPane tab, boolean inSight, boolean focused) {
        Rect cells = inSight
                ? box.title(label(tab) + " ×", focused ? Role.TITLE_FOCUSED : Role.TAB)
                : box.title(label(tab), Role.TITLE);
        if (inSight && cells.width() == Glyphs.width(label(tab)) + 4) {
            cross = new Rect(cells.right() - 2, cells.y(), 1, 1);
        }
        hits.add(new Hit(cells, tab));
        drawConnection(canvas, box, tab);
    }

    private void drawConnection(Canvas canvas, Box box, EditorPane tab) {
        String name = connectionOf(tab);
        if (!name.isEmpty() && box.titleRoom() > 0) {
            Rect cells = isBadged(tab) ? box.title(name, Role.TYPE_LABEL) : box.suffix(name, Role.TYPE_LABEL);
            tab.connection().destination().warningColor().ifPresent(color -> canvas.badge(cells, color));
            hits.add(new Hit(cells, tab));
        }
    }

    /** Empty if all tabs have the same connection and that has no warning colour. */
    private String connectionOf(EditorPane tab) {
        Destination destination = tab.connection().destination();
        boolean shown = showsConnections || isBadged(tab);
        return shown ? "@" + Glyphs.fit(destination.name(), LONGEST_CONNECTION) : "";
    }

    private static boolean isBadged(EditorPane tab) {
        return tab.connection().destination().warningColor().isPresent();
    }

    private static String label(EditorPane tab) {
        return Glyphs.fit(tab.title(), LONGEST_NAME) + (tab.file().isPresent() && tab.isUnsaved() ? " ●" : "");
    }

    /** With the cross of the one in sight. */
    private int width(List<EditorPane> tabs) {
        int cells = 2;
        for (EditorPane tab : tabs) {
            String connection = connectionOf(tab);
            cells += Glyphs.width(label(tab))
                    + 2
                    + (connection.isEmpty() ? 0 : Glyphs.width(connection) + (isBadged(tab) ? 2 : 1));
        }
        return cells;
    }

    boolean holds(Input.Mouse mouse) {
        return edge.contains(mouse.x(), mouse.y());
    }

    boolean closesAt(Input.Mouse mouse) {
        return cross.contains(mouse.x(), mouse.y());
    }

    boolean addsAt(Input.Mouse mouse) {
        return plus.contains(mouse.x(), mouse.y());
    }

    @Nullable
    EditorPane tabAt(Input.Mouse mouse) {
        for (Hit hit : hits) {
            if (hit.cells().contains(mouse.x(), mouse.y())) {
                return hit.tab();
            }
        }
        return null;
    }
}
