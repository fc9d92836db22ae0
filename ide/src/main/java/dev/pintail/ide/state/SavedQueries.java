package dev.pintail.ide.state;

import dev.pintail.core.state.SavedQuery;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.editor.SqlLines;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.TextField;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.RunSelection;
import dev.pintail.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Names a statement, and lists, opens and deletes those that have a name. UI thread only. */
public final class SavedQueries {
    public static final String SCOPE = "saved_queries";

    private static final String SAVE = "Save the query";
    private static final int LONGEST = 1_000_000;

    private final Shell shell;
    private final Saved saved;
    private @Nullable Picker<SavedQuery> list;

    public SavedQueries(Shell shell, Saved saved) {
        this.shell = shell;
        this.saved = saved;
    }

    /** Asks for a name for the tab's selection or, without one, for the statement at its cursor. */
    public void save(EditorPane tab) {
        Selection selection = tab.buffer().selection();
        String sql = selection.isEmpty()
                ? statementAtCursor(tab)
                : tab.buffer()
                        .document()
                        .slice(selection.start(), selection.end())
                        .strip();
        if (sql.length() > LONGEST) {
            shell.notices().show("A saved query has at most " + Quantities.count(LONGEST, "character"), Role.WARNING);
        } else if (sql.isEmpty()) {
            shell.notices().show("There is no statement to save", Role.WARNING);
        } else {
            askName(
                    sql,
                    saved.queries().stream()
                            .filter(query -> query.sql().equals(sql))
                            .map(SavedQuery::name)
                            .findFirst()
                            .orElse(""));
        }
    }

    private static String statementAtCursor(EditorPane tab) {
        int cursor = tab.buffer().selection().cursor();
        return RunSelection.of(
                        tab.buffer().document().text(),
                        cursor,
                        cursor,
                        tab.connection().dialect())
                .touched()
                .stream()
                .map(Statement::text)
                .findFirst()
                .orElse("");
    }

    private void askName(String sql, String typed) {
        Field.Text name = new Field.Text("Name", new TextField(typed).selectAll());
        shell.dialog()
                .ask(new Form(
                                SAVE,
                                Glyphs.fit(HistoryScreen.oneLine(sql), 60),
                                List.of(name),
                                () -> saved.queries(all -> saveUnlessTaken(
                                        new SavedQuery(name.value().strip(), sql), all)))
                        .checkedBy(
                                () -> name.value().isBlank() ? Optional.of("Type a name for it") : Optional.empty()));
    }

    private void saveUnlessTaken(SavedQuery query, List<SavedQuery> all) {
        if (all.stream().noneMatch(other -> other.name().equals(query.name()) && !other.equals(query))) {
            write(query);
            return;
        }
        shell.dialog()
                .ask(new Choices(
                        SAVE,
                        "There is a query named " + query.name() + " already.",
                        List.of(
                                new Choices.Choice("Replace", () -> write(query)),
                                new Choices.Choice("Another name", () -> askName(query.sql(), query.name())),
                                new Choices.Choice("Cancel", () -> {}))));
    }

    private void write(SavedQuery query) {
        saved.saveQuery(query, () -> {
            if (saved.losesTabs()) {
                shell.notices().show(query.name() + " could not be saved for good", Role.WARNING);
            } else if (saved.queries().contains(query)) {
                shell.notices().show("Saved " + query.name(), Role.SUCCESS);
            } else {
                shell.notices().show("Saved " + query.name() + " without its password", Role.WARNING);
            }
        });
    }

    public void show(Dialect dialect, Consumer<String> onChoice) {
        String key = shell.commands().spellKey("save_query");
        list = Picker.<SavedQuery>searching(
                        "Saved queries", "Search names and SQL", items(), query -> onChoice.accept(query.sql()))
                .inScope(SCOPE)
                .whenEmpty(key.isEmpty() ? "None yet" : key + " saves a statement")
                .previewing((query, width) -> SqlLines.of(query.sql(), dialect, width, HistoryScreen.PREVIEW_ROWS));
        shell.dialog().ask(list);
        saved.queries(all -> refill());
    }

    private List<Item<SavedQuery>> items() {
        return saved.queries().stream()
                .map(query -> new Item<>(query.name(), "", query.sql(), query))
                .toList();
    }

    private void refill() {
        if (list != null) {
            list.setItems(items());
        }
    }

    /** Deletes the query at the list's cursor, after a question. */
    public void delete() {
        Optional.ofNullable(list)
                .flatMap(Picker::current)
                .ifPresent(query -> shell.dialog()
                        .ask(new Choices(
                                "Delete the query",
                                query.name() + " cannot be brought back.",
                                List.of(
                                        new Choices.Choice(
                                                "Delete", () -> saved.deleteQuery(query.name(), this::refill)),
                                        new Choices.Choice("Keep", () -> {})))));
    }
}
