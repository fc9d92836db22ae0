package dev.pintail.driverkit;

import dev.pintail.adbc.internal.startup.NativeCache;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;
import org.sqlite.core.NativeDB;
import org.sqlite.util.LibraryLoaderUtil;

/** SQLite's native library, for the modules that depend on sqlite-jdbc. Left alone, sqlite-jdbc runs a process and unpacks the library on every start. */
public final class SqliteLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.lib.path";

    private static boolean loaded;
    private static boolean bundled64Bit;

    private SqliteLibrary() {}

    /** Loads the library unless it is loaded. */
    public static synchronized void load() throws AdbcException {
        if (loaded) {
            return;
        }
        String platform = platform();
        boolean cached = platform != null && System.getProperty(FOLDER_PROPERTY) == null;
        try {
            if (cached) {
                String name = LibraryLoaderUtil.getNativeLibName();
                Path file = NativeCache.unpack("org/sqlite/native/" + platform + "/" + name, name);
                System.setProperty(FOLDER_PROPERTY, String.valueOf(file.getParent()));
            }
            loaded = NativeDB.load();
            bundled64Bit = cached;
        } catch (Exception | LinkageError e) {
            throw AdbcException.io("cannot load SQLite: " + e.getMessage()).withCause(e);
        } finally {
            if (cached) {
                // Another sqlite-jdbc, in a plug-in, must not find this one's library.
                System.clearProperty(FOLDER_PROPERTY);
            }
        }
    }

    /** Whether the loaded library is sqlite-jdbc's own, for x86-64 or AArch64. */
    public static synchronized boolean isBundled64Bit() {
        return bundled64Bit;
    }

    /** The library's folder in the jar, or null where sqlite-jdbc must work it out. */
    private static @Nullable String platform() {
        String os = System.getProperty("os.name", "");
        String arch = System.getProperty("os.arch", "").replace("amd64", "x86_64");
        if (!arch.equals("x86_64") && !arch.equals("aarch64")) {
            return null;
        } else if (os.startsWith("Mac") || os.startsWith("Windows")) {
            return (os.startsWith("Mac") ? "Mac/" : "Windows/") + arch;
        }
        return os.equals("Linux") && !Files.exists(Path.of("/lib/ld-musl-" + arch + ".so.1")) ? "Linux/" + arch : null;
    }
}
