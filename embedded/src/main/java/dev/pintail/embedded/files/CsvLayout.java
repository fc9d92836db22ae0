package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the table is in a file, judged from its first records. Every later record is then held to it.
 *
 * @param skipped how many records come before the table's first
 * @param title the first of those that has text, or empty
 * @param first the table's first record, which is the header if there is one; empty if the file has no text
 * @param agreement the share of the records after it that have as many fields
 */
record CsvLayout(CsvDialect dialect, int skipped, String title, List<String> first, double agreement) {
    private static final int SAMPLE = 200;
    private static final int LONGEST_PREAMBLE = 50;
    private static final String DELIMITERS = ",;\t|";

    /** Finds the delimiter too, unless it is stated. The file's name suggests the {@code usual} one. */
    static CsvLayout detect(Path file, char usual, ReadOptions options) throws IOException {
        List<List<String>> sample = sample(file, CsvDialect.separatedBy(usual, options));
        String opening = sample.isEmpty() ? "" : String.join(String.valueOf(usual), sample.get(0));
        if (opening.length() == 5 && opening.startsWith("sep=") && DELIMITERS.indexOf(opening.charAt(4)) >= 0) {
            CsvDialect declared =
                    CsvDialect.separatedBy(options.delimiter == null ? opening.charAt(4) : usual, options);
            return locate(sample(file, declared), declared, 1);
        }
        CsvLayout best = of(file, CsvDialect.separatedBy(usual, options));
        if (options.delimiter != null || (usual == '\t' && best.first.size() > 1)) {
            return best;
        }
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            CsvLayout other = delimiter == usual ? best : of(file, CsvDialect.separatedBy(delimiter, options));
            best = other.beats(best) ? other : best;
        }
        return best.first.size() == 1 && best.agreement < 1 && hasOnlyNumbersBelowFirst(sample)
                ? of(file, CsvDialect.separatedBy(';', options))
                : best;
    }

    static CsvLayout of(Path file, CsvDialect dialect) throws IOException {
        if (!dialect.isSheet()) {
            // Without quoting, because a quote after the space would not be seen as one.
            List<List<String>> raw = sample(file, dialect.withoutQuoting());
            if (isSpaced(locate(raw, dialect, 0).first)) {
                List<List<String>> spaced = sample(file, dialect.withSpaces());
                return locate(spaced, dialect.withSpaces(), 0);
            }
        }
        List<List<String>> sample = sample(file, dialect);
        return sample.isEmpty() && dialect.quoting()
                ? locate(sample(file, dialect.withoutQuoting()), dialect, 0).doubted()
                : locate(sample, dialect, 0);
    }

    private CsvLayout doubted() {
        return new CsvLayout(dialect, skipped, title, first, 0);
    }

    private boolean beats(CsvLayout other) {
        if (first.size() < 2 || (agreement < 0.5 && !title.isEmpty())) {
            return false;
        }
        if (other.first.size() < 2) {
            return true;
        }
        if (agreement != other.agreement) {
            return agreement > other.agreement;
        }
        return skipped != other.skipped ? skipped < other.skipped : first.size() > other.first.size();
    }

    private static boolean isSpaced(List<String> header) {
        for (int i = 1; i < header.size(); i++) {
            if (!header.get(i).startsWith(" ")) {
                return false;
            }
        }
        return header.size() > 1;
    }

    /** One column with decimal commas looks like two without a header. */
    private static boolean hasOnlyNumbersBelowFirst(List<List<String>> sample) {
        for (List<String> record : sample.subList(1, sample.size())) {
            if (filled(record) > 0 && !ColumnProfile.isData(String.join(",", record))) {
                return false;
            }
        }
        return true;
    }

    private static List<List<String>> sample(Path file, CsvDialect dialect) {
        List<List<String>> sample = new ArrayList<>();
        long characters = 0;
        try (CsvRecords records = new CsvRecords(file, dialect)) {
            int withText = 0;
            while (withText < SAMPLE && (withText < 3 || characters < 4 << 20) && records.next()) {
                List<String> record = new ArrayList<>();
                boolean blank = records.isBlankFrom(0);
                for (int i = 0; !blank && i < records.size(); i++) {
                    record.add(records.text(i));
                    characters += record.get(i).length();
                }
                sample.add(blank ? List.of() : record);
                withText += blank ? 0 : 1;
            }
        } catch (IOException e) {
            // The dialect may be the wrong one. If it is chosen, the pass over the whole file reports this.
            return sample;
        }
        return sample;
    }

    private static CsvLayout locate(List<List<String>> sample, CsvDialect dialect, int from) {
        int top = from;
        while (top < sample.size() && sample.get(top).isEmpty()) {
            top++;
        }
        if (top == sample.size()) {
            return new CsvLayout(dialect, top, "", List.of(), 0);
        }
        int header = dialect.skip() < 0 ? headerBelowTitle(sample, top) : top;
        int rows = 0;
        int agreeing = 0;
        for (List<String> record : sample.subList(header + 1, sample.size())) {
            rows += record.isEmpty() ? 0 : 1;
            agreeing += record.size() == sample.get(header).size() ? 1 : 0;
        }
        String title = header > top ? String.join(" ", sample.get(top)).strip() : "";
        return new CsvLayout(dialect, header, title, sample.get(header), rows == 0 ? 1 : (double) agreeing / rows);
    }

    /** The first record that names nearly every column, if all above it read as a title; or else {@code top}. */
    private static int headerBelowTitle(List<List<String>> sample, int top) {
        Map<Integer, Integer> widths = new HashMap<>();
        int commonWidth = 0;
        int fullest = 0;
        for (List<String> record : sample) {
            if (!record.isEmpty()) {
                int count = widths.getOrDefault(record.size(), 0) + 1;
                widths.put(record.size(), count);
                commonWidth = count >= widths.getOrDefault(commonWidth, 0) ? record.size() : commonWidth;
                fullest = Math.max(fullest, filled(record));
            }
        }
        for (int at = top; at < Math.min(sample.size() - 1, top + LONGEST_PREAMBLE); at++) {
            List<String> record = sample.get(at);
            if (record.size() == commonWidth && filled(record) >= Math.max(2, fullest - 1) && isNames(record)) {
                if (at == top || isTitle(sample.subList(top, at), filled(record), !isNames(sample.get(at + 1)))) {
                    return at;
                }
                if (filled(record) == fullest) {
                    break;
                }
            }
        }
        return top;
    }

    /** Each line is a lone cell, a comment, a few names of column groups, or narrower and set apart by an empty line. */
    private static boolean isTitle(List<List<String>> lines, int names, boolean valuesBelow) {
        boolean apart = false;
        for (int at = lines.size() - 1; at >= 0; at--) {
            List<String> line = lines.get(at);
            apart |= line.isEmpty();
            boolean lone = filled(line) == 1 && (names > 2 || !line.get(0).isBlank());
            boolean groups = valuesBelow && names >= 4 && line.size() >= names && filled(line) * 2 <= names;
            if (!(apart && filled(line) < names)
                    && !lone
                    && !groups
                    && !line.get(0).startsWith("#")) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNames(List<String> record) {
        for (String cell : record) {
            if (ColumnProfile.isData(cell) && !isYear(cell)) {
                return false;
            }
        }
        return true;
    }

    /** Years are the numbers that people use as column names. */
    static boolean isYear(String cell) {
        String text = cell.strip();
        return text.length() == 4 && text.compareTo("1800") >= 0 && text.compareTo("2200") <= 0;
    }

    private static int filled(List<String> record) {
        int filled = 0;
        for (String cell : record) {
            filled += cell.isBlank() ? 0 : 1;
        }
        return filled;
    }
}
