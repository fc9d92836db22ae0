package dev.pintail.ide.catalog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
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
    private final Viewport viewport = new Viewport();
    private boolean loading;
    private int cursor;
    private Rect list = Rect.EMPTY;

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
        long next = cursor + lines + (long) pages * viewport.size();
        cursor = Math.abs(lines) == 1
                ? Math.floorMod(next, items.size())
                : (int) Math.max(0, Math.min(items.size() - 1, next));
    }

    void choose() {
        dismiss();
        items.get(cursor).action().run();
    }

    @Override
    public String scope() {
        return CatalogPane.SCOPE;
    }

    @Override
    public boolean modal() {
        return true;
    }

    @Override
    public Rect draw(Canvas screen) {
        Rect area = place(screen.area());
        Box box = Box.floating(screen.clip(area), true);
        box.title(title);
        Canvas inside = box.inside();
        list = inside.area();
        viewport.fit(list.height(), rows());
        viewport.reveal(cursor);
        for (int y = 0; y < list.height(); y++) {
            int index = (int) viewport.first() + y;
            if (index < items.size()) {
                MenuItem item = items.get(index);
                boolean red = dangerous.contains(item);
                inside.text(list.x() + 1, list.y() + y, item.label(), red ? Role.ERROR : Role.TEXT);
                if (index == cursor) {
                    inside.tint(list.row(y), red ? Role.BUTTON_DANGER : Role.CURSOR);
                }
            } else {
                inside.text(list.x() + 1, list.y() + y, "loading…", Role.NULL);
            }
        }
        box.scrollBar(viewport.first(), list.height(), rows());
        return area;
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
        for (int step = 1; step <= items.size() && !key.text().isEmpty(); step++) {
            int index = (cursor + step) % items.size();
            if (items.get(index)
                    .label()
                    .regionMatches(true, 0, key.text(), 0, key.text().length())) {
                cursor = index;
                return;
            }
        }
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        long index = viewport.first() + mouse.y() - list.y();
        if (mouse.gesture() == Input.Gesture.PRESS && list.contains(mouse.x(), mouse.y()) && index < items.size()) {
            cursor = (int) index;
            choose();
        } else if (mouse.gesture() == Input.Gesture.WHEEL_UP || mouse.gesture() == Input.Gesture.WHEEL_DOWN) {
            move(mouse.gesture() == Input.Gesture.WHEEL_UP ? -1 : 1, 0);
        }
    }

    @Override
    public void dismiss() {
        overlays.close(this);
    }
}
