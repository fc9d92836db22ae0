package dev.pintail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.utils.ScreenTerminal;
import org.jline.utils.ScreenTerminalOutputStream;

/** A real pseudo-terminal with an emulated screen, on which one program runs. */
final class PseudoTerminal implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

    private final JniNativePty pty;
    private final InputStream fromProgram;
    private final OutputStream toProgram;
    private final ScreenTerminal screen = new ScreenTerminal(80, 24);
    private final OutputStream toScreen =
            new ScreenTerminalOutputStream(screen, UTF_8, OutputStream.nullOutputStream());
    private final ByteArrayOutputStream transcript = new ByteArrayOutputStream();
    private Process process;
    private boolean hungUp;

    PseudoTerminal() throws IOException, InterruptedException {
        pty = (JniNativePty) new JniTerminalProvider().open(new Attributes(), Size.of(80, 24));
        fromProgram = pty.getMasterInput();
        toProgram = pty.getMasterOutput();
        stty("sane ixon");
    }

    void start(Path folder, String... command) throws IOException {
        List<String> line = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" <\"$0\" >\"$0\" 2>&1", pty.getName()));
        line.addAll(List.of(command));
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment().put("TERM", "xterm-256color");
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("XDG_CONFIG_HOME", folder.resolve(".config").toString());
        builder.environment().put("XDG_STATE_HOME", folder.resolve(".state").toString());
        builder.environment().put("VISUAL", "sh editor.sh");
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        process = builder.start();
    }

    /** Every setting of the device, as {@code stty} saves them. */
    String modes() throws IOException, InterruptedException {
        return stty("-g");
    }

    private String stty(String arguments) throws IOException, InterruptedException {
        return shell("stty " + arguments + " <\"$0\"", pty.getName());
    }

    private static String shell(String script, String argument) throws IOException, InterruptedException {
        Process shell = new ProcessBuilder("sh", "-c", script, argument).start();
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        assertThat(shell.waitFor()).as(script).isZero();
        return output;
    }

    void type(String keys) throws IOException {
        toProgram.write(keys.getBytes(UTF_8));
        toProgram.flush();
    }

    void signal(String name) throws IOException, InterruptedException {
        shell("kill -s " + name + " \"$0\"", Long.toString(process.pid()));
    }

    /** The program does not control this terminal, so the signal that a resize brings is sent by hand. */
    void resize(int columns, int rows) throws IOException, InterruptedException {
        screen.setSize(Size.of(columns, rows));
        stty("columns " + columns + " rows " + rows);
        signal("WINCH");
    }

    /** Closes the far end, as closing a terminal's window does. */
    void hangUp() throws IOException {
        if (!hungUp) {
            hungUp = true;
            pty.close();
        }
    }

    /** Waits until the screen holds all of these texts. */
    void awaitScreen(String... texts) throws IOException {
        await(List.of(texts).toString(), () -> List.of(texts).stream().allMatch(screen.toString()::contains));
    }

    int awaitExit() throws IOException {
        await("the end of the program", () -> !process.isAlive());
        readOutput();
        return process.exitValue();
    }

    /** Everything that the program has written. */
    String transcript() {
        return transcript.toString(UTF_8);
    }

    private void await(String what, BooleanSupplier condition) throws IOException {
        long start = System.nanoTime();
        for (readOutput(); !condition.getAsBoolean(); readOutput()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("gave up waiting for " + what + " at\n" + screen);
            }
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Never blocks, because a thread that waits in a read would keep the terminal from hanging up. */
    private void readOutput() throws IOException {
        byte[] bytes = new byte[8192];
        while (!hungUp && fromProgram.available() > 0) {
            int count = fromProgram.read(bytes);
            transcript.write(bytes, 0, count);
            toScreen.write(bytes, 0, count);
            toScreen.flush();
        }
    }

    @Override
    public void close() throws IOException {
        if (process != null) {
            process.destroyForcibly();
        }
        hangUp();
    }
}
