package dev.pintail.ide.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;

/** Makes each {@code @TempDir} path as long as the next, so that a message which quotes one always wraps alike. */
final class EvenFolders implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension) throws IOException {
        String name = "junit-" + UUID.randomUUID().toString().replace("-", "").substring(0, 19);
        return Files.createDirectory(Path.of(System.getProperty("java.io.tmpdir"), name));
    }
}
