package dev.pintail.ide.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a pattern in a document. Matches never overlap, and a search goes on round the end. */
public record Search(Pattern pattern) {
    private static final int FIRST_WINDOW = 4096;

    /** A search for the text itself. */
    public static Search literal(String text, boolean matchCase, boolean wholeWord) {
        String quoted = Pattern.quote(text);
        return of(wholeWord ? "(?<![\\p{L}\\p{N}_])" + quoted + "(?![\\p{L}\\p{N}_])" : quoted, matchCase);
    }

    /** A search for a Java regular expression, in which {@code ^} and {@code $} are the ends of a line. */
    public static Search of(String regex, boolean matchCase) {
        int letters = matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
        return new Search(Pattern.compile(regex, Pattern.MULTILINE | Pattern.UNIX_LINES | letters));
    }

    /** The first match that starts at or after an offset, or else the first of all. */
    public @Nullable Selection next(Document document, int from) {
        Matcher matcher = matcher(document, from, document.length());
        while (matcher.find()) {
            if (matcher.start() >= from) {
                return new Selection(matcher.start(), matcher.end());
            }
        }
        return from > 0 && matcher.find(0) ? new Selection(matcher.start(), matcher.end()) : null;
    }

    /** The last match that starts before an offset, or else the last of all. */
    public @Nullable Selection previous(Document document, int before) {
        Selection found = lastBefore(document, before);
        return found != null ? found : lastBefore(document, document.length() + 1);
    }

    private @Nullable Selection lastBefore(Document document, int before) {
        int end = document.lineEnd(document.lineOf(Math.min(before, document.length())));
        for (long window = FIRST_WINDOW; ; window *= 8) {
            Selection last = null;
            Matcher matcher = matcher(document, (int) Math.max(0, before - window), end);
            while (matcher.find() && matcher.start() < before) {
                last = new Selection(matcher.start(), matcher.end());
            }
            if (last != null || window >= before) {
                return last;
            }
        }
    }

    /** The matches that lie between two offsets. */
    public List<Selection> within(Document document, int start, int end) {
        List<Selection> matches = new ArrayList<>();
        for (Matcher matcher = region(document, start, end); matcher.find(); ) {
            matches.add(new Selection(matcher.start(), matcher.end()));
        }
        return matches;
    }

    /** Starts at the start of a line, so that the matches are the same from wherever they are looked for. */
    private Matcher matcher(Document document, int from, int end) {
        return region(document, document.lineStart(document.lineOf(Math.min(from, document.length()))), end);
    }

    /** A matcher for a stretch, which sees the text around it. */
    public Matcher region(Document document, int start, int end) {
        return pattern.matcher(document)
                .region(start, end)
                .useAnchoringBounds(false)
                .useTransparentBounds(true);
    }
}
