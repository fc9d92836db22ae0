package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.input.KeyScript;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.terminal.ColorDepth;
import dev.pintail.ide.terminal.Display;
import dev.pintail.ide.theme.Palette;
import dev.pintail.ide.theme.Theme;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Screen;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The real event loop and workspace on a real database, with a display in memory and a clock that stands still. Closing
 * it closes the IDE's allocator, which fails on a leak.
 */
final class IdeDriver implements Display, AutoCloseable {
    static final Theme THEME = Theme.of(Palette.PINTAIL);
    private static final long PATIENCE_SECONDS = 60;

    private record Wait(Predicate<Screen> condition, CompletableFuture<Screen> met) {}

    final List<String> copied = new CopyOnWriteArrayList<>();
    /** Every frame that reported an unexpected error. */
    final List<String> faults = new CopyOnWriteArrayList<>();

    private final EventLoop loop = new EventLoop(this, () -> 0);
    private final FutureTask<Void> life;
    private Workspace workspace;
    private Wait wait;
    private final Map<String, String> environment;
    private volatile String lastFrame = "";
    volatile ColorDepth depth = ColorDepth.TRUE_COLOR;
    private int width = 80;
    private int height = 24;

    IdeDriver(ConnectionPlan plan, String sql, long limit) {
        this(options(plan, sql, limit));
    }

    IdeDriver(IdeOptions options) {
        this(options, Map.of());
    }

    /** The environment is that of clipboard programs and editors. */
    IdeDriver(IdeOptions options, Map<String, String> environment) {
        this(options, environment, true);
    }

    /** Waiting for the start keeps a test's first statement from racing with the catalog's first load. */
    private IdeDriver(IdeOptions options, Map<String, String> environment, boolean awaitStart) {
        this.environment = environment;
        life = new FutureTask<>(() -> {
            try (Workspace opened = new Workspace(options, loop)) {
                opened.stopMillis = TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS);
                workspace = opened;
                loop.run(opened);
            }
            return null;
        });
        new Thread(life, "ui").start();
        if (awaitStart) {
            settled();
        }
    }

    /** An IDE that may still be connecting. */
    static IdeDriver starting(IdeOptions options) {
        return new IdeDriver(options, Map.of(), false);
    }

    static IdeDriver starting(ConnectionPlan plan, String sql) {
        return starting(options(plan, sql, -1));
    }

    private static IdeOptions options(ConnectionPlan plan, String sql, long limit) {
        return new IdeOptions(
                unguarded(plan), sql, Settings.builder().limit(limit).build());
    }

    static IdeDriver open(String sql) throws DatabaseException {
        return new IdeDriver(plan(), sql, -1);
    }

    static IdeDriver open(String sql, Settings settings) throws DatabaseException {
        return new IdeDriver(new IdeOptions(unguarded(plan()), sql, settings));
    }

    static Destination unguarded(ConnectionPlan plan) {
        return new Destination(plan, "", OptionalInt.empty(), false);
    }

    static ConnectionPlan plan(String... targets) throws DatabaseException {
        ConnectionPlan plan = ConnectionPlan.of(List.of(targets));
        return new ConnectionPlan(plan.adapter(), plan.request().withOption("no-init", List.of("true")));
    }

    void onUiThread(Consumer<Workspace> action) {
        loop.post(() -> action.accept(workspace));
    }

    /** Sends the inputs in one burst, so that no worker's answer comes between them. */
    IdeDriver send(List<? extends Input> inputs) {
        onUiThread(ide -> inputs.forEach(ide::handle));
        return this;
    }

    IdeDriver press(String script) {
        return send(KeyScript.parse(script));
    }

    IdeDriver paste(String text) {
        return send(List.of(new Input.Paste(text)));
    }

    IdeDriver mouse(Input.Gesture gesture, int x, int y) {
        return send(List.of(new Input.Mouse(gesture, x, y)));
    }

    /** Clicks the last place on the settled screen at which the words stand. */
    IdeDriver click(String words) {
        List<String> lines = text().lines().toList();
        for (int y = lines.size() - 1; y >= 0; y--) {
            int at = lines.get(y).lastIndexOf(words);
            if (at >= 0) {
                int x = Glyphs.width(lines.get(y).substring(0, at));
                return mouse(Input.Gesture.PRESS, x, y).mouse(Input.Gesture.RELEASE, x, y);
            }
        }
        throw new AssertionError(words + " is not in\n" + lastFrame);
    }

    IdeDriver resize(int columns, int rows) {
        loop.post(() -> {
            width = columns;
            height = rows;
        });
        return this;
    }

    /** Runs the whole text as the editor's new content, and gives the screen once all is quiet. */
    String run(String sql) {
        return press("<f2><ctrl+a>").paste(sql).press("<ctrl+a><ctrl+j>").text();
    }

    Screen await(Predicate<Screen> condition) {
        Wait next = new Wait(condition, new CompletableFuture<>());
        loop.post(() -> wait = next);
        Screen screen = next.met()
                .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        assertThat(screen).as("gave up waiting at%n%s", lastFrame).isNotNull();
        return screen;
    }

    /** The screen once the workers have nothing left to do. */
    Screen settled() {
        return await(screen -> workspace.shell.workers().isIdle() && loop.isIdle());
    }

    String text() {
        return settled().text();
    }

    String buffer() {
        settled();
        return workspace.editors.current().buffer().document().text();
    }

    /** Compares the settled screen with {@code screens/NAME.txt}, or writes that under -Dpintail.acceptScreens. */
    IdeDriver assertScreen(String name) throws IOException {
        return assertScreen(name, text());
    }

    /** The same for a screen that does not settle. */
    IdeDriver assertScreen(String name, String screen) throws IOException {
        Path golden = Path.of("src/test/resources/screens", name + ".txt");
        if (System.getProperty("pintail.acceptScreens") != null) {
            Files.writeString(golden, screen);
        }
        assertThat(screen).isEqualTo(Files.readString(golden));
        return this;
    }

    /** Waits for the IDE to end by itself, and throws what it threw as the cause. */
    void awaitEnd() throws Exception {
        life.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public Screen newScreen() {
        return new Screen(width, height);
    }

    @Override
    public ColorDepth depth() {
        return depth;
    }

    @Override
    public void show(Screen screen) {
        lastFrame = screen.text();
        if (lastFrame.contains("Unexpected")) {
            faults.add(lastFrame);
        }
        if (wait != null && wait.condition().test(screen)) {
            wait.met().complete(screen);
            wait = null;
        }
    }

    @Override
    public void invalidate() {}

    @Override
    public Map<String, String> environment() {
        return environment;
    }

    @Override
    public void copy(String text) {
        copied.add(text);
    }

    @Override
    public void close() throws ExecutionException {
        loop.stop();
        try {
            life.get();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        assertThat(faults).isEmpty();
    }
}
