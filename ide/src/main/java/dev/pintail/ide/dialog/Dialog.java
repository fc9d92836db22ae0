package dev.pintail.ide.dialog;

import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Rect;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the latest question over the panes. An earlier one that is still open comes back after it. */
public final class Dialog implements Overlay {
    static final String SCOPE = "dialog";

    /** The cells that the border and the padding take from the width. */
    private static final int FRAME = 6;

    private final Overlays overlays;
    private final Deque<Question> asked = new ArrayDeque<>();

    public Dialog(Overlays overlays) {
        this.overlays = overlays;
    }

    public void register(CommandRegistry commands) {
        commands.add(Command.of(SCOPE + ".accept", "Accept", this::accept).hinted("Accept"));
        commands.add(Command.of(SCOPE + ".cancel", "Cancel", this::cancel).hinted("Cancel"));
    }

    /** A question in sight with the same title counts as declined. */
    public void ask(Question question) {
        if (!asked.isEmpty() && asked.getFirst().title().equals(question.title())) {
            cancel();
        }
        asked.push(question);
        overlays.open(this);
    }

    /** Shows words that must be read before the user goes on. */
    public void tell(String title, String words) {
        ask(new Choices(title, Sentence.of(words), List.of(new Choices.Choice("OK", () -> {}))));
    }

    public boolean isAsking(Question question) {
        return asked.contains(question);
    }

    /** Takes a question away unanswered, if it is still open. */
    public void withdraw(Question question) {
        asked.remove(question);
        if (asked.isEmpty()) {
            overlays.close(this);
        }
    }

    public void accept() {
        settle(Question::accepted);
    }

    public void cancel() {
        settle(Question::declined);
    }

    private interface Answer {
        @Nullable
        Runnable to(Question question);
    }

    private void settle(Answer answer) {
        Question question = asked.peek();
        Runnable action = question == null ? null : answer.to(question);
        if (question != null && action != null) {
            withdraw(question);
            action.run();
        }
    }

    @Override
    public String scope() {
        return asked.getFirst().scope();
    }

    @Override
    public Rect draw(Canvas screen) {
        Question question = asked.getFirst();
        Rect panes = Overlay.panesOf(screen);
        int width = Math.min(question.width(panes.width()) + FRAME, panes.width());
        List<Line> lines = question.text().isEmpty()
                ? List.of()
                : Line.wrapped(TerminalText.escapeKeepingLines(question.text()), Math.max(1, width - FRAME), Role.TEXT);
        int textRows = lines.isEmpty() ? 0 : lines.size() + 1;
        int wanted = question.answerRows(panes.height());
        Rect area = panes.centered(width, textRows + wanted + 4);
        screen.tint(question.dims() ? panes : Rect.EMPTY, Role.BACKDROP);
        Box border = Box.floating(screen.clip(area), true);
        border.title(question.title());
        Rect body = area.inset(FRAME / 2, area.height() >= textRows + wanted + 4 ? 2 : 1);
        int rows = Math.min(wanted, Math.max(body.height() - textRows, (body.height() + 1) / 2));
        for (int i = 0; i < Math.min(lines.size(), body.height() - rows); i++) {
            lines.get(i).draw(screen.clip(body), body.x(), body.y() + i);
        }
        question.drawAnswer(screen.clip(new Rect(body.x(), body.bottom() - rows, body.width(), rows)));
        question.decorate(border);
        return area;
    }

    @Override
    public void key(Input.Key key) {
        settle(question -> question.take(key));
    }

    @Override
    public void paste(String text) {
        settle(question -> question.take(new Input.Paste(text)));
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        settle(question -> question.take(mouse));
    }

    @Override
    public void abandon() {
        for (Question question : List.copyOf(asked)) {
            withdraw(question);
            question.declined().run();
        }
    }

    /** A stray click closes a menu, and answers no other question. */
    @Override
    public void dismiss() {
        settle(question -> question.isFleeting() ? question.declined() : null);
    }
}
