package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Rect;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a password, and shows a dot for each character. */
public final class SecretQuestion implements Question {
    private final String text;
    private final Consumer<Optional<String>> answer;
    private final StringBuilder typed = new StringBuilder();

    public SecretQuestion(String text, Consumer<Optional<String>> answer) {
        this.text = text;
        this.answer = answer;
    }

    @Override
    public String title() {
        return "Sign in";
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void drawAnswer(Canvas row) {
        Rect field = row.area();
        row.fill(field, Role.SCREEN);
        int dots = Math.min(typed.codePointCount(0, typed.length()), Math.max(0, field.width() - 2));
        row.showCursor(row.text(field.x() + 1, field.y(), "•".repeat(dots), Role.TEXT), field.y());
    }

    @Override
    public @Nullable Runnable take(Input input) {
        if (input instanceof Input.Paste paste) {
            typed.append(paste.text().replaceFirst("[\r\n]+$", ""));
        } else if (input instanceof Input.Key key) {
            switch (key.name()) {
                case "backspace" -> typed.setLength(typed.isEmpty() ? 0 : typed.offsetByCodePoints(typed.length(), -1));
                case "ctrl+u" -> typed.setLength(0);
                default -> typed.append(key.text());
            }
        }
        return null;
    }

    @Override
    public Runnable accepted() {
        return () -> answer.accept(Optional.of(typed.toString()));
    }

    @Override
    public Runnable declined() {
        return () -> answer.accept(Optional.empty());
    }
}
