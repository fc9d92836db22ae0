package dev.pintail.ide.view;

import dev.pintail.ide.input.Input;
import java.util.function.Supplier;

/** A place in the layout, which keeps the focus while the pane in it changes. */
public final class Slot implements Pane {
    private final Supplier<Pane> shown;

    public Slot(Supplier<Pane> shown) {
        this.shown = shown;
    }

    @Override
    public String scope() {
        return shown.get().scope();
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        shown.get().draw(canvas, focused);
    }

    @Override
    public boolean claims(Input.Key key) {
        return shown.get().claims(key);
    }

    @Override
    public void key(Input.Key key) {
        shown.get().key(key);
    }

    @Override
    public boolean paste(String text) {
        return shown.get().paste(text);
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        shown.get().mouse(mouse);
    }
}
