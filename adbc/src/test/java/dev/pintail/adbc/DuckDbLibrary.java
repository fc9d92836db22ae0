package dev.pintail.adbc;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A real C driver for the tests: DuckDB's library, taken from its JDBC jar. */
public final class DuckDbLibrary {
    public static final String ENTRYPOINT = "duckdb_adbc_init";
    public static final Path PATH = unpack();

    private DuckDbLibrary() {}

    private static Path unpack() {
        String os = Platform.isMac() ? "macos" : Platform.isWindows() ? "windows" : "linux";
        String resource = "/libduckdb_java.so_" + os + "_" + (Platform.isARM() ? "arm64" : "amd64");
        Path file = Path.of("target", System.mapLibraryName("duckdb")).toAbsolutePath();
        try (InputStream in = DuckDbLibrary.class.getResourceAsStream(resource)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String manifest() {
        return "name = 'DuckDB'\nversion = '2.0'\n[Driver]\nentrypoint = '" + ENTRYPOINT + "'\nshared = '" + PATH
                + "'\n";
    }
}
