package dev.pintail.cli.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void showsTheTimeLeftOnlyWhileTheEstimateHolds() {
        long twoSeconds = 2_000_000_000L;
        assertThat(ProgressBar.line(250_000, 12_345_678, OptionalLong.of(1_000_000), twoSeconds))
                .isEqualTo("████░░░░░░░░░░░░ 250,000 rows · 12.3 MB · 125,000 rows/s · 6 s left");
        assertThat(ProgressBar.line(250_000, 999, OptionalLong.of(1_000), twoSeconds))
                .isEqualTo(ProgressBar.line(250_000, 999, OptionalLong.empty(), twoSeconds))
                .isEqualTo("250,000 rows · 999 B · 125,000 rows/s");
    }
}
