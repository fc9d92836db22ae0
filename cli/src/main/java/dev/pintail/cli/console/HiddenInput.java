package dev.pintail.cli.console;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads a line from the terminal without echo, also when stdin or stdout is a pipe, which Java's own console cannot. */
final class HiddenInput {
    private static final File TERMINAL = new File("/dev/tty");

    private HiddenInput() {}

    /** Absent at the end of input, and if there is no terminal whose echo can be turned off. */
    static Optional<String> ask(String prompt) {
        if (!TERMINAL.exists()) {
            return Optional.ofNullable(System.console())
                    .map(console -> console.readPassword("%s", prompt))
                    .map(String::new);
        }
        try (InputStream in = new FileInputStream(TERMINAL);
                OutputStream out = new FileOutputStream(TERMINAL)) {
            String modes = stty("-g");
            Thread onSignal = new Thread(() -> restore(modes), "pintail-echo");
            Runtime.getRuntime().addShutdownHook(onSignal);
            try {
                stty("-echo");
                out.write(prompt.getBytes(StandardCharsets.UTF_8));
                return readLine(in);
            } finally {
                restore(modes);
                Runtime.getRuntime().removeShutdownHook(onSignal);
            }
        } catch (IOException | IllegalStateException noTerminalOrShuttingDown) {
            return Optional.empty();
        }
    }

    private static Optional<String> readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return Optional.empty();
            }
            line.write(next);
        }
        return Optional.of(line.toString(StandardCharsets.UTF_8));
    }

    /** It also ends the prompt's line, since the user's Enter was not shown. */
    private static void restore(String modes) {
        try (OutputStream out = new FileOutputStream(TERMINAL)) {
            stty(modes);
            out.write('\n');
        } catch (IOException terminalGone) {
            // There is nothing left to restore.
        }
    }

    private static String stty(String argument) throws IOException {
        Process stty = new ProcessBuilder("stty", argument)
                .redirectInput(TERMINAL)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (stty.onExit().join().exitValue() != 0) {
            throw new IOException("stty failed");
        }
        return output.strip();
    }
}
