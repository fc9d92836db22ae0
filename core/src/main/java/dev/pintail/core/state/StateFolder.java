package dev.pintail.core.state;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;

/** The user's Pintail state directory, which need not exist. */
public final class StateFolder {
    private StateFolder() {}

    /** A relative {@code XDG_STATE_HOME} is ignored, as its specification asks. */
    public static Path of(Map<String, String> environment) {
        Path xdg = Path.of(environment.getOrDefault("XDG_STATE_HOME", ""));
        if (xdg.isAbsolute()) {
            return xdg.resolve("pintail");
        }
        Path home = Path.of(environment.getOrDefault("HOME", ""));
        home = home.isAbsolute() ? home : Path.of(System.getProperty("user.home"));
        String os = System.getProperty("os.name", "");
        return home.resolve(
                os.startsWith("Mac")
                        ? "Library/Application Support/pintail/state"
                        : os.startsWith("Windows") ? "AppData/Local/pintail/state" : ".local/state/pintail");
    }

    /** Makes the file, and its folder, for their owner alone, unless they are there. */
    static void createPrivately(Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, permissions(file, "rwx------"));
        }
        try {
            Files.createFile(file, permissions(file, "rw-------"));
        } catch (FileAlreadyExistsException anotherProcessWasFirst) {
            // Its file serves as well.
        }
    }

    private static FileAttribute<?>[] permissions(Path file, String mode) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
