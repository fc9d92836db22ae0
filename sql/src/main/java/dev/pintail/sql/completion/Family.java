package dev.pintail.sql.completion;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Types whose values are compared with one another. */
enum Family {
    TIME("ts", "date.*|time.*|interval.*"),
    WHOLE("#", "u?(tiny|small|medium|big|huge)?(int|integer|serial)\\d*\\b.*"),
    FRACTION("#.#", "(decimal|numeric|number|real|double|float|money).*"),
    TEXT("s", ".*(char|text|string|clob|enum).*"),
    TRUTH("t/f", "bool.*"),
    OTHER("?", ".*");

    final String label;
    private final Pattern names;

    Family(String label, String names) {
        this.label = label;
        this.names = Pattern.compile("(?is)" + names);
    }

    static Family of(String type) {
        if (type.regionMatches(true, 0, "struct", 0, "struct".length())) {
            return OTHER;
        }
        return Stream.of(values())
                .filter(family -> family.names.matcher(type).matches())
                .findFirst()
                .orElse(OTHER);
    }

    boolean isNumber() {
        return this == WHOLE || this == FRACTION;
    }

    boolean comparesWith(Family other) {
        return this == other || (isNumber() && other.isNumber());
    }
}
