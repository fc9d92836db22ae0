package dev.pintail.ide.viewer;

import dev.pintail.ide.view.Line;
import dev.pintail.ide.work.Workers;
import java.util.List;

/** Stands in the viewer while a worker makes a sheet. Closing it cancels the work. */
public final class AwaitedSheet implements Sheet {
    private static final int WIDTH = 56;

    private final String title;
    private final Awaited<Sheet> sheet;

    private AwaitedSheet(String title, Awaited<Sheet> sheet) {
        this.title = title;
        this.sheet = sheet;
    }

    /** Shows the sheet when it is made, or else why it could not be. */
    public static void open(Viewer viewer, Workers workers, String title, Awaited.Maker<Sheet> maker) {
        Awaited<Sheet> sheet = new Awaited<>(workers);
        viewer.show(new AwaitedSheet(title, sheet));
        sheet.start(maker, () -> sheet.made().ifPresentOrElse(viewer::show, viewer::refresh));
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Line> lines(int width, int height) {
        return sheet.standIn(Math.min(WIDTH, width), Math.min(4, height));
    }

    @Override
    public boolean isBusy() {
        return sheet.isBusy();
    }

    @Override
    public void closed() {
        sheet.cancel();
    }
}
