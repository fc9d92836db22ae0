package dev.pintail.ide.chart;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.results.Numerals;
import dev.pintail.ide.results.Subject;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.viewer.Awaited;
import dev.pintail.ide.viewer.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A chart of the rows that a grid shows. Its keys change what is charted, and how. UI thread only. */
public final class ChartSheet implements Sheet {
    private static final String SCOPE = "chart";

    private final Shell shell;
    private final BooleanSupplier coloured;
    private final Awaited<Chart> chart;
    private @Nullable Grid grid;
    private ChartSpec spec =
            new ChartSpec(ChartSpec.Kind.BAR, ChartSpec.ROW_NUMBER, List.of(), ChartSpec.Aggregate.SUM);

    public ChartSheet(Shell shell, BooleanSupplier coloured) {
        this.shell = shell;
        this.coloured = coloured;
        chart = new Awaited<>(shell.workers());
    }

    public void register(CommandRegistry commands) {
        shell.viewer().lend(commands, SCOPE);
        commands.add(command("choose_x", "Choose the column along the chart", this::chooseX)
                .hinted("Choose X"));
        commands.add(command("choose_y", "Choose the column of values", () -> chooseY(false))
                .hinted("Choose Y"));
        commands.add(command("toggle_series", "Add a series, or take one away", () -> chooseY(true))
                .hinted("Series"));
        for (ChartSpec.Kind kind : ChartSpec.Kind.values()) {
            commands.add(command(kind.label(), kind.title, () -> show(spec.as(kind))));
        }
        commands.add(command(
                "next_aggregate",
                "Sum, mean, minimum or maximum of rows with the same X",
                () -> show(spec.withNextAggregate())));
    }

    private static Command command(String action, String title, Runnable work) {
        return Command.of(SCOPE + "." + action, title, work);
    }

    /** Starts with a guess from the grid's selection. */
    public void open(Grid of) {
        shell.viewer().dismiss();
        grid = of;
        show(ChartSpec.guess(of));
    }

    private Grid grid() {
        return Objects.requireNonNull(grid);
    }

    private void show(ChartSpec next) {
        spec = next;
        Subject subject = Subject.of(grid());
        shell.viewer().show(this);
        chart.start(task -> ChartQuery.run(subject, next, task), shell.viewer()::refresh);
    }

    private void chooseX() {
        List<Item<Integer>> items = columns(column -> true, List.of(spec.x()));
        items.add(new Item<>("row number", spec.x() == ChartSpec.ROW_NUMBER ? "✓" : "", ChartSpec.ROW_NUMBER));
        ask("X", items, column -> show(spec.across(column)));
    }

    private void chooseY(boolean toggle) {
        List<Item<Integer>> items =
                columns(column -> Numerals.mayBeNumbers(grid().columns().get(column)), spec.ys());
        if (!toggle) {
            items.add(new Item<>("count of rows", spec.ys().isEmpty() ? "✓" : "", -1));
        }
        ask(toggle ? "Add or take away a series" : "Y", items, column -> {
            List<Integer> series = new ArrayList<>(toggle ? spec.ys() : List.of());
            if (!series.remove(column) && column >= 0) {
                series.add(column);
            }
            if (series.size() > ChartSpec.MOST_SERIES) {
                shell.dialog().tell("Chart", "A chart has at most " + ChartSpec.MOST_SERIES + " series.");
            } else {
                show(spec.of(series));
            }
        });
    }

    private List<Item<Integer>> columns(Predicate<Integer> wanted, List<Integer> chosen) {
        List<Item<Integer>> items = new ArrayList<>();
        for (int column : grid().shownColumns()) {
            if (wanted.test(column)) {
                String label = grid().columns().get(column).typeLabel();
                items.add(new Item<>(grid().name(column), (chosen.contains(column) ? "✓ " : "") + label, column));
            }
        }
        return items;
    }

    private void ask(String title, List<Item<Integer>> items, Consumer<Integer> onChoice) {
        shell.dialog().ask(Picker.searching(title, "Column", items, onChoice).whenEmpty("No such column of numbers"));
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public String title() {
        return spec.kind().title;
    }

    @Override
    public List<Line.Span> details() {
        Subject subject = Subject.of(grid());
        String noun = subject.isFiltered() ? "filtered row" : "row";
        return List.of(new Line.Span(Quantities.count(subject.rows().rowCount(), noun), Role.MUTED));
    }

    /** The keys that the footer has no room for. */
    @Override
    public String status() {
        StringJoiner keys = new StringJoiner(" · ");
        for (ChartSpec.Kind kind : ChartSpec.Kind.values()) {
            keys.add(shell.commands().spellKey(SCOPE + "." + kind.label()) + " " + kind.label());
        }
        if (spec.kind() != ChartSpec.Kind.SCATTER && !spec.ys().isEmpty()) {
            keys.add(shell.commands().spellKey(SCOPE + ".next_aggregate") + " "
                    + spec.withNextAggregate().aggregate().label());
        }
        return keys.toString();
    }

    @Override
    public List<Line> lines(int width, int height) {
        return chart.made()
                .map(made -> made.lines(width, height, coloured.getAsBoolean()))
                .orElseGet(() -> chart.standIn(width, height));
    }

    @Override
    public boolean isBusy() {
        return chart.isBusy();
    }

    @Override
    public void closed() {
        chart.cancel();
        grid = null;
    }
}
