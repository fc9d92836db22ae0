package dev.pintail.ide.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class PrettyJsonTest {
    private static final List<String> SCALARS = List.of(
            "1.10",
            "-0",
            "1E+400",
            "123456789012345678901234567890",
            "null",
            "true",
            "\"\"",
            "\"\\\\\"",
            "\"\\\", {: [\"",
            "\"\\u00e9東\"");

    private static String value(Random random, int depth) {
        int kind = depth == 0 ? random.nextInt(2) : depth > 3 ? 2 : random.nextInt(4);
        if (kind > 1) {
            return SCALARS.get(random.nextInt(SCALARS.size()));
        }
        StringJoiner items = kind == 0 ? new StringJoiner(",", "[", "]") : new StringJoiner(",", "{", "}");
        for (int left = random.nextInt(4); left > 0; left--) {
            items.add((kind == 0 ? "" : "\"k\":") + value(random, depth + 1));
        }
        return items.toString();
    }

    @Test
    void onlyWhiteSpaceBetweenTokensChanges() {
        Random random = new Random(11);
        for (int i = 0; i < 1_000; i++) {
            String json = value(random, 0);
            String pretty = PrettyJson.of(json);
            assertThat(pretty.replaceAll("\n *", "").replace("\"k\": ", "\"k\":"))
                    .isEqualTo(json);
            assertThat(PrettyJson.of(pretty)).isEqualTo(pretty);
        }
    }

    @Test
    void whatIsNotOneDocumentIsLeftAlone() {
        for (String text : List.of("", "42", "{'a': 1}", "[1, 2", "[1] [2]", "[1] x", "[".repeat(100_000))) {
            assertThat(PrettyJson.of(text)).isNull();
        }
    }
}
