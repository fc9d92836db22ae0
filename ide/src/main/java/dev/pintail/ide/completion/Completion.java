package dev.pintail.ide.completion;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.KeyMode;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Overlays;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.completion.Candidate;
import dev.pintail.sql.completion.Completions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Decides when the list opens and closes, and what its keys do. UI thread only. */
public final class Completion {
    public static final String SCOPE = "completion_list";
    /** What may lead to a member, a path, a quoted name, a list of columns or a join, or be part of a file's name. */
    private static final String OPENERS = ":/\\\"`[( -";

    private final Supplier<EditorPane> editor;
    private final Overlays overlays;
    private final Supplier<Suggestions> suggestions;
    private final Consumer<Input> dispatch;
    private final CompletionList list;
    private final List<Input> held = new ArrayList<>();
    private Document seen = Document.of("");
    private int seenCursor;
    /** Whether a word is being typed, so that erasing a wrong letter brings the list back. */
    private boolean inWord;
    /** Whether the user opened the list by its key. */
    private boolean asked;
    /** Whether the list does not yet answer for the text as it is. */
    private boolean pending;

    private boolean acceptOnArrival;
    /** Whether the last request followed a space or the like, whose erasing opens nothing. */
    private boolean afterOpener;

    /** Input that was held back goes to {@code dispatch}, in order. */
    public Completion(
            Supplier<EditorPane> editor,
            Overlays overlays,
            Supplier<Suggestions> suggestions,
            Consumer<Input> dispatch) {
        this.editor = editor;
        this.overlays = overlays;
        this.suggestions = suggestions;
        this.dispatch = dispatch;
        list = new CompletionList(editor, this::accept, this::close);
        remember();
    }

    public void register(CommandRegistry commands) {
        String scope = SCOPE + ".";
        commands.add(Command.of(EditorPane.SCOPE + ".complete", "Complete the word", () -> request(true)));
        commands.add(Command.of(scope + "accept", "Accept the offer", this::accept));
        commands.add(Command.of(scope + "accept_or_new_line", "Accept, unless the word is complete", this::accept)
                .when(this::enterAccepts));
        commands.add(Command.of(scope + "close", "Close the list", this::escape));
        commands.add(Command.of(scope + "cursor_up", "Previous offer", () -> list.step(-1))
                .when(list::isShown));
        commands.add(Command.of(scope + "cursor_down", "Next offer", () -> list.step(1))
                .when(list::isShown));
        commands.add(Command.of(scope + "cursor_page_up", "A page of offers back", () -> list.page(-1))
                .when(list::isShown));
        commands.add(Command.of(scope + "cursor_page_down", "A page of offers on", () -> list.page(1))
                .when(list::isShown));
    }

    /**
     * Keeps input back while an accepted offer is still on its way, so that fast typing gives the same text as slow.
     *
     * @return whether the input was kept
     */
    public boolean holds(Input input) {
        return acceptOnArrival && held.add(input);
    }

    /** Opens, renews or closes the list after the IDE has handled an input. */
    public void follow(Input input, boolean editing) {
        Buffer buffer = editor.get().buffer();
        int length = buffer.document().length();
        boolean changed = isStale() || buffer.selection().cursor() != seenCursor;
        boolean erased = inWord && !afterOpener && length < seen.length();
        asked &= list.isShown() || pending || !changed;
        remember();
        String typed = input instanceof Input.Key key && editor.get().isTyping() ? key.text() : "";
        if (editing && changed && (continuesName(typed) || erased)) {
            afterOpener = false;
            request(asked && !erased);
        } else if (editing && changed && typed.length() == 1 && OPENERS.contains(typed)) {
            close();
            request(false);
            afterOpener = true;
        } else if (changed || !editing) {
            close();
        }
    }

    /** Also gives up an accepted offer that is on its way, and lets the input through that waited for it. */
    public void close() {
        hide();
        asked = false;
        inWord = false;
        afterOpener = false;
        release().forEach(dispatch);
    }

    private List<Input> release() {
        acceptOnArrival = false;
        List<Input> waiting = new ArrayList<>(held);
        held.clear();
        return waiting;
    }

    /** In Vim, the key that closes the list leaves the insert mode too. */
    private void escape() {
        close();
        KeyMode mode = editor.get().mode();
        if (mode != null) {
            mode.key(Input.Key.named("escape"));
        }
    }

    private void hide() {
        suggestions.get().drop();
        overlays.close(list);
        list.show(Completions.NONE);
        pending = false;
    }

    private static boolean continuesName(String typed) {
        return !typed.isEmpty() && (typed.equals(".") || Lexer.isWordPart(typed.charAt(0)));
    }

    /** Whether the text has changed since the last input, as it does when formatting ends or another tab comes into sight. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isStale() {
        return editor.get().buffer().document() != seen;
    }

    private void remember() {
        seen = editor.get().buffer().document();
        seenCursor = editor.get().buffer().selection().cursor();
    }

    private void request(boolean byKey) {
        asked = byKey;
        inWord = true;
        pending = true;
        overlays.open(list);
        suggestions.get().onNews(this::renew);
        suggestions
                .get()
                .request(
                        editor.get().buffer().document(),
                        editor.get().statementAround(),
                        seenCursor,
                        byKey,
                        this::arrived);
    }

    /** Asks again now that more is known, unless the user has closed the list or is choosing from it. */
    private void renew() {
        if (inWord && !list.wasBrowsed() && overlays.top() == (list.isShown() || pending ? list : null)) {
            request(asked);
        }
    }

    private void arrived(Completions offers) {
        pending = false;
        list.show(offers);
        boolean accepting = acceptOnArrival;
        List<Input> waiting = release();
        if (!list.isShown()
                || (!asked
                        && offers.candidates().size() == 1
                        && list.chosen().insertText().equalsIgnoreCase(word()))) {
            if (accepting && !list.isShown()) {
                waiting.add(0, Input.Key.named("tab"));
            }
            hide();
        } else if (accepting) {
            accept();
        }
        waiting.forEach(dispatch);
    }

    private void accept() {
        if (pending) {
            acceptOnArrival = true;
            return;
        }
        if (isStale()) {
            close();
            return;
        }
        Candidate chosen = list.chosen();
        editor.get().buffer().replace(list.offers().start(), list.offers().end(), chosen.insertText());
        remember();
        close();
        if (chosen.kind() == Candidate.Kind.FOLDER) {
            request(false);
        }
    }

    private boolean enterAccepts() {
        if (pending || !list.isShown() || isStale()) {
            return false;
        }
        return list.wasBrowsed() || !list.offers().finished();
    }

    private String word() {
        return editor.get()
                .buffer()
                .document()
                .slice(list.offers().start(), list.offers().end());
    }
}
