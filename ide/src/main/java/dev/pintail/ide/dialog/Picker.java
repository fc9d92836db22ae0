package dev.pintail.ide.dialog;

import dev.pintail.ide.dialog.Ranking.Found;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.ListCursor;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list to choose from: a short menu, or a long one that typing narrows, with a preview beside it if wanted. */
public final class Picker<T> implements Question {
    /** Lines about a value, for a width in cells. */
    public interface Preview<T> {
        List<Line> of(T value, int width);
    }

    private final @Nullable TextField filter;
    private final Consumer<T> onChoice;
    private String title;
    private List<Item<T>> items = List.of();
    private List<Found<T>> found = List.of();
    private String scope = Dialog.SCOPE;
    private String whenEmpty = "Nothing matches";
    private boolean inOrder;
    private @Nullable Preview<T> preview;
    private Function<String, List<Item<T>>> typedItems = typed -> List.of();
    private Consumer<T> onMove = value -> {};
    private Runnable onCancel = () -> {};
    private int undimmedWidth;
    private final ListCursor cursor = new ListCursor(() -> found.size());

    private Picker(String title, @Nullable TextField filter, List<Item<T>> items, Consumer<T> onChoice) {
        this.title = title;
        this.filter = filter;
        this.onChoice = onChoice;
        setItems(items);
    }

    /** A letter moves to the next item that starts with it. */
    public static <T> Picker<T> menu(String title, List<Item<T>> items, Consumer<T> onChoice) {
        return new Picker<>(title, null, items, onChoice);
    }

    /** Typing narrows the list by fuzzy name. The hint stands in the empty field. */
    public static <T> Picker<T> searching(String title, String hint, List<Item<T>> items, Consumer<T> onChoice) {
        return new Picker<>(title, new TextField("").hinting(hint), items, onChoice);
    }

    /** Words must stand as typed, and the items keep their order. */
    public Picker<T> inOrder() {
        inOrder = true;
        return this;
    }

    /** The scope's own commands then call {@link Dialog#accept} and {@link Dialog#cancel}. */
    public Picker<T> inScope(String name) {
        scope = name;
        return this;
    }

    public Picker<T> previewing(Preview<T> lines) {
        preview = lines;
        return this;
    }

    /** Adds items made from the typed text, after those that it matches. */
    public Picker<T> offering(Function<String, List<Item<T>>> fromTyped) {
        typedItems = fromTyped;
        return this;
    }

    /** Keeps to that width and a few rows, and leaves the panes as they are, so that they can serve as the preview. */
    public Picker<T> undimmed(int width) {
        undimmedWidth = width;
        return this;
    }

    @Override
    public boolean dims() {
        return undimmedWidth == 0;
    }

    public Picker<T> whenEmpty(String words) {
        whenEmpty = words;
        return this;
    }

    /** The listener hears the value at the cursor after each input that may have moved it. */
    public Picker<T> onMove(Consumer<T> listener) {
        onMove = listener;
        return this;
    }

    public Picker<T> onCancel(Runnable listener) {
        onCancel = listener;
        return this;
    }

    public Picker<T> startingAt(int index) {
        cursor.moveTo(index);
        return this;
    }

    /** Replaces the items, as when they arrive from a worker. What was typed stays, and so does a cursor that was moved. */
    public void setItems(List<Item<T>> next) {
        int before = cursor.index();
        Item<T> chosen = before > 0 ? found.get(before).item() : null;
        items = List.copyOf(next);
        narrow();
        cursor.moveTo(chosen == null ? 0 : indexOf(chosen));
    }

    private int indexOf(Item<T> shown) {
        for (int i = 0; i < found.size(); i++) {
            Item<T> item = found.get(i).item();
            if (item.label().equals(shown.label()) && item.detail().equals(shown.detail())) {
                return i;
            }
        }
        return 0;
    }

    public void retitle(String next) {
        title = next;
    }

    /** The value at the cursor. */
    public Optional<T> current() {
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(found.get(cursor.index()).item().value());
    }

    private void narrow() {
        String typed = filter == null ? "" : filter.text();
        found = Ranking.find(items, typed, inOrder);
        for (Item<T> item : typed.isBlank() ? List.<Item<T>>of() : typedItems.apply(typed.strip())) {
            found.add(new Found<>(item, 0, List.of()));
        }
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String text() {
        return "";
    }

    @Override
    public String scope() {
        return scope;
    }

    @Override
    public boolean isFleeting() {
        return true;
    }

    @Override
    public int width(int screenWidth) {
        if (!dims()) {
            return undimmedWidth;
        }
        if (filter != null) {
            return Math.min(screenWidth - 10, preview == null ? 76 : 140);
        }
        int widest = Glyphs.width(title);
        for (Item<T> item : items) {
            widest = Math.max(widest, Glyphs.width(item.label()) + Glyphs.width(item.detail()) + 5);
        }
        return preview == null ? Math.min(76, widest) : Math.min(screenWidth - 10, 140);
    }

    @Override
    public int answerRows(int screenHeight) {
        if (!dims()) {
            return Math.max(3, screenHeight / 2 - 2);
        }
        int most = Math.max(3, Math.min(screenHeight - 6, preview == null ? 20 : 34));
        return preview != null ? most : Math.min(most, filter == null ? Math.max(1, items.size()) : items.size() + 4);
    }

    @Override
    public void drawAnswer(Canvas canvas) {
        Rect area = canvas.area();
        int top = filter == null ? 0 : area.height() > 4 ? 2 : 1;
        if (filter != null) {
            filter.draw(canvas, true);
        }
        Rect list = new Rect(
                area.x(), area.y() + top, preview == null ? area.width() : area.width() / 2, area.height() - top);
        cursor.draw(canvas.clip(list), (row, index) -> {
            drawItem(row, found.get(index));
            if (index == cursor.index()) {
                row.tint(row.area(), Role.CURSOR);
            }
        });
        if (found.isEmpty()) {
            canvas.text(list.x() + 1, list.y(), items.isEmpty() ? whenEmpty : "Nothing matches", Role.NULL);
        } else if (preview != null) {
            drawPreview(
                    canvas,
                    list,
                    preview.of(found.get(cursor.index()).item().value(), Math.max(1, area.width() - list.width() - 3)));
        }
        if (top == 2 && found.size() > list.height()) {
            canvas.textBefore(list.right() - 1, list.y() - 1, (cursor.index() + 1) + "/" + found.size(), Role.FAINT);
        }
    }

    @Override
    public void decorate(Box border) {
        cursor.drawScrollBar(border);
    }

    private static void drawPreview(Canvas canvas, Rect list, List<Line> lines) {
        for (int y = 0; y < list.height(); y++) {
            canvas.text(list.right() + 1, list.y() + y, "│", Role.BORDER);
            if (y < lines.size()) {
                lines.get(y).draw(canvas, list.right() + 3, list.y() + y);
            }
        }
    }

    private void drawItem(Canvas row, Found<T> one) {
        Rect area = row.area();
        String label = Glyphs.fit(one.item().label(), area.width());
        String detail =
                Glyphs.fit(one.item().detail(), Math.max(area.width() / 3, area.width() - Glyphs.width(label) - 4));
        int end = row.textBefore(area.right() - 1, area.y(), detail, Role.MUTED) - (detail.isEmpty() ? 0 : 2);
        label = Glyphs.fit(label, end - area.x() - 1);
        int x = area.x() + 1;
        for (int at = 0; at < label.length(); at = Glyphs.end(label, at)) {
            x += row.glyph(
                    x, area.y(), label, at, Glyphs.end(label, at), one.letters().contains(at) ? Role.MATCH : Role.TEXT);
        }
    }

    @Override
    public @Nullable Runnable take(Input input) {
        String before = filter == null ? "" : filter.text();
        if (filter != null && filter.take(input)) {
            if (!filter.text().equals(before)) {
                narrow();
                cursor.moveTo(0);
                moved();
            }
        } else if (input instanceof Input.Key key) {
            press(key);
        } else if (input instanceof Input.Mouse mouse) {
            return point(mouse);
        }
        return null;
    }

    private void press(Input.Key key) {
        switch (key.name()) {
            case "up", "shift+tab", "ctrl+p" -> cursor.step(-1);
            case "down", "tab", "ctrl+n" -> cursor.step(1);
            case "pageup" -> cursor.move(0, -1);
            case "pagedown" -> cursor.move(0, 1);
            case "home", "ctrl+home" -> cursor.moveTo(0);
            case "end", "ctrl+end" -> cursor.moveTo(found.size());
            default -> cursor.seek(key, index -> found.get(index).item().label());
        }
        moved();
    }

    /** Beside a preview, a click only moves the cursor, and a second one chooses. */
    private @Nullable Runnable point(Input.Mouse mouse) {
        int before = cursor.index();
        boolean chooses = cursor.press(mouse) && (preview == null || cursor.index() == before);
        cursor.move(mouse.wheel(), 0);
        moved();
        return chooses ? accepted() : null;
    }

    private void moved() {
        current().ifPresent(onMove);
    }

    @Override
    public @Nullable Runnable accepted() {
        return current().<Runnable>map(value -> () -> onChoice.accept(value)).orElse(null);
    }

    @Override
    public Runnable declined() {
        return onCancel;
    }
}
