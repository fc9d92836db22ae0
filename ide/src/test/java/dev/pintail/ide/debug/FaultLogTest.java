package dev.pintail.ide.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultLogTest {
    @Test
    void staysBoundedAndPrivate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("state/errors.log");
        for (int i = 0; i < 100; i++) {
            new FaultLog(file).append("x".repeat(10_000) + i + "\n");
        }
        assertThat(file).content().endsWith("x99\n");
        try (Stream<Path> files = Files.list(folder.resolve("state"))) {
            assertThat(files).hasSize(2).allMatch(log -> log.toFile().length() < FaultLog.MOST_BYTES + 11_000);
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
