package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of buttons, chosen by the arrows and Enter, by their first letter or by a click. The last is the harmless one. */
public final class Choices implements Question {
    public record Choice(String label, Runnable action) {}

    /** A letter that follows a stray character this soon is part of a word, typed before the question was seen. */
    private static final long TYPING_NANOS = 1_000_000_000;

    private final String title;
    private final String text;
    private final List<Choice> choices;
    private final List<Rect> buttons = new ArrayList<>();
    private int chosen;
    private long strayAt = System.nanoTime() - TYPING_NANOS;

    public Choices(String title, String text, List<Choice> choices) {
        this.title = title;
        this.text = text;
        this.choices = List.copyOf(choices);
        chosen = choices.size() - 1;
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
    public void drawAnswer(Canvas row) {
        buttons.clear();
        int y = row.area().y();
        int x = row.area().x();
        for (int i = 0; i < choices.size(); i++) {
            String label = choices.get(i).label();
            int end = row.text(x, y, " " + label.charAt(0), i == chosen ? Role.BUTTON : Role.KEY);
            end = row.text(end, y, label.substring(1) + " ", i == chosen ? Role.BUTTON : Role.TEXT);
            buttons.add(new Rect(x, y, end - x, 1));
            x = end + 2;
        }
    }

    @Override
    public @Nullable Runnable take(Input input) {
        boolean typed = input instanceof Input.Key key && !key.text().isEmpty();
        boolean inWord = typed && System.nanoTime() - strayAt < TYPING_NANOS;
        for (int i = 0; i < choices.size() && !inWord; i++) {
            if (picks(input, i)) {
                return choices.get(i).action();
            }
        }
        if (typed) {
            strayAt = System.nanoTime();
        }
        if (input instanceof Input.Key key) {
            int step = switch (key.name()) {
                case "left", "shift+tab" -> -1;
                case "right", "tab" -> 1;
                default -> 0;
            };
            chosen = Math.floorMod(chosen + step, choices.size());
        }
        return null;
    }

    private boolean picks(Input input, int index) {
        if (input instanceof Input.Mouse mouse) {
            return mouse.gesture() == Input.Gesture.PRESS
                    && index < buttons.size()
                    && buttons.get(index).contains(mouse.x(), mouse.y());
        }
        return input instanceof Input.Key key
                && key.text().equalsIgnoreCase(choices.get(index).label().substring(0, 1));
    }

    @Override
    public Runnable accepted() {
        return choices.get(chosen).action();
    }

    @Override
    public Runnable declined() {
        return choices.get(choices.size() - 1).action();
    }
}
