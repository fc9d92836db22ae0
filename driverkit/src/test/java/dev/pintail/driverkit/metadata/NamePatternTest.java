package dev.pintail.driverkit.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NamePatternTest {
    private static String randomText(Random random, String... pieces) {
        return random.ints(random.nextInt(7), 0, pieces.length)
                .mapToObj(i -> pieces[i])
                .collect(Collectors.joining());
    }

    @Test
    void agreesWithARegularExpression() {
        Random random = new Random(4);
        for (int round = 0; round < 5000; round++) {
            String pattern = randomText(random, "a", "A", "🦆", "%", "%", "_");
            String name = randomText(random, "a", "A", "🦆", "%");
            assertThat(NamePattern.matches(pattern, name))
                    .as("%s like %s", name, pattern)
                    .isEqualTo(name.matches(pattern.replace("_", ".").replace("%", ".*")));
        }
    }
}
