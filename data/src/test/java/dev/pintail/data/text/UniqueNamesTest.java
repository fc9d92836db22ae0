package dev.pintail.data.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class UniqueNamesTest {
    @Test
    void suffixesPassOverNamesInUse() {
        assertThat(UniqueNames.of(List.of("a", "a", "a_1", "A", "a", "a_1")))
                .containsExactly("a", "a_2", "a_1", "A", "a_3", "a_1_1");
    }

    @Test
    void caseCanBeIgnored() {
        assertThat(UniqueNames.of(List.of("a", "A", "A_1"), true)).containsExactly("a", "A_2", "A_1");
    }
}
