package dev.pintail.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    @Test
    void playsToItsEnd(@TempDir Path folder) throws Exception {
        ConnectionPlan plan = ConnectionPlan.of(List.of());
        plan = new ConnectionPlan(plan.adapter(), plan.request().withOption("no-init", List.of("true")));
        assertThat(Rehearsal.play(plan, folder)).isTrue();
    }
}
