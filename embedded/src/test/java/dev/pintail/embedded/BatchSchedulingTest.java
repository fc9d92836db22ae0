package dev.pintail.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class BatchSchedulingTest {
    private static final int POLICY_FIELD = 38;

    private static String policy() throws IOException {
        String stat = Files.readString(Path.of("/proc/thread-self/stat"));
        return stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[POLICY_FIELD];
    }

    @Test
    void newThreadsKeepThePolicyAndTheCallerGetsItsOwnBack() throws Exception {
        assumeThat(policy()).isEqualTo("0");
        FutureTask<String> ofWorker = new FutureTask<>(BatchSchedulingTest::policy);
        try (BatchScheduling batch = new BatchScheduling(EmbeddedDuckDb.library())) {
            new Thread(ofWorker).start();
        }
        assertThat(ofWorker.get()).isEqualTo("3");
        assertThat(policy()).isEqualTo("0");
    }
}
