package dev.pintail.ide.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.core.export.Excerpt;
import dev.pintail.data.store.Task;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.dialog.Progress;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies a grid's selection. A newer copy cancels one that is still being made. UI thread only. */
final class SelectionCopy implements Companion {
    /** The most bytes of several cells that are copied. */
    static final int LIMIT = 20_000_000;

    /** Up to this many cells are copied at once, if the grid has all of their text. */
    private static final int FEW = 500;

    /** Beyond this many cells, a dialog shows the progress. */
    private static final int MANY = 200_000;

    private static final Workers.Lane LANE = new Workers.Lane("clipboard text");

    private final Grid grid;
    private final Shell shell;
    private Task latest = new Task();

    private SelectionCopy(Grid grid, Shell shell) {
        this.grid = grid;
        this.shell = shell;
    }

    static SelectionCopy of(Grid grid, Shell shell) {
        if (grid.companions().stream().noneMatch(SelectionCopy.class::isInstance)) {
            grid.attach(new SelectionCopy(grid, shell));
        }
        return grid.companion(SelectionCopy.class);
    }

    void offerForms() {
        List<Item<CopyForm>> items = Stream.of(CopyForm.values())
                .filter(form -> form != CopyForm.VALUES)
                .map(form -> new Item<>(form.label, form.detail, form))
                .toList();
        shell.dialog().ask(Picker.menu("Copy " + grid.selection().size() + " as", items, this::copy));
    }

    void copy(CopyForm form) {
        latest.cancel();
        Block block = grid.selection();
        long cells = block.rowCount() * block.columns().size();
        String what = form != CopyForm.VALUES
                ? block.size() + " as " + form.label
                : block.isSingle() ? "the value" : block.size();
        String known = form == CopyForm.VALUES && cells <= FEW ? fromCells(block) : null;
        if (known != null) {
            shell.clipboard().copy(known, what);
        } else if (cells > LIMIT) {
            shell.notices().show(tooMuch(), Role.ERROR);
        } else {
            copyOnWorker(form, block, what, cells > MANY);
        }
    }

    /** Null if the grid has only the start of some value. */
    private @Nullable String fromCells(Block block) {
        StringJoiner rows = new StringJoiner("\n");
        for (long row = block.firstRow(); row < block.endRow(); row++) {
            StringJoiner fields = new StringJoiner("\t");
            for (int column : block.columns()) {
                Cell cell = grid.cell(row, column);
                if (!cell.whole()) {
                    return null;
                }
                fields.add(block.isSingle() ? cell.raw() : CopyForm.field(cell.raw()));
            }
            rows.add(fields.toString());
        }
        return rows.toString();
    }

    private void copyOnWorker(CopyForm form, Block block, String what, boolean shown) {
        Task task = new Task();
        latest = task;
        Excerpt cells = new Excerpt(grid.rows(), block.firstRow(), block.endRow(), block.columns());
        Bounded text = new Bounded(block.isSingle() ? Integer.MAX_VALUE : LIMIT, tooMuch());
        Progress progress = new Progress("Copying", what, () -> "", () -> task.percent() / 100.0, task::cancel);
        if (shown) {
            shell.dialog().ask(progress);
        }
        shell.workers()
                .submit(
                        LANE,
                        () -> {
                            form.write(cells, text, task);
                            return text.bytes.toString(UTF_8);
                        },
                        copied -> {
                            shell.dialog().withdraw(progress);
                            if (!task.isCancelled()) {
                                shell.clipboard().copy(copied, what);
                            }
                        },
                        failure -> {
                            shell.dialog().withdraw(progress);
                            if (!task.isCancelled()) {
                                shell.notices().show(Database.describe(failure), Role.ERROR);
                            }
                        });
    }

    private String tooMuch() {
        return "Not copied: over " + LIMIT / 1_000_000 + " MB. "
                + shell.commands().spellKey("show_data_exporter") + " exports";
    }

    @Override
    public void close() {
        latest.cancel();
    }

    /** Fails at the first byte too many. */
    private static final class Bounded extends OutputStream {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final int limit;
        private final String refusal;

        Bounded(int limit, String refusal) {
            this.limit = limit;
            this.refusal = refusal;
        }

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one});
        }

        @Override
        public void write(byte[] source, int from, int count) throws IOException {
            if (count > limit - bytes.size()) {
                throw new IOException(refusal);
            }
            bytes.write(source, from, count);
        }
    }
}
