package dev.pintail.core.catalog;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.DatabaseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Names joined by dots, as in {@code shop.main."order.lines"}. Only a name with a dot, a quote or a star needs quotes.
 *
 * @param prefix whether the last name ended in a bare {@code *}, which is not part of it
 */
public record DottedPath(List<String> names, boolean prefix) {
    public DottedPath {
        names = List.copyOf(names);
    }

    public static DottedPath parse(String text) throws DatabaseException {
        List<String> names = new ArrayList<>();
        StringBuilder name = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (quoted && text.startsWith("\"\"", at)) {
                name.append(text.charAt(at++));
            } else if (c == '"') {
                quoted = !quoted;
            } else if (c == '.' && !quoted) {
                names.add(name.toString());
                name.setLength(0);
            } else {
                name.append(c);
            }
        }
        if (quoted) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE, "the name " + text + " has a quote that is not closed");
        }
        boolean prefix = text.endsWith("*");
        if (!name.isEmpty()) {
            names.add(name.substring(0, name.length() - (prefix ? 1 : 0)));
        }
        return new DottedPath(names, prefix);
    }

    /** The table of this name, or nothing unless it has one to three parts. {@code schema} is that of a bare name. */
    public Optional<IngestTarget> asTable(@Nullable String schema) {
        int count = names.size();
        return count < 1 || count > 3 || names.contains("")
                ? Optional.empty()
                : Optional.of(IngestTarget.of(
                        count == 3 ? names.get(0) : null,
                        count > 1 ? names.get(count - 2) : schema,
                        names.get(count - 1)));
    }

    /** The text that {@link #parse} reads back as these names. */
    public static String format(List<String> names) {
        return names.stream()
                .map(name -> name.isEmpty() || name.chars().anyMatch(c -> ".\"*".indexOf(c) >= 0)
                        ? '"' + name.replace("\"", "\"\"") + '"'
                        : name)
                .collect(Collectors.joining("."));
    }
}
