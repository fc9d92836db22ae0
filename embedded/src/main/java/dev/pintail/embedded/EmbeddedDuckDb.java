package dev.pintail.embedded;

import com.sun.jna.Platform;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.NativeDriver;
import dev.pintail.adbc.internal.scratch.Drafts;
import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.adbc.internal.startup.NativeCache;
import dev.pintail.adbc.internal.startup.WarmUp;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** The DuckDB that ships with Pintail, as an ADBC database. Any thread may call these methods. */
public final class EmbeddedDuckDb {
    /** The init function of {@link #library()}. */
    public static final String ENTRYPOINT = "duckdb_adbc_init";

    private static @Nullable Path library;
    private static @Nullable NativeDriver driver;

    private EmbeddedDuckDb() {}

    /**
     * Opens a database, in memory unless there is a {@code path}. The caller closes it, then the allocator.
     *
     * @param options DuckDB's settings, to which {@link #withDefaults} adds
     */
    public static ManagedDatabase open(Map<String, String> options, BufferAllocator allocator) throws AdbcException {
        NativeDriver loaded = driver();
        try (BatchScheduling ofWorkers = new BatchScheduling(Objects.requireNonNull(library))) {
            return loaded.open(withDefaults(options), allocator);
        }
    }

    /** The settings that Pintail opens any DuckDB with: {@code options}, and its own choice for what they leave out. */
    public static Map<String, String> withDefaults(Map<String, String> options) {
        Map<String, String> settings = new LinkedHashMap<>(options);
        settings.putIfAbsent("arrow_lossless_conversion", "true");
        if (!settings.containsKey("temp_directory")) {
            try {
                settings.put(
                        "temp_directory",
                        spillFolder(settings.getOrDefault("path", "")).toString());
            } catch (IOException | InvalidPathException noPlace) {
                // DuckDB's own choice stands, and most queries never need it.
            }
        }
        return settings;
    }

    /**
     * Where DuckDB puts what does not fit in memory: on the disk of a database file, if it may write there. DuckDB makes
     * and removes the folder. Its own names are shared between processes, and would outlive a killed one.
     */
    private static Path spillFolder(String database) throws IOException {
        File file = new File(database);
        boolean isFile = !database.isEmpty() && (file.isAbsolute() || database.indexOf(':') < 0);
        File folder = file.getAbsoluteFile().getParentFile();
        return isFile && folder != null && folder.canWrite()
                ? Drafts.newPath(file.toPath())
                : ScratchSpace.newPath("duckdb");
    }

    /** DuckDB's native library, unpacked on first use. */
    static synchronized Path library() throws IOException {
        if (library == null) {
            String os = Platform.isMac()
                    ? "macos"
                    : Platform.isWindows() ? "windows" : Platform.isLinux() ? "linux" : System.getProperty("os.name");
            String arch = switch (Platform.ARCH) {
                case "x86-64" -> "amd64";
                case "aarch64" -> "arm64";
                default -> Platform.ARCH;
            };
            library = NativeCache.unpack("libduckdb_java.so_" + os + "_" + arch, System.mapLibraryName("duckdb"));
        }
        return library;
    }

    /** Returns at once, and does the slow parts of the first query on daemon threads. {@link #open} reports failures. */
    public static void warmUp() {
        WarmUp.start(EmbeddedDuckDb::driver);
    }

    static synchronized NativeDriver driver() throws AdbcException {
        if (driver == null) {
            try {
                useCachedJna();
                driver = NativeDriver.load(library().toString(), ENTRYPOINT);
            } catch (IOException e) {
                throw AdbcException.io("cannot unpack DuckDB: " + e.getMessage())
                        .withCause(e);
            }
        }
        return driver;
    }

    /** Left alone, JNA unpacks its library on every start and runs ldconfig for a search path that nothing here uses. */
    private static void useCachedJna() throws IOException {
        if (System.getProperty("jna.boot.library.path") == null) {
            String name = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
            Path file = NativeCache.unpack("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + name, name);
            System.setProperty("jna.boot.library.path", String.valueOf(file.getParent()));
            System.getProperties().putIfAbsent("jna.platform.library.path", "");
        }
    }
}
