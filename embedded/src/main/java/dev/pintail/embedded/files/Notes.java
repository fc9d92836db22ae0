package dev.pintail.embedded.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was detected in the files of one relation. Columns or files with the same finding share a note. */
final class Notes {
    private static final int MOST_NAMES = 8;
    private static final int LONGEST_EXCERPT = 40;

    private final Map<String, Set<String>> columnsByFinding = new LinkedHashMap<>();

    private final Map<String, Notes> byFile = new LinkedHashMap<>();

    /** The notes on one file of several; these very notes for an empty label. */
    Notes of(String label) {
        return label.isEmpty() ? this : byFile.computeIfAbsent(label, unused -> new Notes());
    }

    /** Each note after the name of its file, or after {@code whole} if it concerns them all. */
    List<String> lines(String whole) {
        Map<String, List<String>> filesByLine = new LinkedHashMap<>();
        byFile.forEach((file, notes) -> {
            for (String line : notes.lines()) {
                filesByLine.computeIfAbsent(line, unused -> new ArrayList<>()).add(file);
            }
        });
        List<String> lines = new ArrayList<>();
        filesByLine.forEach((line, files) -> lines.add(some(files) + ": " + line));
        for (String line : lines()) {
            lines.add(whole + ": " + line);
        }
        return lines;
    }

    void add(String finding) {
        columnsByFinding.putIfAbsent(finding, new LinkedHashSet<>());
    }

    void add(String column, String finding) {
        add(finding);
        columnsByFinding.getOrDefault(finding, new LinkedHashSet<>()).add(SqlText.name(column));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Set<String>> entry : columnsByFinding.entrySet()) {
            List<String> columns = new ArrayList<>(entry.getValue());
            String subject = columns.size() == 1 ? "column " : "columns ";
            lines.add(columns.isEmpty() ? entry.getKey() : subject + some(columns) + ": " + entry.getKey());
        }
        return lines;
    }

    /** The first few names, and how many are left out. */
    static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)));
        return names.size() > MOST_NAMES ? first + " and " + (names.size() - MOST_NAMES) + " more" : first;
    }

    /** The start of a value, in quotes. */
    static String excerpt(String value) {
        boolean cut = value.codePointCount(0, value.length()) > LONGEST_EXCERPT;
        return "'" + (cut ? value.substring(0, value.offsetByCodePoints(0, LONGEST_EXCERPT)) + "..." : value) + "'";
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
