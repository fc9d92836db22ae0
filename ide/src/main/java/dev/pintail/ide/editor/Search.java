package dev.pintail.ide.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pattern in a document. Matches never overlap, and a search goes on round the end. Any thread may use it.
 *
 * @param patience is asked now and then with the number of characters read so far; false ends the search by {@link
 *     GivenUp}
 */
public record Search(Pattern pattern, LongPredicate patience) {
    /** The reads that fit between two frames. */
    public static final long QUICK_READS = 2_000_000;

    private static final int FIRST_WINDOW = 4096;

    /** How far before a stretch a match that reaches into it is looked for. */
    private static final int LEAD = 1024;

    /** A search ran out of patience. */
    public static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        GivenUp() {
            super("the pattern takes too long", null, false, false);
        }
    }

    /** A search for the text itself. */
    public static Search literal(String text, boolean matchCase, boolean wholeWord) {
        return of(wholeWord ? asWord(Pattern.quote(text)) : Pattern.quote(text), matchCase);
    }

    /** A regular expression whose matches never part a letter from its accent. */
    public static String asGlyphs(String regex) {
        return "(?:" + regex + ")(?!\\p{M})";
    }

    /** A regular expression that matches only where no letter or digit touches it. */
    public static String asWord(String regex) {
        return "(?<![\\p{L}\\p{M}\\p{N}_])(?:" + regex + ")(?![\\p{L}\\p{M}\\p{N}_])";
    }

    /** A search for a Java regular expression, in which {@code ^} and {@code $} are the ends of a line. */
    public static Search of(String regex, boolean matchCase) {
        int letters = matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
        return new Search(Pattern.compile(regex, Pattern.MULTILINE | Pattern.UNIX_LINES | letters), reads -> true);
    }

    public Search limitedTo(long mostReads) {
        return new Search(pattern, reads -> reads < mostReads);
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
        int end = (int) Math.min(document.length(), (long) before + FIRST_WINDOW);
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

    /** The matches that touch a stretch, as far as they can be found between two frames. */
    List<Selection> within(Document document, int start, int end) {
        List<Selection> matches = new ArrayList<>();
        try {
            Matcher matcher = limitedTo(QUICK_READS).matcher(document, start, Math.min(document.length(), end + LEAD));
            while (matcher.find() && matcher.start() <= end) {
                matches.add(new Selection(matcher.start(), matcher.end()));
            }
            return matches;
        } catch (GivenUp | StackOverflowError tooSlow) {
            return matches;
        }
    }

    /** Starts at the start of a line, so that the matches are the same from wherever they are looked for. */
    private Matcher matcher(Document document, int from, int end) {
        int offset = Math.min(from, document.length());
        return region(document, Math.max(document.lineStart(document.lineOf(offset)), offset - LEAD), end);
    }

    /** A matcher for a stretch, which sees the text around it. */
    public Matcher region(Document document, int start, int end) {
        return pattern.matcher(new Counted(document, patience))
                .region(start, end)
                .useAnchoringBounds(false)
                .useTransparentBounds(true);
    }

    private static final class Counted implements CharSequence {
        private final Document document;
        private final LongPredicate patience;
        private long reads;

        Counted(Document document, LongPredicate patience) {
            this.document = document;
            this.patience = patience;
        }

        @Override
        public char charAt(int offset) {
            if ((++reads & 0xFFFF) == 0 && !patience.test(reads)) {
                throw new GivenUp();
            }
            return document.charAt(offset);
        }

        @Override
        public int length() {
            return document.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return document.slice(start, end);
        }

        @Override
        public String toString() {
            return document.text();
        }
    }
}
