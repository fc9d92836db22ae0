package dev.pintail.ide.editor.find;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.Search;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.editor.Strip;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.TextField;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The rows under the text in which to find and replace. It keeps its words while it is closed. UI thread only. */
public final class FindBar implements Strip {
    private static final String SCOPE = "find_bar";
    private static final int LABEL = 9;
    private static final int STATUS = 13;
    private static final int LONGEST_SEED = 200;

    private enum Option {
        CASE("Aa", "Match upper and lower case", "Case"),
        WORD("\\b", "Match whole words", "Word"),
        REGEX(".*", "Use a regular expression", "Regex");

        final String sign;
        final String title;
        final String hint;

        Option(String sign, String title, String hint) {
            this.sign = sign;
            this.title = title;
            this.hint = hint;
        }
    }

    private record Button(Rect cells, Runnable action) {}

    private final Editors editors;
    private final Finder finder;
    private final TextField sought = new TextField("");
    private final TextField replacement = new TextField("");
    private final Set<Option> options = EnumSet.noneOf(Option.class);
    private final List<Button> buttons = new ArrayList<>();
    private TextField field = sought;
    private boolean replacing;
    private boolean malformed;

    /** Where the search starts again while its words are typed. */
    private int origin;

    public FindBar(Editors editors, Shell shell) {
        this.editors = editors;
        finder = new Finder(editors, shell);
    }

    public void register(CommandRegistry commands) {
        String editor = EditorPane.SCOPE + ".";
        commands.add(Command.of(editor + "find", "Find in the editor", () -> open(false)));
        commands.add(Command.of(editor + "replace", "Find and replace", () -> open(true)));
        commands.add(Command.of(editor + "find_next", "Find the next match", () -> step(finder::next)));
        commands.add(Command.of(editor + "find_previous", "Find the previous match", () -> step(finder::previous)));
        String bar = SCOPE + ".";
        commands.add(Command.of(bar + "replace_one", "Replace this match", this::replaceOne)
                .when(() -> field == replacement)
                .hinted("Replace"));
        commands.add(
                Command.of(bar + "next", "Next match", () -> step(finder::next)).hinted("Next"));
        commands.add(Command.of(bar + "previous", "Previous match", () -> step(finder::previous)));
        commands.add(Command.of(bar + "replace_all", "Replace every match", this::replaceAll)
                .when(() -> replacing)
                .hinted("All"));
        commands.add(Command.of(
                bar + "switch_field",
                "Go between Find and Replace",
                () -> focus(field == sought ? replacement : sought)));
        commands.add(Command.of(bar + "find", "Go to Find", () -> focus(sought)));
        commands.add(Command.of(bar + "close", "Close the bar", this::close).hinted("Close"));
        for (Option option : Option.values()) {
            commands.add(Command.of(
                            bar + "toggle_" + option.hint.toLowerCase(Locale.ROOT), option.title, () -> toggle(option))
                    .hinted(option.hint));
        }
        commands.add(Command.of(
                bar + "undo",
                "Undo in the text",
                () -> editors.current().buffer().undo()));
    }

    /** A short selection within a line is what to find. */
    private void open(boolean withReplace) {
        Buffer buffer = editors.current().buffer();
        Selection at = buffer.selection();
        String seed = at.end() - at.start() > LONGEST_SEED ? "" : buffer.selectedText();
        Search last = finder.search();
        boolean isMatch = last != null
                && (options.contains(Option.REGEX) ? at.start() == origin : seed.equalsIgnoreCase(sought.text()));
        if (!seed.isEmpty() && !seed.contains("\n") && !isMatch) {
            sought.set(options.contains(Option.REGEX) ? seed.replaceAll("[\\\\.\\[\\]{}()*+?^$|]", "\\\\$0") : seed);
        }
        origin = at.start();
        replacing = withReplace;
        focus(sought);
        editors.show(this);
        compile();
    }

    /** Also ends the searches that are under way. */
    public void close() {
        finder.stop();
        editors.show(null);
    }

    private void focus(TextField next) {
        replacing |= next == replacement;
        field = next.selectAll();
    }

    private void step(Runnable move) {
        if (finder.search() == null && editors.strip() == null) {
            open(false);
        } else {
            move.run();
            origin = editors.current().buffer().selection().start();
        }
    }

    private void replaceOne() {
        step(() -> finder.replace(replacement()));
    }

    private void replaceAll() {
        finder.replaceAll(replacement());
    }

    private Replacement replacement() {
        return new Replacement(Buffer.withPlainLineEnds(replacement.text()), options.contains(Option.REGEX));
    }

    private void toggle(Option option) {
        if (!options.remove(option)) {
            options.add(option);
        }
        searchAgain();
    }

    private void searchAgain() {
        compile();
        Buffer buffer = editors.current().buffer();
        buffer.select(Selection.at(buffer.document().snap(origin)));
        finder.selectFrom(origin);
    }

    private void compile() {
        String text = Buffer.withPlainLineEnds(sought.text());
        try {
            String regex = options.contains(Option.REGEX)
                    ? Pattern.compile(text).pattern()
                    : Search.asGlyphs(Pattern.quote(text));
            finder.seek(
                    text.isEmpty()
                            ? null
                            : Search.of(
                                    options.contains(Option.WORD) ? Search.asWord(regex) : regex,
                                    options.contains(Option.CASE)));
            malformed = false;
        } catch (PatternSyntaxException unfinished) {
            finder.seek(null);
            malformed = true;
        }
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public int height() {
        return replacing ? 2 : 1;
    }

    @Override
    public @Nullable Search highlight() {
        return finder.search();
    }

    @Override
    public void key(Input.Key key) {
        if (claims(key)) {
            close();
        } else {
            edit(key);
        }
    }

    /** Escape closes the bar, where it would otherwise cancel a run. */
    @Override
    public boolean claims(Input.Key key) {
        return key.name().equals("escape");
    }

    @Override
    public boolean paste(String text) {
        edit(new Input.Paste(text));
        return true;
    }

    private void edit(Input input) {
        String before = sought.text();
        field.take(input);
        if (!sought.text().equals(before)) {
            searchAgain();
        }
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        if (sought.take(mouse)) {
            field = sought;
        } else if (replacing && replacement.take(mouse)) {
            field = replacement;
        }
        buttons.stream()
                .filter(button -> button.cells().contains(mouse.x(), mouse.y()))
                .findFirst()
                .ifPresent(button -> button.action().run());
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        Rect area = canvas.area();
        canvas.fill(area, Role.BAR);
        buttons.clear();
        int right = area.right() - 4 * Option.values().length - STATUS - 1;
        drawField(canvas, area.row(0), right, "Find", sought, focused);
        (malformed ? Line.of("Bad pattern", Role.ERROR) : finder.status()).draw(canvas, right + 1, area.y());
        int x = right + 1 + STATUS;
        for (Option option : Option.values()) {
            x = button(
                    canvas,
                    x,
                    area.y(),
                    option.sign,
                    options.contains(option) ? Role.BUTTON : Role.MUTED,
                    () -> toggle(option));
        }
        if (replacing) {
            drawField(canvas, area.row(1), right, "Replace", replacement, focused);
            x = button(canvas, right, area.y() + 1, "One", Role.KEY, this::replaceOne);
            button(canvas, x, area.y() + 1, "All", Role.KEY, this::replaceAll);
        }
    }

    private void drawField(Canvas canvas, Rect row, int right, String label, TextField shown, boolean focused) {
        canvas.text(row.x() + 1, row.y(), label, shown == field ? Role.ACCENT : Role.MUTED);
        shown.draw(
                canvas.clip(new Rect(row.x() + LABEL, row.y(), right - row.x() - LABEL, 1)), focused && shown == field);
    }

    private int button(Canvas canvas, int x, int y, String label, Role role, Runnable action) {
        int end = canvas.text(x, y, " " + label + " ", role);
        buttons.add(new Button(new Rect(x, y, end - x, 1), action));
        return end;
    }
}
