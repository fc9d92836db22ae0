package dev.pintail.ide.app;

import dev.pintail.adbc.Profile;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.Keymaps;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.terminal.ColorDepth;
import dev.pintail.ide.terminal.Display;
import dev.pintail.ide.view.Screen;
import dev.pintail.ide.work.Destination;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Drives the IDE at random and prints each fault with the acts that led to it. It is a process of its own, whose working
 * directory, home and temporary folder are one scratch folder that {@link Confinement} keeps it in. Every connection is
 * to a DuckDB in memory that can reach no file. A seed fixes the draws. When the workers answer is left to chance
 * only in a racing run; in any other, hasty acts come in one burst, after which the workers finish.
 */
final class RandomRun implements Display {
    private static final String SETUP = """
            create table ponds(id int primary key, name text); insert into ponds values (1, 'Mere'), (2, null);
            create table ducks as select range as id, range % 3 as pond, 'd' || range as "na me", range / 7 as kilos from range(300);
            comment on table ducks is 'Counted at dawn'; create schema "東 京"; create view "東 京"."a.b" as from ducks;
            set enable_external_access = false;
            """;
    private static final long HANG_SECONDS = 60;
    private static final long WORKERS_MILLIS = 300;
    private static final int TRAIL = 12;

    private final long seed;
    private final boolean racing;
    private final RandomActs acts;
    private final IdeOptions options;
    private final Deque<String> trail = new ArrayDeque<>();
    private final AtomicLong clock = new AtomicLong();
    private final Semaphore frames = new Semaphore(0);
    private volatile @Nullable Workspace workspace;
    private volatile boolean idle;
    private volatile int faults;
    private int done;

    private RandomRun(long seed, Path folder, boolean racing) throws Exception {
        this.seed = seed;
        this.racing = racing;
        Keymap keymap = Keymaps.of(List.of(seed % 2 == 0 ? Keymaps.DEFAULT : Keymaps.VIM), Map.of(), null);
        acts = new RandomActs(seed, keymap);
        ConnectionPlan bare = ConnectionPlan.of(List.of());
        Destination memory = Destination.of(new ConnectionPlan(
                bare.adapter(),
                bare.request()
                        .withOption(
                                "init-path",
                                List.of(folder.resolve("../setup.sql").toString()))));
        Directory directory = new Directory() {
            @Override
            public List<Profile> profiles() {
                return List.of(new Profile("other", "memory"));
            }

            @Override
            public Destination find(String target) {
                return memory;
            }
        };
        options = new IdeOptions(
                memory,
                "from ducks",
                Settings.builder()
                        .keymap(keymap)
                        .directory(directory)
                        .filesFolder(folder)
                        .stateFolder(folder.resolve("../state").normalize())
                        .memoryBudget(seed % 3 == 0 ? 10_000 : 10_000_000)
                        .build());
    }

    /** Takes the first seed, the number of seeds, the acts for each, and whether to race. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of("").toAbsolutePath();
        Files.writeString(folder.resolve("../setup.sql"), SETUP);
        Files.writeString(folder.resolve("data.csv"), "n\n1\n");
        Confinement.install(folder.getParent());
        int faults = 0;
        Set<String> reached = new TreeSet<>();
        for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
            RandomRun run = new RandomRun(Long.parseLong(arguments[0]) + i, folder, Boolean.parseBoolean(arguments[3]));
            // A quit ends one life, and the next starts from the state that it saved.
            while (run.done < Integer.parseInt(arguments[2])) {
                run.live(Integer.parseInt(arguments[2]));
            }
            faults += run.faults;
            reached.addAll(run.acts.reached);
        }
        System.out.println("Reached " + reached + "\n" + faults + " faults");
        System.exit(Math.min(1, faults));
    }

    private void live(int steps) throws InterruptedException {
        EventLoop loop = new EventLoop(this, clock::get);
        workspace = null;
        Thread ui = new Thread(
                () -> {
                    try (Workspace opened = new Workspace(options, loop)) {
                        loop.onFault(this::report);
                        opened.stopMillis = HANG_SECONDS * 1000;
                        workspace = opened;
                        loop.run(opened);
                    } catch (Exception | Error failure) {
                        report(failure);
                    } finally {
                        frames.release(1_000_000);
                    }
                },
                "ui");
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> report(failure));
        ui.start();
        do {
            step(loop, ui);
        } while (++done < steps && ui.isAlive());
        loop.stop();
        ui.join();
    }

    private void step(EventLoop loop, Thread ui) throws InterruptedException {
        CountDownLatch acted = new CountDownLatch(1);
        clock.addAndGet(100_000_000);
        loop.post(() -> {
            try {
                acts.act(workspace, this::note);
                while (!racing && !acts.isPatient() && loop.isRunning()) {
                    acts.act(workspace, this::note);
                    done++;
                }
            } finally {
                idle = false;
                frames.drainPermits();
                acted.countDown();
            }
        });
        for (long tenths = 0; !acted.await(100, TimeUnit.MILLISECONDS) && ui.isAlive(); tenths++) {
            if (tenths > HANG_SECONDS * 10) {
                AssertionError hang = new AssertionError("the UI thread hangs");
                hang.setStackTrace(ui.getStackTrace());
                report(hang);
                Runtime.getRuntime().halt(1);
            }
        }
        boolean patient = !racing || acts.isPatient();
        long deadline =
                System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(racing ? WORKERS_MILLIS : HANG_SECONDS * 1000);
        while (frames.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                && patient
                && !idle
                && ui.isAlive()) {
            Thread.onSpinWait();
        }
    }

    private synchronized void note(String act) {
        trail.add(act);
        if (trail.size() > TRAIL) {
            trail.remove();
        }
    }

    private synchronized void report(Throwable fault) {
        if (!Confinement.refused(fault)) {
            faults++;
            System.out.println("Seed " + seed + ", act " + done + ", " + acts.width + "x" + acts.height + ", after");
            trail.forEach(act -> System.out.println("  " + TerminalText.escapeKeepingLines(act)));
            fault.printStackTrace(System.out);
        }
    }

    @Override
    public Screen newScreen() {
        return new Screen(acts.width, acts.height);
    }

    @Override
    public ColorDepth depth() {
        return seed % 4 == 1 ? ColorDepth.INDEXED : seed % 4 == 3 ? ColorDepth.NONE : ColorDepth.TRUE_COLOR;
    }

    @Override
    public void show(Screen screen) {
        if (screen.text().chars().anyMatch(c -> c != '\n' && Character.isISOControl(c))) {
            report(new AssertionError("a control character reached the screen"));
        }
        idle = workspace.shell.workers().isIdle() && workspace.parts.loop.isIdle();
        frames.release();
    }

    @Override
    public void invalidate() {}

    @Override
    public void copy(String text) {}
}
