package dev.pintail.ide.editor.find;

import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Edit;
import dev.pintail.ide.editor.Search;
import dev.pintail.ide.editor.Selection;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * What takes the place of a match.
 *
 * @param expanded whether {@code $1} stands for a group, {@code \n} for a line end and {@code \t} for a tab
 */
record Replacement(String text, boolean expanded) {
    /** One edit that replaces so many matches. */
    record All(Edit edit, int count) {}

    /** Null unless the selection is a match. */
    @Nullable
    String of(Search search, Document document, Selection selection) {
        Matcher match = search.region(document, selection.start(), document.length());
        return match.lookingAt() && match.end() == selection.end() ? of(match) : null;
    }

    All all(Search search, Document document) {
        StringBuilder changed = new StringBuilder();
        int first = 0;
        int copied = 0;
        int count = 0;
        for (Matcher match = search.region(document, 0, document.length()); match.find(); count++) {
            if (count == 0) {
                first = match.start();
                copied = first;
            }
            changed.append(document.slice(copied, match.start())).append(of(match));
            copied = match.end();
            if (changed.length() - (copied - first) > Document.MAX_LENGTH - document.length()) {
                throw new IllegalArgumentException("the text would grow past " + (Document.MAX_LENGTH >> 20) + " MiB");
            }
        }
        return new All(new Edit(first, document.slice(first, copied), changed.toString()), count);
    }

    /** A {@code $} before anything but the number of a group is itself, as it is in SQL. */
    private String of(MatchResult match) {
        if (!expanded) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            int escape = c == '\\' ? "nt\\$".indexOf(next) : -1;
            if (escape >= 0) {
                out.append("\n\t\\$".charAt(escape));
                i++;
            } else if (c == '$' && next >= '0' && next <= '9' && next - '0' <= match.groupCount()) {
                out.append(Objects.requireNonNullElse(match.group(next - '0'), ""));
                i++;
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
