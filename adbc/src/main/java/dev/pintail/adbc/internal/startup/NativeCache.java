package dev.pintail.adbc.internal.startup;

import dev.pintail.adbc.internal.scratch.Drafts;
import dev.pintail.adbc.internal.scratch.ScratchSpace;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.jar.JarEntry;
import org.jspecify.annotations.Nullable;

/** Unpacks native libraries from the class path, once, into the user's cache. Safe across threads and processes. */
public final class NativeCache {
    private NativeCache() {}

    /** Pintail's cache directory, which may not exist or be writable. */
    public static Path directory() {
        return directory(System.getenv(), System.getProperty("os.name", ""), System.getProperty("user.home", ""));
    }

    static Path directory(Map<String, String> environment, String os, String userHome) {
        Path xdg = absolute(environment.get("XDG_CACHE_HOME"));
        if (xdg != null) {
            return xdg.resolve("pintail");
        }
        Path home = absolute(environment.get("HOME"));
        home = home == null ? Path.of(userHome) : home;
        if (os.startsWith("Windows")) {
            Path local = absolute(environment.get("LOCALAPPDATA"));
            return (local == null ? home.resolve("AppData/Local") : local).resolve("pintail/cache");
        }
        return home.resolve(os.startsWith("Mac") ? "Library/Caches/pintail" : ".cache/pintail");
    }

    private static @Nullable Path absolute(@Nullable String path) {
        try {
            return path != null && Path.of(path).isAbsolute() ? Path.of(path) : null;
        } catch (InvalidPathException notInThisLocale) {
            return null;
        }
    }

    /**
     * The file that holds a class-path resource, alone in a directory named for its content: among those that the
     * installation has unpacked, else in the cache, or in the scratch space if the cache cannot be written.
     */
    public static Path unpack(String resource, String fileName) throws IOException {
        URL source = NativeCache.class.getClassLoader().getResource(resource);
        if (source == null) {
            throw new IOException("this installation has no native library " + resource);
        }
        return unpack(source, fileName, directory());
    }

    static Path unpack(URL source, String fileName, Path cache) throws IOException {
        URLConnection connection = source.openConnection();
        if (connection instanceof JarURLConnection jar) {
            JarEntry entry = jar.getJarEntry();
            String version = Long.toHexString(entry.getCrc()) + "-" + entry.getSize();
            String home = System.getProperty("pintail.home");
            if (home != null) {
                Path installed = Path.of(home, "lib", "tuned", "native", version, fileName);
                if (installed.toFile().length() == entry.getSize()
                        && installed.toFile().canRead()) {
                    return installed;
                }
            }
            Path file = cache.resolve("native").resolve(version).resolve(fileName);
            if (cache.isAbsolute() && (file.toFile().length() == entry.getSize() || cached(source, file, entry))) {
                return file;
            }
        }
        Path directory = Files.createDirectory(ScratchSpace.newPath("native"));
        Path file = directory.resolve(fileName);
        file.toFile().deleteOnExit();
        write(source, file);
        return file;
    }

    private static boolean cached(URL source, Path file, JarEntry entry) {
        try {
            write(source, file);
            return true;
        } catch (IOException unwritable) {
            // On Windows the move also fails when another process has won the race and loaded the file.
            return file.toFile().length() == entry.getSize();
        }
    }

    /** The file appears whole or not at all, even if the machine stops. */
    private static void write(URL source, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Path part = Drafts.create(file);
        try {
            try (InputStream in = source.openStream();
                    FileChannel out = FileChannel.open(part, StandardOpenOption.WRITE)) {
                in.transferTo(Channels.newOutputStream(out));
                out.force(false);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
