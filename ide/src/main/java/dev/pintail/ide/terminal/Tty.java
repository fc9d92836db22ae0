package dev.pintail.ide.terminal;

import dev.pintail.adbc.internal.startup.NativeCache;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import org.jline.nativ.OSInfo;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/**
 * The modes and the size of the terminal device. It uses JLine's {@link Pty} alone, because a whole JLine terminal runs
 * {@code infocmp} at the start, warns about terminals that it does not know and takes over the signals.
 */
final class Tty {
    private final Pty pty;
    private final Attributes found;
    private int columns = 80;
    private int rows = 24;

    private Tty(Pty pty) throws IOException {
        this.pty = pty;
        found = pty.getAttr();
        measure();
    }

    static Tty find() throws IOException {
        try {
            useCachedLibrary();
            JniTerminalProvider provider = new JniTerminalProvider();
            requireTerminal(provider);
            return new Tty(provider.current(SystemStream.Output));
        } catch (UnsupportedOperationException e) {
            throw new NoTerminalException("this system has no POSIX terminal");
        } catch (LinkageError | RuntimeException noNativeLibrary) {
            ExecTerminalProvider provider = new ExecTerminalProvider();
            requireTerminal(provider);
            return new Tty(provider.current(SystemStream.Output));
        }
    }

    /** Left alone, JLine unpacks its library into the temporary folder at each start, where a killed process leaves it. */
    private static void useCachedLibrary() {
        String name = System.mapLibraryName("jlinenative").replace(".dylib", ".jnilib");
        try {
            Path file = NativeCache.unpack(
                    "org/jline/nativ/" + OSInfo.getNativeLibFolderPathForCurrentOS() + "/" + name, name);
            System.getProperties().putIfAbsent("library.jline.path", String.valueOf(file.getParent()));
        } catch (IOException noLibrary) {
            // JLine fails in the same way, and stty takes its place.
        }
    }

    private static void requireTerminal(TerminalProvider provider) throws NoTerminalException {
        if (!provider.isSystemStream(SystemStream.Input)) {
            throw new NoTerminalException("standard input is not a terminal");
        }
        if (!provider.isSystemStream(SystemStream.Output)) {
            throw new NoTerminalException("standard output is not a terminal");
        }
    }

    /** Every key then arrives at once and as itself, Ctrl+C, Ctrl+Q and Ctrl+Z too. */
    void enterRawMode() throws IOException {
        Attributes raw = new Attributes(found);
        raw.setLocalFlags(EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN, LocalFlag.ISIG), false);
        raw.setInputFlags(
                EnumSet.of(InputFlag.IXON, InputFlag.ICRNL, InputFlag.INLCR, InputFlag.IGNCR, InputFlag.ISTRIP), false);
        raw.setControlChar(ControlChar.VMIN, 1);
        raw.setControlChar(ControlChar.VTIME, 0);
        pty.setAttr(raw);
    }

    void restore() {
        try {
            pty.setAttr(found);
        } catch (IOException gone) {
            // A terminal that has hung up has no modes left to restore.
        }
    }

    /** Reads the size again. A device that does not tell its size keeps the last one. */
    void measure() {
        try {
            Size size = pty.getSize();
            if (size.getColumns() > 0 && size.getRows() > 0) {
                columns = size.getColumns();
                rows = size.getRows();
            }
        } catch (IOException gone) {
            // The keyboard's thread sees the same and ends the IDE.
        }
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }
}
