package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.TextField;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a password, and shows a dot for each character. */
public final class SecretQuestion implements Question {
    private final String text;
    private final Consumer<Optional<String>> answer;
    private final TextField typed = TextField.secret();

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
        typed.draw(row, true);
    }

    @Override
    public @Nullable Runnable take(Input input) {
        typed.take(input);
        return null;
    }

    @Override
    public Runnable accepted() {
        return () -> answer.accept(Optional.of(typed.text()));
    }

    @Override
    public Runnable declined() {
        return () -> answer.accept(Optional.empty());
    }
}
