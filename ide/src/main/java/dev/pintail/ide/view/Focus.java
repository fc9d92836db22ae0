package dev.pintail.ide.view;

import java.util.List;

/** Which pane gets the keys. */
public final class Focus {
    private final List<Pane> order;
    private Pane current;

    /** The first pane starts with the focus. */
    public Focus(List<Pane> order) {
        this.order = List.copyOf(order);
        current = order.get(0);
    }

    public Pane current() {
        return current;
    }

    public void set(Pane pane) {
        current = pane;
    }

    /** Moves that many panes on, round the end. */
    public void step(int panes) {
        current = order.get(Math.floorMod(order.indexOf(current) + panes, order.size()));
    }
}
