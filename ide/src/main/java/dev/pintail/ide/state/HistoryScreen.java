package dev.pintail.ide.state;

import dev.pintail.core.state.HistoryEntry;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.editor.SqlLines;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The statements that have run on a connection, the newest first, to search and to open again. UI thread only. */
public final class HistoryScreen {
    public static final String SCOPE = "history_screen";
    static final int PREVIEW_ROWS = 40;

    private static final int LONGEST_LABEL = 200;
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("EEE, MMM dd HH:mm:ss", Locale.US);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("MMM dd", Locale.US);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.US);

    private enum Filter {
        ALL,
        SUCCEEDED,
        FAILED,
        CANCELLED;

        boolean keeps(HistoryEntry entry) {
            return this == ALL
                    || this
                            == switch (entry.outcome()) {
                                case RESULT, DONE -> SUCCEEDED;
                                case FAILED -> FAILED;
                                case CANCELLED -> CANCELLED;
                            };
        }
    }

    private final String title;
    private final Picker<HistoryEntry> picker;
    private List<Item<HistoryEntry>> items = List.of();
    private Filter filter = Filter.ALL;

    /** It opens at once, so that what is typed next searches, and fills when the entries are read. */
    public HistoryScreen(Dialog dialog, Saved saved, Database database, Consumer<String> onChoice) {
        title = "History · " + database.destination().name();
        picker = Picker.<HistoryEntry>searching(
                        title, "Search the SQL, a day, or \"error\"", List.of(), entry -> onChoice.accept(entry.sql()))
                .inOrder()
                .inScope(SCOPE)
                .whenEmpty("Reading…")
                .previewing((entry, width) -> preview(entry, database.dialect(), width));
        dialog.ask(picker);
        saved.history(database, entries -> {
            LocalDate today = LocalDate.now(ZoneId.systemDefault());
            items = entries.stream()
                    .map(entry -> item(entry, today, database.dialect()))
                    .toList();
            list();
        });
    }

    /** Steps from all statements to those that succeeded, failed or were cancelled, and round again. */
    public void nextFilter() {
        Filter[] all = Filter.values();
        filter = all[(List.of(all).indexOf(filter) + 1) % all.length];
        picker.retitle(
                filter == Filter.ALL ? title : title + " · " + filter.name().toLowerCase(Locale.ROOT));
        list();
    }

    private void list() {
        picker.whenEmpty(items.isEmpty() ? "Nothing has run here yet" : "Nothing matches")
                .setItems(items.stream()
                        .filter(item -> filter.keeps(item.value()))
                        .toList());
    }

    private static Item<HistoryEntry> item(HistoryEntry entry, LocalDate today, Dialect dialect) {
        ZonedDateTime time = timeOf(entry);
        String sign = switch (entry.outcome()) {
            case RESULT, DONE -> "";
            case FAILED -> "✗ ";
            case CANCELLED -> "■ ";
        };
        return new Item<>(
                oneLine(fromFirstCode(entry.sql(), dialect)),
                sign + (time.toLocalDate().equals(today) ? TIME : DAY).format(time),
                entry.sql() + "\n" + FULL.format(time) + (sign.isEmpty() ? "" : " " + outcomeOf(entry)),
                entry);
    }

    private static String fromFirstCode(String sql, Dialect dialect) {
        Token first = new Lexer(sql, dialect).nextSignificant();
        return first == null ? sql : sql.substring(first.start());
    }

    /** The start of the SQL, with each run of blanks as one space. */
    static String oneLine(String sql) {
        StringBuilder line = new StringBuilder();
        for (int i = 0;
                i < sql.length() && (line.length() < LONGEST_LABEL || Character.isLowSurrogate(sql.charAt(i)));
                i++) {
            if (!Character.isWhitespace(sql.charAt(i))) {
                line.append(sql.charAt(i));
            } else if (i > 0 && !Character.isWhitespace(sql.charAt(i - 1))) {
                line.append(' ');
            }
        }
        return line.toString().strip();
    }

    private static ZonedDateTime timeOf(HistoryEntry entry) {
        return entry.time().atZone(ZoneId.systemDefault());
    }

    private static List<Line> preview(HistoryEntry entry, Dialect dialect, int width) {
        Role role = switch (entry.outcome()) {
            case RESULT, DONE -> Role.SUCCESS;
            case FAILED -> Role.ERROR;
            case CANCELLED -> Role.WARNING;
        };
        List<Line> lines = new ArrayList<>(
                List.of(Line.of(FULL.format(timeOf(entry)), Role.MUTED), Line.of(outcomeOf(entry), role), Line.BLANK));
        lines.addAll(SqlLines.of(entry.sql(), dialect, width, PREVIEW_ROWS));
        return lines;
    }

    private static String outcomeOf(HistoryEntry entry) {
        String took = Quantities.duration(entry.nanos());
        String rows = Quantities.count(entry.rows().orElse(0), "row");
        return switch (entry.outcome()) {
            case RESULT -> (entry.rows().isPresent() ? rows : "Done") + " in " + took;
            case DONE -> (entry.rows().isPresent() ? rows + " changed" : "Done") + " in " + took;
            case FAILED -> "Error after " + took;
            case CANCELLED -> "Cancelled after " + took;
        };
    }
}
