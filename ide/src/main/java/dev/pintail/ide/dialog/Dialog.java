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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows one question over the panes. */
public final class Dialog implements Overlay {
    private static final String SCOPE = "dialog";
    private static final int WIDTH = 60;

    /** The cells that the border and the padding take from the width. */
    private static final int FRAME = 6;

    private final Overlays overlays;
    private @Nullable Question asked;

    public Dialog(Overlays overlays) {
        this.overlays = overlays;
    }

    public void register(CommandRegistry commands) {
        commands.add(Command.of(SCOPE + ".accept", "Accept", () -> settle(Question::accepted))
                .hinted("Accept"));
        commands.add(Command.of(SCOPE + ".cancel", "Cancel", () -> settle(Question::declined))
                .hinted("Cancel"));
    }

    /** A question that is still open counts as declined. */
    public void ask(Question question) {
        settle(Question::declined);
        asked = question;
        overlays.open(this);
    }

    public void take(Input input) {
        settle(question -> question.take(input));
    }

    private interface Answer {
        @Nullable
        Runnable to(Question question);
    }

    private void settle(Answer answer) {
        Runnable action = asked == null ? null : answer.to(asked);
        if (action != null) {
            asked = null;
            overlays.close(this);
            action.run();
        }
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public boolean modal() {
        return true;
    }

    @Override
    public Rect draw(Canvas screen) {
        Question question = Objects.requireNonNull(asked);
        Rect all = screen.area();
        Rect panes = new Rect(all.x(), all.y(), all.width(), all.height() - 1);
        int width = Math.min(WIDTH, all.width());
        List<Line> lines =
                Line.wrapped(TerminalText.escapeKeepingLines(question.text()), Math.max(1, width - FRAME), Role.TEXT);
        Rect area = panes.centered(width, lines.size() + 6);
        screen.tint(panes, Role.BACKDROP);
        Box.floating(screen.clip(area), true).title(question.title());
        Rect body = area.inset(FRAME / 2, area.height() > 6 ? 2 : 1);
        for (int i = 0; i < Math.min(lines.size(), body.height() - 1); i++) {
            lines.get(i).draw(screen.clip(body), body.x(), body.y() + i);
        }
        question.drawAnswer(screen.clip(body.row(body.height() - 1)));
        return area;
    }

    @Override
    public void key(Input.Key key) {
        take(key);
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        take(mouse);
    }

    /** A stray click answers nothing. */
    @Override
    public void dismiss() {}
}
