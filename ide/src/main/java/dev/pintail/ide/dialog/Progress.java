package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Rect;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows that long work is going on, until its owner {@linkplain Dialog#withdraw withdraws} it. Escape cancels. */
public final class Progress implements Question {
    private static final long TICK_MILLIS = 100;

    private final String title;
    private final String text;
    private final Supplier<String> done;
    private final DoubleSupplier fraction;
    private final Runnable cancel;
    private int frame;

    /**
     * The suppliers are asked at each frame, so a worker may keep them up to date through volatile fields.
     *
     * @param done such as "12,000 rows"
     * @param fraction from 0 to 1, or negative while the end is unknown
     */
    public Progress(String title, String text, Supplier<String> done, DoubleSupplier fraction, Runnable cancel) {
        this.title = title;
        this.text = text;
        this.done = done;
        this.fraction = fraction;
        this.cancel = cancel;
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
    public int answerRows(int screenHeight) {
        return 2;
    }

    @Override
    public void drawAnswer(Canvas canvas) {
        Rect area = canvas.area();
        double part = fraction.getAsDouble();
        int length = (int) (area.width() * (part < 0 ? 0.2 : Math.min(1, part)));
        int start = part < 0 ? frame++ * 2 % (area.width() + length + 1) - length : 0;
        canvas.text(area.x(), area.y(), "─".repeat(area.width()), Role.FAINT);
        canvas.text(area.x() + start, area.y(), "━".repeat(length), Role.ACCENT);
        canvas.text(area.x(), area.y() + 1, done.get(), Role.MUTED);
        canvas.redrawAfter(TICK_MILLIS);
    }

    @Override
    public @Nullable Runnable take(Input input) {
        return null;
    }

    @Override
    public @Nullable Runnable accepted() {
        return null;
    }

    @Override
    public Runnable declined() {
        return cancel;
    }
}
