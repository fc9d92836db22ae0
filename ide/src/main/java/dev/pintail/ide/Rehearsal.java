package dev.pintail.ide;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.app.EventLoop;
import dev.pintail.ide.app.Workspace;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.input.InputDecoder;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.terminal.ColorDepth;
import dev.pintail.ide.terminal.Display;
import dev.pintail.ide.view.Screen;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A first minute in the IDE, played without a terminal, for the training run that makes the class archive. */
public final class Rehearsal implements Display {
    private static final long PATIENCE_SECONDS = 60;

    /** What is typed, as a terminal sends it, and what then shows. */
    private record Step(String keys, String cue) {}

    private static final List<Step> STEPS = List.of(
            new Step("", "memory"),
            new Step("create table birds as select 7 id, 'teal' kind, 1.5 mass, current_date seen;\n", "birds    "),
            new Step("\033OQ\033[1;5F\rselect id * 6006, * from bi", "main.birds"),
            new Step("\177\177\033[200~birds;\033[201~\033[D\n", "42,042"),
            new Step("\033[C\033[B\033[<0;50;3M\033[<0;50;3m\033[1;5F\033[200~ -- done\033[201~", "-- done"));

    private final EventLoop loop = new EventLoop(this, System::nanoTime);
    private @Nullable Workspace workspace;
    private int step;

    private Rehearsal() {}

    /** Returns whether it got to the end. {@code plan} is for an empty DuckDB in memory. */
    public static boolean play(ConnectionPlan plan, Path stateFolder) throws DatabaseException, IOException {
        Settings settings = Settings.builder().stateFolder(stateFolder).build();
        return new Rehearsal().play(new IdeOptions(Destination.of(plan), "", settings));
    }

    private boolean play(IdeOptions options) throws DatabaseException, IOException {
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(loop::stop);
        try (Workspace opened = new Workspace(options, loop)) {
            workspace = opened;
            loop.run(opened);
        }
        return step == STEPS.size();
    }

    @Override
    public void show(Screen screen) {
        if (step == STEPS.size() || !screen.text().contains(STEPS.get(step).cue)) {
            return;
        }
        if (++step == STEPS.size()) {
            loop.stop();
        } else {
            type(STEPS.get(step).keys);
        }
    }

    private void type(String keys) {
        StringReader typed = new StringReader(keys);
        InputDecoder decoder = new InputDecoder(timeout -> typed.read());
        try {
            while (true) {
                Input input = decoder.next();
                loop.post(() -> Objects.requireNonNull(workspace).handle(input));
            }
        } catch (IOException end) {
            // All are typed.
        }
    }

    @Override
    public Screen newScreen() {
        return new Screen(120, 40);
    }

    @Override
    public ColorDepth depth() {
        return ColorDepth.TRUE_COLOR;
    }

    @Override
    public void invalidate() {}

    @Override
    public void copy(String text) {}
}
