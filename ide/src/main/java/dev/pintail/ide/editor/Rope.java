package dev.pintail.ide.editor;

import java.util.Arrays;

/** Text as a balanced tree of short strings. Immutable: a changed copy shares all but one path with the original. */
sealed interface Rope {
    int MAX_LEAF = 2048;

    int length();

    /** The number of line feeds. */
    int breaks();

    int height();

    /** Never changed after it is made. */
    final class Leaf implements Rope {
        final String text;

        /** The offset of each line feed. */
        final int[] feeds;

        private Leaf(String text, int[] feeds) {
            this.text = text;
            this.feeds = feeds;
        }

        static Leaf of(String text) {
            int count = 0;
            for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
                count++;
            }
            int[] feeds = new int[count];
            for (int i = 0; i < count; i++) {
                feeds[i] = text.indexOf('\n', i == 0 ? 0 : feeds[i - 1] + 1);
            }
            return new Leaf(text, feeds);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public int breaks() {
            return feeds.length;
        }

        @Override
        public int height() {
            return 0;
        }
    }

    record Fork(Rope left, Rope right, int length, int breaks, int height) implements Rope {
        Fork(Rope left, Rope right) {
            this(
                    left,
                    right,
                    left.length() + right.length(),
                    left.breaks() + right.breaks(),
                    Math.max(left.height(), right.height()) + 1);
        }
    }

    /** A leaf and the offset at which it starts. */
    record Place(String text, int start) {
        int end() {
            return start + text.length();
        }
    }

    static Rope of(String text) {
        return of(text, 0, text.length());
    }

    private static Rope of(String text, int start, int end) {
        int middle = (start + end) >>> 1;
        return end - start <= MAX_LEAF
                ? Leaf.of(text.substring(start, end))
                : new Fork(of(text, start, middle), of(text, middle, end));
    }

    /** The leaf that holds the character at an offset. */
    default Place placeOf(int offset) {
        Rope rope = this;
        int start = 0;
        while (rope instanceof Fork fork) {
            boolean right = offset - start >= fork.left.length();
            start += right ? fork.left.length() : 0;
            rope = right ? fork.right : fork.left;
        }
        return new Place(((Leaf) rope).text, start);
    }

    default int breaksBefore(int offset) {
        if (this instanceof Fork fork) {
            int middle = fork.left.length();
            return offset < middle
                    ? fork.left.breaksBefore(offset)
                    : fork.left.breaks() + fork.right.breaksBefore(offset - middle);
        }
        int found = Arrays.binarySearch(((Leaf) this).feeds, offset);
        return found >= 0 ? found : -found - 1;
    }

    /** The offset of a line feed, counted from zero. */
    default int offsetOfBreak(int index) {
        if (this instanceof Fork fork) {
            int before = fork.left.breaks();
            return index < before
                    ? fork.left.offsetOfBreak(index)
                    : fork.left.length() + fork.right.offsetOfBreak(index - before);
        }
        return ((Leaf) this).feeds[index];
    }

    default Rope replace(int start, int end, String text) {
        if (start == 0 && end == length()) {
            return of(text);
        }
        if (!(this instanceof Fork fork)) {
            String old = ((Leaf) this).text;
            return of(old.substring(0, start).concat(text).concat(old.substring(end)));
        }
        int middle = fork.left.length();
        if (end <= middle) {
            return join(fork.left.replace(start, end, text), fork.right);
        }
        if (start >= middle) {
            return join(fork.left, fork.right.replace(start - middle, end - middle, text));
        }
        return join(fork.left.replace(start, middle, text), fork.right.replace(0, end - middle, ""));
    }

    private static Rope join(Rope left, Rope right) {
        if (left.length() == 0 || right.length() == 0) {
            return left.length() == 0 ? right : left;
        }
        if (left.height() > right.height() + 1 && left instanceof Fork tall) {
            return balanced(tall.left, join(tall.right, right));
        }
        if (right.height() > left.height() + 1 && right instanceof Fork tall) {
            return balanced(join(left, tall.left), tall.right);
        }
        return new Fork(left, right);
    }

    /** Joins two trees whose heights differ by two at most. */
    private static Rope balanced(Rope left, Rope right) {
        if (left.height() > right.height() + 1 && left instanceof Fork tall) {
            return tall.right.height() > tall.left.height() && tall.right instanceof Fork inner
                    ? new Fork(new Fork(tall.left, inner.left), new Fork(inner.right, right))
                    : new Fork(tall.left, new Fork(tall.right, right));
        }
        if (right.height() > left.height() + 1 && right instanceof Fork tall) {
            return tall.left.height() > tall.right.height() && tall.left instanceof Fork inner
                    ? new Fork(new Fork(left, inner.left), new Fork(inner.right, tall.right))
                    : new Fork(new Fork(left, tall.left), tall.right);
        }
        return new Fork(left, right);
    }
}
