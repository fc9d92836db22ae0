package dev.pintail.ide.completion;

import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.ListCursor;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Rect;
import dev.pintail.sql.completion.Candidate;
import dev.pintail.sql.completion.Completions;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The offers, drawn under the word that they would replace, or over it where there is more room. */
final class CompletionList implements Overlay {
    private static final int MOST_ROWS = 8;
    private static final int MIN_LABEL = 14;
    private static final int MAX_LABEL = 56;
    private static final int MAX_ORIGIN = 18;
    /** The most that a detail widens the list to. */
    private static final int MAX_DETAIL = 44;
    /** The border and a space on either side. */
    private static final int FRAME = 4;

    private static final int GAP = 2;

    private final Supplier<EditorPane> editor;
    private final Runnable accept;
    private final Runnable close;

    private Completions offers = Completions.NONE;
    private final ListCursor cursor = new ListCursor(() -> offers.candidates().size());
    private boolean browsed;
    private int labelWidth;
    private int originWidth;
    private int typeWidth;
    private int detailWidth;

    CompletionList(Supplier<EditorPane> editor, Runnable accept, Runnable close) {
        this.editor = editor;
        this.accept = accept;
        this.close = close;
    }

    void show(Completions next) {
        offers = next;
        cursor.moveTo(0);
        browsed = false;
        labelWidth = Math.max(MIN_LABEL, widest(Candidate::label, MAX_LABEL));
        originWidth = widest(Candidate::origin, MAX_ORIGIN);
        typeWidth = widest(Candidate::typeLabel, MAX_ORIGIN);
        detailWidth = widest(Candidate::detail, MAX_DETAIL);
    }

    private int widest(Function<Candidate, String> part, int most) {
        return Math.min(
                most,
                offers.candidates().stream()
                        .map(part)
                        .mapToInt(Glyphs::width)
                        .max()
                        .orElse(0));
    }

    Completions offers() {
        return offers;
    }

    boolean isShown() {
        return !offers.candidates().isEmpty();
    }

    Candidate chosen() {
        return offers.candidates().get(cursor.index());
    }

    /** Whether the user has moved in the list. */
    boolean wasBrowsed() {
        return browsed;
    }

    /** Moves round the ends. */
    void step(int by) {
        cursor.step(by);
        browsed = true;
    }

    void page(int by) {
        cursor.move(0, by);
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
        cursor.draw(box.inside(), (row, index) -> drawRow(row, candidates.get(index), index == cursor.index()));
        drawDetail(screen, area);
        cursor.drawScrollBar(box);
        return area;
    }

    private Rect place(Rect screen, List<Candidate> candidates) {
        Rect word = editor.get()
                .cellOf(Math.min(
                        offers.start(), editor.get().buffer().document().length()));
        int row = labelWidth + GAP + (originWidth == 0 ? 0 : originWidth + GAP) + typeWidth;
        int width = Math.min(screen.width(), Math.max(row, detailWidth) + FRAME);
        int wanted = Math.min(MOST_ROWS, candidates.size()) + 2;
        int below = screen.bottom() - 1 - word.bottom();
        boolean downwards = below >= wanted || below >= word.y();
        int height = Math.min(wanted, downwards ? below : word.y());
        int x = Math.max(0, Math.min(word.x() - 2, screen.right() - width));
        return new Rect(x, downwards ? word.bottom() : word.y() - height, width, height);
    }

    /** The chosen offer's detail lies on the lower border. */
    private void drawDetail(Canvas screen, Rect area) {
        if (!chosen().detail().isEmpty() && area.height() > 2 && area.width() > FRAME) {
            String detail = Glyphs.fit(chosen().detail(), area.width() - FRAME);
            screen.text(area.x() + 1, area.bottom() - 1, " " + detail + " ", Role.MUTED);
        }
    }

    private static Role roleOf(Candidate candidate) {
        return switch (candidate.kind()) {
            case KEYWORD -> Role.KEYWORD;
            case FUNCTION, FOLDER -> Role.FUNCTION;
            default -> Role.TEXT;
        };
    }

    /** Where there is no room for all, the origin goes first. */
    private void drawRow(Canvas canvas, Candidate candidate, boolean current) {
        Rect row = canvas.area();
        canvas.textBefore(row.right() - 1, row.y(), candidate.typeLabel(), Role.TYPE_LABEL);
        int end = row.right() - 1 - typeWidth - GAP;
        if (originWidth > 0 && end - row.x() - 1 >= labelWidth + GAP + originWidth) {
            end = canvas.textBefore(end, row.y(), Glyphs.fit(candidate.origin(), originWidth), Role.MUTED) - GAP;
        }
        String label = Glyphs.fit(candidate.label(), Math.max(1, end - row.x() - 1));
        int x = row.x() + 1;
        for (int start = 0; start < label.length(); start = Glyphs.end(label, start)) {
            Role role = candidate.matched().contains(start) ? Role.MATCH : roleOf(candidate);
            x += canvas.glyph(x, row.y(), label, start, Glyphs.end(label, start), role);
        }
        if (current) {
            canvas.tint(row, Role.SELECTION);
        }
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        if (cursor.press(mouse)) {
            accept.run();
        } else if (mouse.wheel() != 0) {
            cursor.move(mouse.wheel(), 0);
            browsed = true;
        }
    }

    @Override
    public void dismiss() {
        close.run();
    }
}
