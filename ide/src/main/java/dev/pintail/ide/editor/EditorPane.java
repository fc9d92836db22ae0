package dev.pintail.ide.editor;

import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.work.Database;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tab: a buffer with its connection and its file, shown with long lines wrapped. UI thread only. */
public final class EditorPane {
    public static final String SCOPE = Scopes.EDITOR;

    private static final int WHEEL_STEP = 3;

    private final Buffer buffer;
    private final TextView view;
    private final Pairs pairs = new Pairs();
    private final Runnable onChange;
    private Database connection;
    private Syntax syntax;
    private String name;
    private Optional<FileLink> file;

    /** The text as it was opened or last saved; null if that is not known. */
    private @Nullable Document saved;

    /** Whether the text differs from that; null until somebody asks. */
    private @Nullable Boolean unsaved;

    private @Nullable KeyMode mode;
    private @Nullable Selection errorMark;

    /** What the last press selected, which a drag extends, and how many clicks it was. */
    private Selection pressed = Selection.at(0);

    private int clicks = 1;

    EditorPane(TabState state, Runnable onChange) {
        this.onChange = onChange;
        connection = state.connection();
        name = state.name();
        file = state.file();
        Document document = state.document();
        saved = state.unsaved() ? null : document;
        syntax = new Syntax(connection.dialect());
        buffer = new Buffer(document, new Changes());
        view = new TextView(buffer);
        buffer.select(new Selection(
                document.snap(state.selection().anchor()),
                document.snap(state.selection().cursor())));
    }

    private final class Changes implements Buffer.Listener {
        @Override
        public void edited(Edit edit) {
            syntax.edited(edit);
            view.edited(edit);
            pairs.edited(edit);
            errorMark = null;
            unsaved = null;
            clicks = 1;
        }

        @Override
        public void selected() {
            view.follow();
            onChange.run();
        }
    }

    TabState state(boolean inSight) {
        return new TabState(buffer.document(), buffer.selection(), name, file, isUnsaved(), connection, inSight);
    }

    /** Where its statements run. */
    public Database connection() {
        return connection;
    }

    /** Also takes up the dialect again, which connecting may have made more exact. */
    public void moveTo(Database next) {
        connection = next;
        syntax = new Syntax(next.dialect());
        onChange.run();
    }

    /** Its file's name, or else its own. It may hold control characters. */
    public String title() {
        return file.map(link -> String.valueOf(link.path().getFileName())).orElse(name);
    }

    void rename(String next) {
        name = next;
        onChange.run();
    }

    public Optional<FileLink> file() {
        return file;
    }

    /** Notes that the file now holds that document. */
    public void savedAs(FileLink link, Document document) {
        file = Optional.of(link);
        saved = document;
        unsaved = null;
        onChange.run();
    }

    /** Whether the text differs from what was last opened or saved. */
    public boolean isUnsaved() {
        if (unsaved == null) {
            unsaved = saved == null || !saved.sameText(buffer.document());
        }
        return unsaved;
    }

    /** Whether it has neither text nor a file. */
    public boolean isEmpty() {
        return file.isEmpty() && buffer.document().isBlank();
    }

    public Buffer buffer() {
        return buffer;
    }

    TextView view() {
        return view;
    }

    Pairs pairs() {
        return pairs;
    }

    public @Nullable KeyMode mode() {
        return mode;
    }

    void use(KeyMode next) {
        mode = next;
    }

    /** Whether keys type text now, as they always do outside Vim's modes. */
    public boolean isTyping() {
        return mode == null || mode.isTyping();
    }

    /** A stretch that holds the statement at the cursor, and that can be lexed without the text before it. */
    public Selection statementAround() {
        return syntax.statementAround(buffer.document(), buffer.selection().cursor());
    }

    /** How many rows of text are in sight. */
    int page() {
        return view.page();
    }

    /** From the first offset in sight to the last. */
    public Selection inSight() {
        return view.inSight();
    }

    /** Scrolls so many rows down, or up if that is negative. */
    public void scroll(int rows) {
        view.scroll(rows);
    }

    /** Scrolls the cursor to that share of the height: 0 is the top and 1 the bottom. */
    public void scrollCursorTo(double share) {
        view.scrollTo(cursor(), share);
    }

    /** Marks a stretch until the next edit and scrolls to it, unless the buffer no longer holds that document. */
    public void markError(Document document, int start, int end) {
        if (document.sameText(buffer.document())) {
            errorMark = new Selection(start, end);
            view.reveal(start);
        }
    }

    public void clearErrorMark() {
        errorMark = null;
    }

    /** The cell at which an offset was last drawn. */
    public Rect cellOf(int offset) {
        return view.cellOf(offset);
    }

    private int cursor() {
        return mode == null ? buffer.selection().cursor() : mode.cursor();
    }

    void key(Input.Key key) {
        if (mode != null) {
            mode.key(key);
        } else if (!key.text().isEmpty()) {
            pairs.type(buffer, syntax, key.text());
        }
    }

    void mouse(Input.Mouse mouse) {
        switch (mouse.gesture()) {
            case PRESS -> {
                clicks = mouse.clicks();
                pressed = unitAt(mouse);
                buffer.select(pressed);
            }
            case DRAG -> {
                Selection from = clicks == 1 ? Selection.at(buffer.document().snap(pressed.anchor())) : pressed;
                Selection to = unitAt(mouse);
                buffer.select(
                        to.start() < from.start()
                                ? new Selection(from.end(), to.start())
                                : new Selection(from.start(), to.end()));
            }
            case WHEEL_UP -> view.scroll(-WHEEL_STEP);
            case WHEEL_DOWN -> view.scroll(WHEEL_STEP);
            default -> {}
        }
    }

    /** The place, the word or the line under the mouse, for one, two or three clicks. */
    private Selection unitAt(Input.Mouse mouse) {
        Document document = buffer.document();
        int offset = view.offsetAt(mouse.x(), mouse.y());
        int line = document.lineOf(offset);
        return switch (clicks) {
            case 1 -> Selection.at(offset);
            case 2 -> Words.around(document, offset);
            default -> new Selection(document.lineStart(line), document.next(document.lineEnd(line)));
        };
    }

    /** Draws on a canvas inside the box, and on the box's edges. The matches of a search are marked. */
    void draw(Box box, Canvas canvas, boolean focused, @Nullable Search sought) {
        Document document = buffer.document();
        int cursor = cursor();
        Selection selection = buffer.selection();
        Rect all = canvas.area();
        int gutter = Math.max(2, Integer.toString(document.lineCount()).length()) + 3;
        Rect area = new Rect(all.x() + gutter, all.y(), all.width() - gutter, all.height());
        TextPainter painter = new TextPainter(canvas, area, document, view.fit(area, cursor));
        int line = document.lineOf(cursor);
        painter.gutter(line, focused && selection.isEmpty(), errorMark == null ? -1 : errorMark.start());
        painter.text(syntax);
        if (!selection.isEmpty()) {
            painter.mark(selection, focused ? Role.SELECTION : Role.CURSOR_UNFOCUSED);
        }
        Search search = sought != null || mode == null ? sought : mode.highlight();
        for (Selection match :
                search == null ? List.<Selection>of() : search.within(document, painter.from(), painter.to())) {
            painter.mark(match, match.start() == selection.start() ? Role.CURSOR : Role.FOUND);
        }
        if (errorMark != null) {
            painter.mark(errorMark, Role.ERROR_MARK);
        }
        drawScrollBar(box, painter.from(), painter.to());
        if (focused) {
            int characters = cursor - document.lineStart(line);
            box.status("Ln " + (line + 1) + ", Col "
                    + (1 + (characters > WrappedText.PIECE ? characters : document.columnOf(cursor))));
            Rect cell = cellOf(cursor);
            canvas.clip(area).showCursor(cell.x(), cell.y());
        }
    }

    /** By lines, which keeps the bar's size steady, unless a few long ones fill the pane. */
    private void drawScrollBar(Box box, int from, int to) {
        Document document = buffer.document();
        if (document.lineCount() > 2 * page()) {
            box.scrollBar(document.lineOf(from), document.lineOf(to) - document.lineOf(from) + 1, document.lineCount());
        } else {
            box.scrollBar(from, to - from, document.length());
        }
    }
}
