package dev.pintail.ide.completion;

import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import dev.pintail.sql.completion.Candidate;
import dev.pintail.sql.completion.Completions;
import java.util.List;

/** The offers, drawn under the word that they would replace, or over it where there is more room. */
final class CompletionList implements Overlay {
    static final Completions NOTHING = new Completions(0, 0, List.of());
    private static final int MOST_ROWS = 8;
    private static final int MIN_LABEL = 14;
    private static final int MAX_LABEL = 40;

    private final EditorPane editor;
    private final Runnable accept;
    private final Runnable close;
    private final Viewport rows = new Viewport();
    private Completions offers = NOTHING;
    private int chosen;
    private boolean browsed;
    private Rect inside = Rect.EMPTY;

    CompletionList(EditorPane editor, Runnable accept, Runnable close) {
        this.editor = editor;
        this.accept = accept;
        this.close = close;
    }

    void show(Completions next) {
        offers = next;
        chosen = 0;
        browsed = false;
    }

    Completions offers() {
        return offers;
    }

    boolean isShown() {
        return !offers.candidates().isEmpty();
    }

    Candidate chosen() {
        return offers.candidates().get(chosen);
    }

    /** Whether the user has moved in the list. */
    boolean wasBrowsed() {
        return browsed;
    }

    /** Moves round the ends. */
    void step(int by) {
        choose(Math.floorMod(chosen + by, offers.candidates().size()));
    }

    void page(int by) {
        choose(chosen + by * rows.size());
    }

    private void choose(int index) {
        chosen = Math.max(0, Math.min(offers.candidates().size() - 1, index));
        browsed = true;
    }

    @Override
    public String scope() {
        return Completion.SCOPE;
    }

    @Override
    public boolean modal() {
        return false;
    }

    @Override
    public Rect draw(Canvas screen) {
        if (!isShown()) {
            return Rect.EMPTY;
        }
        List<Candidate> candidates = offers.candidates();
        Rect area = place(screen.area(), candidates);
        Box box = Box.floating(screen.clip(area), false);
        Canvas canvas = box.inside();
        inside = canvas.area();
        rows.fit(inside.height(), candidates.size());
        rows.reveal(chosen);
        for (int row = 0; row < inside.height(); row++) {
            int index = (int) rows.first() + row;
            drawRow(canvas.clip(inside.row(row)), candidates.get(index), index == chosen);
        }
        box.scrollBar(rows.first(), inside.height(), candidates.size());
        return area;
    }

    private Rect place(Rect screen, List<Candidate> candidates) {
        int label = MIN_LABEL;
        int type = 0;
        for (Candidate candidate : candidates) {
            label = Math.max(label, Math.min(MAX_LABEL, Glyphs.width(candidate.label())));
            type = Math.max(type, Glyphs.width(candidate.typeLabel()));
        }
        Rect word = editor.cellOf(
                Math.min(offers.start(), editor.buffer().document().length()));
        int width = Math.min(screen.width(), label + type + 6);
        int wanted = Math.min(MOST_ROWS, candidates.size()) + 2;
        int below = screen.bottom() - 1 - word.bottom();
        boolean downwards = below >= wanted || below >= word.y();
        int height = Math.min(wanted, downwards ? below : word.y());
        int x = Math.max(0, Math.min(word.x() - 2, screen.right() - width));
        return new Rect(x, downwards ? word.bottom() : word.y() - height, width, height);
    }

    private static void drawRow(Canvas canvas, Candidate candidate, boolean current) {
        Rect row = canvas.area();
        int end = canvas.textBefore(row.right() - 1, row.y(), candidate.typeLabel(), Role.TYPE_LABEL) - 1;
        String label = Glyphs.fit(candidate.label(), end - row.x() - 1);
        int x = row.x() + 1;
        for (int start = 0; start < label.length(); start = Glyphs.end(label, start)) {
            Role role = candidate.matched().contains(start) ? Role.KEY : Role.TEXT;
            x += canvas.glyph(x, row.y(), label, start, Glyphs.end(label, start), role);
        }
        if (current) {
            canvas.tint(row, Role.SELECTION);
        }
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        if (mouse.gesture() == Input.Gesture.PRESS && inside.contains(mouse.x(), mouse.y()) && isShown()) {
            choose((int) rows.first() + mouse.y() - inside.y());
            accept.run();
        } else if (mouse.gesture() == Input.Gesture.WHEEL_UP) {
            choose(chosen - 1);
        } else if (mouse.gesture() == Input.Gesture.WHEEL_DOWN) {
            choose(chosen + 1);
        }
    }

    @Override
    public void dismiss() {
        close.run();
    }
}
