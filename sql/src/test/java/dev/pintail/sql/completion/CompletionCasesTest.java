package dev.pintail.sql.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CompletionCasesTest {
    private static final Map<String, CompletionEngine> ENGINES = new HashMap<>();

    /** Each is a catalog, a dialect, the marked SQL and what is expected. */
    static List<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        List<String> section = List.of();
        try (InputStream in = CompletionCasesTest.class.getResourceAsStream("/completion/cases.txt")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    section = List.of(line.substring(1, line.length() - 1).split(" "));
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    String[] halves = line.replace('¶', '\n').split(" => ", 2);
                    for (String dialect :
                            section.size() == 1 ? Fixtures.DIALECTS : section.subList(1, section.size())) {
                        cases.add(Arguments.of(section.get(0), dialect, halves[0], halves[1]));
                    }
                }
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void offers(String catalog, String dialect, String line, String expected) {
        String marked = line.replaceFirst("^typing ", "");
        String sql = marked.replace("^", "");
        Completions offers = ENGINES.computeIfAbsent(catalog + dialect, key -> Fixtures.engine(catalog, dialect))
                .complete(sql, marked.indexOf('^'), marked.equals(line));
        List<String> inserts =
                offers.candidates().stream().map(Candidate::insertText).toList();
        String operand = expected.substring(expected.indexOf(' ') + 1);
        boolean met = switch (expected.split(" ", 2)[0]) {
            case "nothing" -> inserts.isEmpty();
            case "only" -> inserts.equals(List.of(operand.split(" \\| ")));
            case "has" -> inserts.contains(operand);
            case "not" -> !inserts.contains(operand);
            case "gives" ->
                !inserts.isEmpty()
                        && operand.equals(
                                sql.substring(0, offers.start()) + inserts.get(0) + sql.substring(offers.end()));
            default -> Collections.indexOfSubList(inserts, List.of(expected.split(" \\| "))) == 0;
        };
        assertThat(met)
                .withFailMessage(
                        "%s: %s => %s, but got %s",
                        dialect, line, expected, inserts.stream().limit(8).toList())
                .isTrue();
    }
}
