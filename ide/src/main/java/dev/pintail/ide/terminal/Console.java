package dev.pintail.ide.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.input.InputDecoder;
import dev.pintail.ide.view.Screen;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jline.utils.Signals;

/** The terminal of this process as the IDE's display and keyboard. */
public final class Console implements Display, AutoCloseable {
    /** The other screen, no wrapping, bracketed paste, the mouse, modifyOtherKeys and the kitty keyboard protocol. */
    private static final String ENTER = "\033[?1049h\033[?7l\033[?2004h\033[?1002h\033[?1006h\033[>4;1m\033[>5u";

    private static final String LEAVE =
            "\033[<u\033[>4m\033[?1006l\033[?1002l\033[?2004l\033[?7h\033[0m\033[?25h\033[?1049l";

    private final Tty tty;
    private final ColorDepth depth;
    private final FrameEncoder encoder;
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final StandardInput in = new StandardInput();
    private Runnable restoreSignals = () -> {};
    private Runnable onGone = () -> {};
    private volatile boolean resized;
    private boolean open;

    private Console(Tty tty, ColorDepth depth) {
        this.tty = tty;
        this.depth = depth;
        encoder = new FrameEncoder(depth);
    }

    /** Finds the terminal and changes nothing on it. */
    public static Console find() throws IOException {
        if (environment("TERM").equals("dumb")) {
            throw new NoTerminalException("TERM is dumb");
        }
        return new Console(Tty.find(), ColorDepth.detect(Console::environment));
    }

    private static String environment(String name) {
        return Objects.requireNonNullElse(System.getenv(name), "");
    }

    /** Takes the terminal over until {@link #close}. The callbacks come on any thread. */
    public synchronized void open(Consumer<Input> onInput, Runnable onResize, Runnable onGone) throws IOException {
        this.onGone = onGone;
        open = true;
        tty.enterRawMode();
        write(ENTER);
        Thread reader = new Thread(() -> listen(onInput, onResize, onGone), "pintail-keyboard");
        reader.setDaemon(true);
        reader.start();
    }

    private void listen(Consumer<Input> onInput, Runnable onResize, Runnable onGone) {
        Runnable measureAgain = () -> {
            resized = true;
            onResize.run();
        };
        try {
            Signals.register("WINCH", measureAgain);
            measureAgain.run();
            InputDecoder decoder = new InputDecoder(new Keyboard(in));
            while (true) {
                onInput.accept(decoder.next());
            }
        } catch (IOException gone) {
            // A terminal that has hung up gives an end of file or an error, and nobody is left to tell.
        } finally {
            onGone.run();
        }
    }

    @Override
    public Screen newScreen() {
        if (resized) {
            resized = false;
            tty.measure();
            encoder.forget();
        }
        return new Screen(tty.columns(), tty.rows());
    }

    @Override
    public ColorDepth depth() {
        return depth;
    }

    @Override
    public void show(Screen screen) {
        write(encoder.encode(screen));
    }

    @Override
    public void invalidate() {
        resized = true;
    }

    @Override
    public void copy(String text) {
        write("\033]52;c;" + Base64.getEncoder().encodeToString(text.getBytes(UTF_8)) + "\007");
    }

    @Override
    public Map<String, String> environment() {
        return System.getenv();
    }

    /** Ctrl+C is then meant for the other program, though its signal comes here too. */
    @Override
    public synchronized void suspend() throws IOException {
        in.pause();
        Object before = Signals.register("INT", () -> {});
        restoreSignals = () -> Signals.unregister("INT", before);
        close();
    }

    @Override
    public synchronized void resume() throws IOException {
        open = true;
        tty.enterRawMode();
        write(ENTER);
        restoreSignals.run();
        invalidate();
        in.resume();
    }

    private synchronized void write(String sequences) {
        try {
            if (open && !sequences.isEmpty()) {
                out.write(sequences.getBytes(UTF_8));
            }
        } catch (IOException gone) {
            onGone.run();
        }
    }

    /** Gives the terminal back as it was found. Any thread may call, more than once. */
    @Override
    public synchronized void close() {
        if (open) {
            write(encoder.plainCursor() + LEAVE);
            open = false;
            tty.restore();
        }
    }
}
