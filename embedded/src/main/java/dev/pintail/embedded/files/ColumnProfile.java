package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.LongFunction;

/** Sees every value of a column as text, and finds the type that holds them all unchanged. */
final class ColumnProfile {
    /** A column with this many values that are plain text is not looked at further. */
    private static final int ENOUGH_TEXT = 100;

    /** The values of one kind: how many there are, and the first. */
    private static final class Kind {
        final String name;
        long count;
        String firstPlace = "";
        String firstValue = "";

        Kind(String name) {
            this.name = name;
        }
    }

    private final Kind asText = new Kind("text");
    private final Kind asNumber = new Kind("number");
    private final Kind asDate = new Kind("date");
    private final Kind asTime = new Kind("time");
    private final Kind asBoolean = new Kind("boolean");
    private final List<Kind> kinds = List.of(asText, asNumber, asDate, asTime, asBoolean);
    private final LongFunction<String> places;
    private final boolean usualNulls;

    /** The stated formats that every value so far is in. */
    private final List<DatePattern> patterns;

    private final NumberProfile numbers = new NumberProfile();
    private final NumberProfile textNumbers = new NumberProfile();
    private final DateProfile dates = new DateProfile();
    private final Set<String> nullMarkers = new LinkedHashSet<>();
    private boolean padded;
    private boolean blanks;
    private long amounts;
    private long numbersAsText;

    /** {@code places} says what a note calls a line. */
    ColumnProfile(LongFunction<String> places, ReadOptions options) {
        this.places = places;
        this.usualNulls = options.nullStrings.isEmpty();
        this.patterns = new ArrayList<>(options.datePatterns());
    }

    /** Whether the text is a number, date, time or boolean. */
    static boolean isData(String text) {
        return of(text).isTyped();
    }

    private static ColumnProfile of(String text) {
        ColumnProfile profile = new ColumnProfile(line -> "", ReadOptions.NONE);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        profile.add(bytes, 0, bytes.length, false, 0);
        return profile;
    }

    static boolean isNullMarker(String text) {
        return switch (text) {
            case "NA", "N/A", "n/a", "#N/A", "NULL", "null", "None", "\\N" -> true;
            default -> false;
        };
    }

    /** Takes a value that is not null. One that the file marks as {@code text} is never a number or a boolean. */
    void add(byte[] bytes, int from, int to, boolean text, long line) {
        if (isSettledAsText()) {
            return;
        }
        int start = from;
        int end = to;
        while (start < end && bytes[start] == ' ') {
            start++;
        }
        while (start < end && bytes[end - 1] == ' ') {
            end--;
        }
        padded |= end - start < to - from;
        if (start == end) {
            blanks = true;
            return;
        }
        Kind kind;
        if (!text && numbers.addPlain(bytes, start, end)) {
            kind = asNumber;
        } else if (dates.addIso(bytes, start, end)) {
            kind = asDate;
        } else if (DateProfile.isTime(bytes, start, end)) {
            kind = asTime;
        } else if (!text && (is(bytes, start, end, "true") || is(bytes, start, end, "false"))) {
            kind = asBoolean;
        } else {
            String value = new String(bytes, start, end - start, StandardCharsets.UTF_8);
            if (usualNulls && isNullMarker(value)) {
                nullMarkers.add(value);
                return;
            }
            kind = !text && numbers.addSpelled(value) ? asNumber : dates.addSpelled(value) ? asDate : asText;
            amounts += kind == asText && isAmount(value) ? 1 : 0;
            numbersAsText +=
                    text && kind == asText && (textNumbers.addPlain(bytes, start, end) || textNumbers.addSpelled(value))
                            ? 1
                            : 0;
        }
        if (!patterns.isEmpty()) {
            keepPatternsOf(new String(bytes, start, end - start, StandardCharsets.UTF_8));
        }
        if (kind.count++ == 0) {
            kind.firstPlace = places.apply(line);
            kind.firstValue = new String(bytes, start, end - start, StandardCharsets.UTF_8);
        }
    }

    private void keepPatternsOf(String value) {
        patterns.removeIf(pattern -> !pattern.matches(value));
    }

    /** Takes the same column of a later file. */
    void addAll(ColumnProfile other) {
        for (int i = 0; i < kinds.size(); i++) {
            Kind kind = kinds.get(i);
            if (kind.count == 0) {
                kind.firstPlace = other.kinds.get(i).firstPlace;
                kind.firstValue = other.kinds.get(i).firstValue;
            }
            kind.count += other.kinds.get(i).count;
        }
        patterns.retainAll(other.patterns);
        numbers.addAll(other.numbers);
        textNumbers.addAll(other.textNumbers);
        dates.addAll(other.dates);
        nullMarkers.addAll(other.nullMarkers);
        padded |= other.padded;
        blanks |= other.blanks;
        amounts += other.amounts;
        numbersAsText += other.numbersAsText;
    }

    /** Whether there are values, and all are in this stated format. */
    boolean isIn(DatePattern pattern) {
        return total() > 0 && patterns.contains(pattern);
    }

    private boolean isInStatedFormat() {
        return total() > 0 && !patterns.isEmpty();
    }

    /** A number with a currency or percent sign. */
    private static boolean isAmount(String text) {
        int signs = 0;
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL) {
                signs++;
            } else if (c >= '0' && c <= '9') {
                digits++;
            } else if (".,-+() \u00A0".indexOf(c) < 0) {
                return false;
            }
        }
        return signs == 1 && digits > 0;
    }

    private static boolean is(byte[] bytes, int start, int end, String word) {
        boolean same = end - start == word.length();
        for (int i = 0; same && i < word.length(); i++) {
            same = (bytes[start + i] | 0x20) == word.charAt(i);
        }
        return same;
    }

    boolean isSettledAsText() {
        return asText.count >= ENOUGH_TEXT && patterns.isEmpty();
    }

    NumberProfile numbers() {
        return numbers;
    }

    DateProfile dates() {
        return dates;
    }

    boolean isEmpty() {
        return total() == 0 && nullMarkers.isEmpty();
    }

    /** Whether all values are of one kind other than text. */
    boolean isTyped() {
        Kind kind = commonest();
        return (kind != asText && kind.count == total()) || isInStatedFormat();
    }

    /** Whether the values would be numbers if the file did not mark them as text. */
    boolean holdsNumbersAsText() {
        return numbersAsText > 0 && numbersAsText == total() && !textNumbers.hasCodes() && !isInStatedFormat();
    }

    /** Whether the text is of the same kind as the column's values. */
    boolean accepts(String text) {
        if (isInStatedFormat()) {
            return patterns.get(0).matches(text.strip());
        }
        return of(text).commonest().name.equals(commonest().name);
    }

    private long total() {
        long total = 0;
        for (Kind kind : kinds) {
            total += kind.count;
        }
        return total;
    }

    private Kind commonest() {
        Kind commonest = asText;
        for (Kind kind : kinds) {
            commonest = kind.count > commonest.count ? kind : commonest;
        }
        return commonest;
    }

    Reading reading(String name, Conventions conventions, Notes notes) {
        if (isInStatedFormat()) {
            return tidied(patterns.get(0).reading(), name, notes);
        }
        if (amounts > 0 && amounts == asText.count) {
            notes.add(name, "kept as text, because of the currency or percent sign");
            return Reading.AS_TEXT;
        }
        if (!isTyped()) {
            noteOddValue(name, notes);
            return Reading.AS_TEXT;
        }
        Kind kind = commonest();
        Reading reading = Reading.direct(kind == asTime ? "TIME" : "BOOLEAN");
        if (kind == asNumber) {
            reading = numbers.reading(name, conventions, notes);
        } else if (kind == asDate) {
            reading = dates.reading(name, conventions, notes);
        }
        return reading.equals(Reading.AS_TEXT) ? reading : tidied(reading, name, notes);
    }

    /** A reading whose conversion gives text, which {@link StatedType#check} can compare with the values. */
    Reading readingAs(StatedType type, String name, Conventions conventions, Notes notes) throws IOException {
        if (type.isText()) {
            return Reading.AS_TEXT;
        }
        String text = Reading.TEXT;
        if (type.isNumber()) {
            text = numbers.respelling(name, conventions, notes);
        } else if (type.isMoment()) {
            text = isInStatedFormat()
                    ? patterns.get(0).reading().conversion()
                    : dates.respelling(name, conventions, notes);
        }
        return tidied(new Reading(type.name(), "(" + text + ")::VARCHAR"), name, notes);
    }

    private Reading tidied(Reading plain, String name, Notes notes) {
        Reading reading = plain;
        StringJoiner markers = new StringJoiner(" and ");
        for (String marker : nullMarkers) {
            reading = reading.after("nullif(" + Reading.TEXT + ", " + SqlText.literal(marker) + ")");
            markers.add(marker);
        }
        if (!nullMarkers.isEmpty()) {
            notes.add(name, markers + " read as null; --type or --input-null-string says otherwise");
        }
        reading = blanks ? reading.after("nullif(" + Reading.TEXT + ", '')") : reading;
        return padded ? reading.after("trim(" + Reading.TEXT + ")") : reading;
    }

    /** Whether the text has anything but values in it: spaces around them, or words for null. */
    boolean isUntidy() {
        return padded || blanks || !nullMarkers.isEmpty();
    }

    /** Says why a column that is nearly all numbers or dates is text. */
    private void noteOddValue(String name, Notes notes) {
        Kind usual = commonest();
        long odd = total() - usual.count;
        if (usual == asText || isSettledAsText() || numbers.hasCodes() || (odd > 1 && odd * 20 > total())) {
            return;
        }
        for (Kind kind : kinds) {
            if (kind != usual && kind.count > 0) {
                notes.add(
                        name,
                        "kept as text, because " + Notes.excerpt(kind.firstValue) + " in " + kind.firstPlace
                                + " is not a " + usual.name + "; --input-null-string names a text of null");
                return;
            }
        }
    }
}
