package dev.pintail.cli.console;

import dev.pintail.core.config.Surroundings;
import dev.pintail.core.connect.Secrets;
import dev.pintail.data.output.NamedStream;
import dev.pintail.data.text.TerminalText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;

/** The standard streams. Data goes to stdout and messages to stderr, both in UTF-8 and unbuffered. */
public final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean inIsTerminal;
    private final boolean outIsTerminal;
    private volatile boolean stackTraces;
    private boolean errIsTerminal;
    private Surroundings surroundings = Surroundings.NONE;
    private Function<String, Optional<String>> keyboard = prompt -> Optional.empty();

    public Console(InputStream in, OutputStream out, OutputStream err, boolean inIsTerminal, boolean outIsTerminal) {
        this.in = in;
        this.out = new NamedStream(out, "stdout");
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.inIsTerminal = inIsTerminal;
        this.outIsTerminal = outIsTerminal;
    }

    /** The launcher says which streams are terminals, because Java can only tell whether both are. */
    public static Console system() {
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("pintail.stdin.terminal"),
                Boolean.getBoolean("pintail.stdout.terminal"));
        console.surroundings = Surroundings.system();
        console.errIsTerminal = Boolean.getBoolean("pintail.stderr.terminal");
        if (console.inIsTerminal || console.errIsTerminal) {
            console.answerWith(HiddenInput::ask);
        }
        return console;
    }

    /** Sets who answers {@link #askSecret}; it is given the prompt. */
    public void answerWith(Function<String, Optional<String>> hiddenInput) {
        keyboard = hiddenInput;
    }

    /** Asks without showing what is typed. Absent if nobody is at the terminal. */
    public Optional<String> askSecret(String question) {
        return keyboard.apply(TerminalText.escapeKeepingLines(question) + ": ");
    }

    /** The variables and the folder in which config is found. Only the system's console has any, unless it is given them. */
    public Surroundings surroundings() {
        return surroundings;
    }

    public Console within(Surroundings place) {
        surroundings = place;
        return this;
    }

    public InputStream in() {
        return in;
    }

    public OutputStream out() {
        return out;
    }

    public boolean inIsTerminal() {
        return inIsTerminal;
    }

    public boolean outIsTerminal() {
        return outIsTerminal;
    }

    public boolean errIsTerminal() {
        return errIsTerminal;
    }

    /** Pintail's own text and escape sequences, for a terminal on stderr. */
    public void draw(String text) {
        err.print(text);
    }

    public void showStackTraces(boolean show) {
        stackTraces = show;
    }

    /** Prints Pintail's own text on stdout. A reader that has gone is no error. */
    public void print(String text) throws IOException {
        print(text.getBytes(StandardCharsets.UTF_8));
    }

    public void print(byte[] bytes) throws IOException {
        try {
            out.write(bytes);
        } catch (IOException e) {
            if (!ClosedPipe.caused(e)) {
                throw e;
            }
        }
    }

    public void note(String message) {
        tell("note: " + message);
    }

    /** Only the frames of {@code origin} are shown, since the messages of its causes may hold secrets. */
    public void error(String message, Throwable origin) {
        StringBuilder text = new StringBuilder("pintail: error: ").append(message);
        if (stackTraces) {
            for (StackTraceElement frame : origin.getStackTrace()) {
                text.append("\n\tat ").append(frame);
            }
        }
        tell(text.toString());
    }

    /** A line on stderr that is already safe to show. */
    public void report(String line) {
        err.print(line + "\n");
    }

    private void tell(String message) {
        report(TerminalText.escapeKeepingLines(Secrets.NONE.redact(message)));
    }
}
