package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Search;
import dev.pintail.ide.editor.Selection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The motions that search, and the patterns that they take. Case matters once a pattern has a capital letter. */
record Searches(Editing editing) {
    /** How much longer than a plain search a pattern may keep the keys waiting. */
    private static final long SPARE_READS = 50_000_000;

    private static final String WORD = "[\\p{L}\\p{N}_]";
    /** Signs that are operators after a backslash, and without one after {@code \v}. */
    private static final String SWITCHED = "()|+?={<>";

    private static final Pattern SET = Pattern.compile("\\[\\^?+]?+(?:\\[:[a-z]+:]|\\\\.|[^]])*+]");

    /** What Java writes otherwise inside a set: a class such as {@code [:alpha:]}, and a sign that is not escaped. */
    private static final Pattern SET_SIGN = Pattern.compile("\\[:([a-z])([a-z]+):]|\\\\.|[\\[\\]&]");

    @Nullable
    Target target(Phrase phrase) {
        Memory memory = editing.memory;
        Text text = editing.text();
        String name = phrase.name();
        int at = editing.cursor;
        if (name.equals("*") || name.equals("#")) {
            at = rememberWord(text, at);
        } else if (!phrase.argument().isEmpty() && !remember(phrase.argument())) {
            return null;
        }
        if (at >= 0 && !name.equalsIgnoreCase("n")) {
            memory.searchForward = name.equals("/") || name.equals("*");
        }
        Search search = memory.search;
        if (search == null || at < 0) {
            editing.host.complain(at < 0 ? "No word at the cursor" : "Nothing was searched for yet");
            return null;
        }
        memory.highlighting = true;
        boolean forward = memory.searchForward != name.equals("N");
        int first = -1;
        for (int done = 0, times = phrase.times(); done < times; done++) {
            Selection match = forward
                    ? search.next(text.document(), text.after(at) + (text.atLineEnd(text.after(at)) ? 1 : 0))
                    : search.previous(text.document(), at);
            if (match == null) {
                editing.host.complain("No match");
                return null;
            }
            at = match.start();
            // Once round the document, only the remainder of a large count is left to do.
            times = at == first ? done + 1 + (times - 1 - done) % done : times;
            first = done == 0 ? at : first;
        }
        return new Target(editing.mode.isVisual() ? at : text.onCharacter(at), Target.Reach.EXCLUSIVE);
    }

    /** Makes a pattern the last one searched for, or says what is wrong with it. */
    boolean remember(String pattern) {
        try {
            editing.memory.search =
                    compile(pattern).limitedTo(SPARE_READS + 4L * editing.text().length());
            return true;
        } catch (PatternSyntaxException e) {
            editing.host.complain("Bad pattern: " + e.getDescription());
            return false;
        }
    }

    /** Takes the next word of the line, or else its next signs, and returns their start or -1. */
    private int rememberWord(Text text, int cursor) {
        WordStops words = new WordStops(text, false);
        int at = cursor;
        while (!text.atLineEnd(at) && !words.isKeyword(at)) {
            at = text.next(at);
        }
        at = text.atLineEnd(at) ? text.skipBlanks(cursor) : at;
        if (words.isBlank(at)) {
            return -1;
        }
        int start = words.runStart(at);
        String word = text.slice(start, text.next(words.isEnd(at) ? at : words.nextEnd(at)));
        editing.memory.search = Search.literal(word, false, word.matches("[\\p{L}\\p{N}_&&\\P{IsHan}]+"));
        return start;
    }

    /** Reads Vim's pattern syntax. */
    static Search compile(String pattern) {
        StringBuilder regex = new StringBuilder();
        boolean matchCase = pattern.replaceAll("\\\\.", "").codePoints().anyMatch(Character::isUpperCase);
        boolean veryMagic = false;
        for (int i = 0; i < pattern.length(); i++) {
            boolean escaped = pattern.charAt(i) == '\\' && i + 1 < pattern.length();
            i += escaped ? 1 : 0;
            char c = pattern.charAt(i);
            boolean first = regex.isEmpty() || regex.toString().matches("(?s)(.*[^\\\\])?[(|]");
            int close = c == '[' ? endOfSet(pattern, i) : pattern.indexOf('}', i + 1);
            if (escaped && "cCv".indexOf(c) >= 0) {
                veryMagic |= c == 'v';
                matchCase = c == 'v' ? matchCase : c == 'C';
            } else if (c == '{' && escaped != veryMagic && close > 0) {
                regex.append(repetition(pattern.substring(i + 1, close).replace("\\", "")));
                i = close;
            } else if (c == '[' && !escaped && close > 0) {
                String set = pattern.substring(i + 1, close);
                boolean cased = set.contains("[:upper:]") || set.contains("[:lower:]");
                regex.append("(?!\\n)(?" + (cased ? "-i" : "") + ":[" + members(set) + "])");
                i = close;
            } else if (SWITCHED.indexOf(c) >= 0 && escaped != veryMagic) {
                regex.append(operator(c));
            } else if (escaped && Character.isLetterOrDigit(c)) {
                regex.append(characterClass(c, pattern, i));
            } else if (!escaped && c == '^' && first) {
                regex.append("(?<![^\\n])");
            } else if (!escaped && c == '$' && pattern.substring(i + 1).matches("(?s)|\\\\?[|)].*")) {
                regex.append('$');
            } else if (!escaped && c == '.') {
                regex.append("(?:.\\p{M}*+)");
            } else {
                boolean special = !escaped && c == '*' && !first;
                regex.append(special || c > 0x7f || Character.isLetterOrDigit(c) ? "" : "\\")
                        .append(c);
            }
        }
        return Search.of(Search.asGlyphs(regex.toString()), matchCase);
    }

    /** The offset of the bracket that closes the set which opens at {@code start}, or -1. */
    private static int endOfSet(String pattern, int start) {
        Matcher set = SET.matcher(pattern).region(start, pattern.length());
        return set.lookingAt() ? set.end() - 1 : -1;
    }

    private static String members(String set) {
        return SET_SIGN.matcher(set).replaceAll(sign -> {
            String text = sign.group();
            if (sign.group(1) != null) {
                text = "\\p{" + sign.group(1).toUpperCase(Locale.ROOT)
                        + sign.group(2).replace("digit", "Digit") + "}";
            }
            return Matcher.quoteReplacement(text.length() == 1 ? "\\" + text : text);
        });
    }

    private static String repetition(String bounds) {
        String numbers = bounds.replace("-", "");
        String range = numbers.isEmpty() ? "0," : numbers.startsWith(",") ? "0" + numbers : numbers;
        return "{" + range + "}" + (bounds.startsWith("-") ? "?" : "");
    }

    private static String operator(char sign) {
        return switch (sign) {
            case '<' -> "(?<!" + WORD + ")(?=" + WORD + ")";
            case '>' -> "(?<=" + WORD + ")(?!" + WORD + ")";
            case '=' -> "?";
            default -> String.valueOf(sign);
        };
    }

    private static String characterClass(char letter, String pattern, int index) {
        return switch (letter) {
            case 's' -> "[ \\t]";
            case 'S', 'D', 'W' -> "(?!\\n)\\" + letter;
            case 'a' -> "[a-zA-Z]";
            case 'l' -> "(?-i:[a-z])";
            case 'u' -> "(?-i:[A-Z])";
            case 'd', 'w', 'n', 't', 'r', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> "\\" + letter;
            default -> throw new PatternSyntaxException("\\" + letter + " is not supported", pattern, index);
        };
    }
}
