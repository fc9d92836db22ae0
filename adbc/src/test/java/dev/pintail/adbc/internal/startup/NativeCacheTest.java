package dev.pintail.adbc.internal.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
    private static final URL SOURCE = NativeCache.class.getResource("/com/sun/jna/linux-x86-64/libjnidispatch.so");

    @TempDir
    Path cache;

    private static byte[] content() throws Exception {
        try (InputStream in = SOURCE.openStream()) {
            return in.readAllBytes();
        }
    }

    @Test
    void racingFirstRunsEachSeeTheWholeFile() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(8);
        Callable<byte[]> unpack = () -> Files.readAllBytes(NativeCache.unpack(SOURCE, "a.so", cache));
        for (Future<byte[]> seen : pool.invokeAll(Collections.nCopies(8, unpack))) {
            assertThat(seen.get()).isEqualTo(content());
        }
        pool.shutdown();
        assertThat(NativeCache.unpack(SOURCE, "a.so", cache)
                        .getParent()
                        .toFile()
                        .list())
                .containsExactly("a.so");
    }

    @Test
    void aWholeFileIsKeptAndACutOneReplaced() throws Exception {
        Path file = NativeCache.unpack(SOURCE, "a.so", cache);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(Files.getLastModifiedTime(NativeCache.unpack(SOURCE, "a.so", cache)))
                .isEqualTo(FileTime.fromMillis(0));
        Files.writeString(file, "cut");
        assertThat(NativeCache.unpack(SOURCE, "a.so", cache)).isEqualTo(file).hasBinaryContent(content());
    }

    @Test
    void aCacheThatCannotBeWrittenGivesWayToAPrivateDirectory() throws Exception {
        Path file = NativeCache.unpack(SOURCE, "a.so", Files.createFile(cache.resolve("not a directory")));
        assertThat(file).hasBinaryContent(content());
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(file.getParent().getParent())))
                .isEqualTo("rwx------");
    }

    @Test
    void theDirectoryFollowsThePlatform() {
        assertThat(NativeCache.directory(Map.of("XDG_CACHE_HOME", "/x"), "Mac OS X", "/u"))
                .hasToString("/x/pintail");
        assertThat(NativeCache.directory(Map.of("XDG_CACHE_HOME", "x", "HOME", "/h"), "Linux", "/u"))
                .hasToString("/h/.cache/pintail");
        assertThat(NativeCache.directory(Map.of(), "Mac OS X", "/u")).hasToString("/u/Library/Caches/pintail");
        assertThat(NativeCache.directory(Map.of("LOCALAPPDATA", "/l"), "Windows 11", "/u"))
                .hasToString("/l/pintail/cache");
    }
}
