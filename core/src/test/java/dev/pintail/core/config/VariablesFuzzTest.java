package dev.pintail.core.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariablesFuzzTest {
    private static final Origin ORIGIN = new Origin(Path.of("pintail.toml"), 3, "k");
    private static final String TRICKY = "$1\\${A}{{ env_var(A) }}";
    private static final Map<String, String> ENVIRONMENT = Map.of("A", TRICKY, "EMPTY", "");
    private static final int ROUNDS = Integer.getInteger("pintail.fuzzRounds", 5_000);

    @Test
    void eachFormIsReplacedOnceAndAllElseStays() throws ConfigException {
        List<Map.Entry<String, String>> forms = List.of(
                Map.entry("${A}", TRICKY),
                Map.entry("{{env_var(A) }}", TRICKY),
                Map.entry("${EMPTY:-$2\\}", "$2\\"),
                Map.entry("${UNSET:-}", ""),
                Map.entry("{{ env_var(UNSET) }}", ""),
                Map.entry("$${A}", "${A}"),
                Map.entry("$A", "$A"),
                Map.entry("\\", "\\"),
                Map.entry("}", "}"),
                Map.entry("é\n", "é\n"));
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            List<Map.Entry<String, String>> picked = random.ints(random.nextInt(7), 0, forms.size())
                    .mapToObj(forms::get)
                    .toList();
            String text = picked.stream().map(Map.Entry::getKey).collect(Collectors.joining());
            assertThat(Variables.substitute(text, ORIGIN, ENVIRONMENT, note -> {}))
                    .as(text)
                    .isEqualTo(picked.stream().map(Map.Entry::getValue).collect(Collectors.joining()));
        }
    }

    @Test
    void anyTextIsSubstitutedOrRefusedAtItsPlace() {
        List<String> pieces =
                List.of("$", "${", "{", "{{", "}", "}}", ":-", "env_var(", ")", "A", "UNSET", " ", "\\", "🦆");
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            String text = random.ints(random.nextInt(12), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                String result = Variables.substitute(text, ORIGIN, ENVIRONMENT, note -> {});
                assertThat(result.equals(text) || text.contains("${") || text.contains("{{"))
                        .as(text)
                        .isTrue();
            } catch (ConfigException e) {
                assertThat(e.getMessage()).contains("pintail.toml:3", "is not set");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"${A:-", "{{ ", "$", "{{env_var(A"})
    void aValueAsLongAsAFileMayBeIsRead(String piece) throws ConfigException {
        String text = piece.repeat((1 << 20) / piece.length());
        assertThat(Variables.substitute(text, ORIGIN, ENVIRONMENT, note -> {}).equals(text))
                .isTrue();
    }
}
