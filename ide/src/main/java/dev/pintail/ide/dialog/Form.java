package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Labelled fields, of which Up, Down, Tab and a click choose one. Enter sends them all. */
public final class Form implements Question {
    private static final int WIDEST_LABEL = 26;

    private final String title;
    private final String text;
    private final List<Field> fields;
    private final Runnable send;
    private final Viewport viewport = new Viewport();
    private final Set<Field> visited = new HashSet<>();
    private Supplier<Optional<String>> check = Optional::empty;
    private Runnable onChange = () -> {};

    private Field focused;
    private String problem = "";
    private Rect rows = Rect.EMPTY;

    /** The first field must always be shown. */
    public Form(String title, String text, List<? extends Field> fields, Runnable send) {
        this.title = title;
        this.text = text;
        this.fields = List.copyOf(fields);
        this.send = send;
        focused = fields.get(0);
    }

    /** Keeps the form open for as long as this finds something wrong with it. */
    public Form checkedBy(Supplier<Optional<String>> problems) {
        check = problems;
        return this;
    }

    /** The listener runs after each input that a field took. */
    public Form onChange(Runnable listener) {
        onChange = listener;
        return this;
    }

    /** Shows what is wrong until the next change: for a form that is asked again after its work failed. */
    public Form complaining(String words) {
        problem = Sentence.of(words);
        return this;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public int width(int screenWidth) {
        return Math.max(62, Math.min(84, screenWidth / 2));
    }

    @Override
    public int answerRows(int screenHeight) {
        return shown().size() + 1 + Math.max(1, problemLines(60).size());
    }

    private List<Line> problemLines(int width) {
        List<Line> lines = problem.isEmpty() ? List.of() : Line.wrapped(problem, Math.max(1, width), Role.ERROR);
        return lines.subList(0, Math.min(6, lines.size()));
    }

    private List<Field> shown() {
        return fields.stream().filter(Field::isShown).toList();
    }

    @Override
    public void drawAnswer(Canvas canvas) {
        Rect area = canvas.area();
        List<Field> shown = shown();
        List<Line> last = problem.isEmpty()
                ? List.of(Line.of(Glyphs.fit(focused.remark(), area.width()), Role.MUTED))
                : problemLines(area.width());
        rows = new Rect(
                area.x(), area.y(), area.width(), Math.max(1, Math.min(shown.size(), area.height() - last.size() - 1)));
        viewport.fit(rows.height(), shown.size());
        viewport.reveal(shown.indexOf(focused));
        int labels = Math.min(
                WIDEST_LABEL,
                shown.stream()
                        .mapToInt(field -> Glyphs.width(field.label()))
                        .max()
                        .orElse(0));
        int indent = labels == 0 ? 0 : labels + 2;
        for (int i = 0; i < rows.height() && viewport.first() + i < shown.size(); i++) {
            Field field = shown.get((int) viewport.first() + i);
            int y = rows.y() + i;
            canvas.text(area.x(), y, Glyphs.fit(field.label(), labels), field == focused ? Role.ACCENT : Role.MUTED);
            field.draw(canvas.clip(new Rect(area.x() + indent, y, area.width() - indent, 1)), field == focused);
        }
        if (viewport.first() + rows.height() < shown.size()) {
            canvas.text(area.x(), rows.bottom(), "↓ more", Role.FAINT);
        }
        for (int i = 0; i < last.size(); i++) {
            last.get(i).draw(canvas, area.x(), rows.bottom() + 1 + i);
        }
    }

    @Override
    public @Nullable Runnable take(Input input) {
        visited.add(focused);
        List<Field> shown = shown();
        if (input instanceof Input.Mouse mouse) {
            long index = viewport.first() + mouse.y() - rows.y();
            if (mouse.gesture() != Input.Gesture.PRESS
                    || !rows.contains(mouse.x(), mouse.y())
                    || index >= shown.size()) {
                return null;
            }
            focused = shown.get((int) index);
        }
        if (focused.take(input)) {
            problem = "";
            onChange.run();
        } else if (input instanceof Input.Key key) {
            int step = switch (key.name()) {
                case "up", "shift+tab" -> -1;
                case "down", "tab" -> 1;
                default -> 0;
            };
            focused = shown.get(Math.floorMod(shown.indexOf(focused) + step, shown.size()));
        }
        return null;
    }

    @Override
    public @Nullable Runnable accepted() {
        visited.add(focused);
        for (Field field : shown()) {
            if (field.wantsALook() && !visited.contains(field)) {
                focused = field;
                return null;
            }
        }
        problem = check.get().orElse("");
        return problem.isEmpty() ? send : null;
    }

    @Override
    public Runnable declined() {
        return () -> {};
    }
}
