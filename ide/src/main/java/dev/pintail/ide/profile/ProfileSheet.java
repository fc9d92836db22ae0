package dev.pintail.ide.profile;

import dev.pintail.ide.results.Grid;
import dev.pintail.ide.results.Subject;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.viewer.Awaited;
import dev.pintail.ide.viewer.Sheet;
import dev.pintail.ide.viewer.Viewer;
import java.util.List;

/** The profile of the column under a grid's cursor, over the rows that it shows. Stepping moves the cursor. */
public final class ProfileSheet implements Sheet {
    private final Grid grid;
    private final Viewer viewer;
    private final Awaited<Profile> profile;

    /** Of the last profile, which the box keeps while the next is made. */
    private int rows = 6;

    private ProfileSheet(Grid grid, Shell shell) {
        this.grid = grid;
        viewer = shell.viewer();
        profile = new Awaited<>(shell.workers());
    }

    public static void open(Grid grid, Shell shell) {
        ProfileSheet sheet = new ProfileSheet(grid, shell);
        shell.viewer().show(sheet);
        sheet.compute();
    }

    private void compute() {
        Subject subject = Subject.of(grid);
        int column = grid.column();
        profile.start(task -> ProfileQuery.run(subject, column, task), viewer::refresh);
    }

    @Override
    public String title() {
        return "Profile of " + Glyphs.fit(grid.name(grid.column()), 40);
    }

    @Override
    public List<Line.Span> details() {
        Line details = Line.of(grid.columns().get(grid.column()).typeLabel(), Role.TYPE_LABEL);
        return (Subject.of(grid).isFiltered() ? details.and("filtered rows", Role.ACCENT) : details).spans();
    }

    @Override
    public List<Line> lines(int width, int height) {
        int cells = Math.min(width, Profile.WIDEST);
        List<Line> lines = profile.made()
                .map(made -> made.lines(cells, height))
                .orElseGet(() -> profile.standIn(cells, Math.min(rows, height)));
        rows = lines.size();
        return lines;
    }

    @Override
    public boolean hasNeighbours() {
        return grid.shownColumns().size() > 1;
    }

    @Override
    public void step(int by) {
        int place = grid.shownColumns().indexOf(grid.column()) + by;
        if (place >= 0 && place < grid.shownColumns().size()) {
            grid.moveTo(grid.row(), grid.shownColumns().get(place));
            compute();
        }
    }

    @Override
    public boolean isBusy() {
        return profile.isBusy();
    }

    @Override
    public void closed() {
        profile.cancel();
    }
}
