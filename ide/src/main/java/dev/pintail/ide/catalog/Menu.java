package dev.pintail.ide.catalog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.ListCursor;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The menu beside the catalog's cursor. The catalog's own commands move in it, choose and close it. */
final class Menu implements Overlay {
    private final Overlays overlays;
    private final String title;
    private final Supplier<Rect> anchor;
    private final List<MenuItem> items = new ArrayList<>();
    private final List<MenuItem> dangerous = new ArrayList<>();
    private final ListCursor cursor = new ListCursor(items::size);
    private boolean loading;

    Menu(Overlays overlays, String title, Supplier<Rect> anchor) {
        this.overlays = overlays;
        this.title = title;
        this.anchor = anchor;
    }

    /** Adds at the end, so that no row moves under the user's hand. */
    void add(MenuItem item) {
        items.add(item);
    }

    void addDangerous(MenuItem item) {
        items.add(item);
        dangerous.add(item);
    }

    /** Whether a last row says that more is to come. */
    void setLoading(boolean more) {
        loading = more;
    }

    /** A single step goes round the end. */
    void move(long lines, int pages) {
        if (Math.abs(lines) == 1) {
            cursor.step(lines);
        } else {
            cursor.move(lines, pages);
        }
    }

    void choose() {
        dismiss();
        items.get(cursor.index()).action().run();
    }

    @Override
    public String scope() {
        return CatalogPane.SCOPE;
    }

    @Override
    public Rect draw(Canvas screen) {
        Rect area = place(screen.area());
        Box box = Box.floating(screen.clip(area), true);
        box.title(title);
        cursor.draw(box.inside(), rows(), this::drawRow);
        cursor.drawScrollBar(box);
        return area;
    }

    private void drawRow(Canvas row, int index) {
        Rect line = row.area();
        if (index == items.size()) {
            row.text(line.x() + 1, line.y(), "loading…", Role.NULL);
            return;
        }
        boolean red = dangerous.contains(items.get(index));
        row.text(line.x() + 1, line.y(), items.get(index).label(), red ? Role.ERROR : Role.TEXT);
        if (index == cursor.index()) {
            row.tint(line, red ? Role.BUTTON_DANGER : Role.CURSOR);
        }
    }

    private int rows() {
        return items.size() + (loading ? 1 : 0);
    }

    /** Below the anchor's row, or as high as it must be to fit above the footer. */
    private Rect place(Rect all) {
        int width = 24;
        for (MenuItem item : items) {
            width = Math.max(width, Glyphs.width(item.label()));
        }
        width = Math.min(all.width(), width + 4);
        int room = Math.max(1, all.height() - 1);
        int height = Math.min(room, rows() + 2);
        Rect row = anchor.get();
        return new Rect(
                Math.min(row.x() + 4, all.width() - width), Math.min(row.bottom(), room - height), width, height);
    }

    /** A letter moves to the next row that starts with it. */
    @Override
    public void key(Input.Key key) {
        cursor.seek(key, index -> items.get(index).label());
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        if (cursor.press(mouse)) {
            choose();
        } else {
            cursor.step(mouse.wheel());
        }
    }

    @Override
    public void dismiss() {
        overlays.close(this);
    }
}
