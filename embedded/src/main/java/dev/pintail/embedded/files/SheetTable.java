package dev.pintail.embedded.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook. Its cells go to a scratch CSV file, in which only text cells are quoted. */
final class SheetTable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final long DAY_MILLIS = 86_400_000;
    /** The serial number of 1 January 10000. */
    private static final double END_OF_DATES = 2_958_466;

    /** What a cell's format makes of its number. */
    private enum Display {
        NUMBER,
        DATE,
        TIME
    }

    private final Map<String, Display> displays = new HashMap<>();
    private final boolean from1904;
    private final List<String> nullStrings;
    private final Notes notes;
    private int width = 1;
    private boolean uncalculated;

    /** The workbook has no sheet of the stated name. */
    static final class NoSuchSheetException extends IOException {
        NoSuchSheetException(String message) {
            super(message);
        }
    }

    private SheetTable(boolean from1904, List<String> nullStrings, Notes notes) {
        this.nullStrings = nullStrings;
        this.from1904 = from1904;
        this.notes = notes;
    }

    static CsvFile read(Part part, Inspection shared, Notes notes) throws IOException {
        Scratch scratch = shared.scratch;
        ReadOptions options = shared.options;
        Path file = Utf8File.unpack(part.file(), scratch);
        int head = Utf8File.head(file);
        if (head >>> 16 != 0x504B) {
            throw new IOException(
                    head == 0xD0CF11E0
                            ? "it has a password or is in the old .xls format; save it as a plain .xlsx workbook"
                            : "it is not an xlsx workbook");
        }
        try {
            ZipChecksums.verify(file);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        SheetTable table;
        Path cells;
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
                Stream<Row> rows = (options.sheet == null
                                ? firstSheet(workbook, notes)
                                : named(workbook, options.sheet))
                        .openStream()) {
            SheetTable sheet = new SheetTable(workbook.isDate1904(), options.nullStrings, notes);
            cells = scratch.write(out -> sheet.write(rows.iterator(), out));
            table = sheet;
        } catch (NoSuchSheetException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        return new CsvFile(cells, CsvLayout.of(cells, CsvDialect.ofSheet(table.width, options)), part, options, notes);
    }

    private static IOException damaged(Exception cause) {
        String words = String.valueOf(cause.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^[\\w.]+Exception: ", "");
        return new IOException("the workbook is damaged or cut short (" + words + ")", cause);
    }

    /** The sheet of this name in any letter case, or else of this number from 1. */
    private static Sheet named(ReadableWorkbook workbook, String name) throws NoSuchSheetException {
        List<Sheet> sheets = workbook.getSheets().toList();
        List<String> names = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getName().equalsIgnoreCase(name)) {
                return sheet;
            }
            names.add(Notes.excerpt(sheet.getName()));
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= sheets.size()) {
            return sheets.get(Integer.parseInt(name) - 1);
        }
        throw new NoSuchSheetException("--sheet takes one of " + Notes.some(names) + ", not " + Notes.excerpt(name));
    }

    private static Sheet firstSheet(ReadableWorkbook workbook, Notes notes) {
        List<Sheet> sheets = workbook.getSheets().toList();
        Sheet first = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .findFirst()
                .orElseGet(workbook::getFirstSheet);
        List<String> others = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getIndex() != first.getIndex()) {
                others.add(Notes.excerpt(sheet.getName()));
            }
        }
        if (!others.isEmpty()) {
            notes.add("read the sheet " + Notes.excerpt(first.getName()) + " and not " + Notes.some(others)
                    + "; --sheet chooses");
        }
        return first;
    }

    private void write(Iterator<Row> rows, OutputStream out) throws IOException {
        int written = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            StringBuilder line = new StringBuilder("\n".repeat(Math.max(0, row.getRowNum() - written - 1)));
            written = Math.max(written + 1, row.getRowNum());
            int column = 0;
            for (int i = 0; i < row.getCellCount(); i++) {
                String field = field(row.getCell(i));
                if (!field.isEmpty()) {
                    line.append(",".repeat(i - column)).append(field);
                    column = i;
                }
            }
            width = Math.max(width, column + 1);
            out.write(line.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private String field(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number, display(cell));
        }
        if (value instanceof Boolean) {
            return value.toString();
        }
        String text = value == null ? cell.getRawValue() : value.toString();
        if (text == null && cell.getType() == CellType.FORMULA && !uncalculated) {
            uncalculated = true;
            notes.add("formulas with no saved result, such as the one in " + cell.getAddress() + ", are read as null");
        }
        if (text == null || (text.isEmpty() ? cell.getType() != CellType.STRING : nullStrings.contains(text))) {
            return "";
        }
        return SqlText.name(unescaped(text));
    }

    /** A workbook spells what XML cannot hold as {@code _x001B_}, which the library leaves as it is. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))))
                : text;
    }

    private String number(BigDecimal number, Display display) {
        double value = number.doubleValue();
        if (display == Display.TIME && value >= 0 && Math.round(value * DAY_MILLIS) < DAY_MILLIS) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(
                    LocalTime.ofNanoOfDay(Math.round(value * DAY_MILLIS) * 1_000_000));
        }
        if (display == Display.DATE && value >= (from1904 ? 0 : 1) && value < END_OF_DATES) {
            // Serial numbers count a 29 February 1900 that never was.
            LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
            long millis = Math.round(value * DAY_MILLIS);
            LocalDateTime time =
                    epoch.plusDays(millis / DAY_MILLIS).atStartOfDay().plusNanos(millis % DAY_MILLIS * 1_000_000);
            return millis % DAY_MILLIS == 0
                    ? time.toLocalDate().toString()
                    : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
        }
        if (number.scale() == 0 || Double.isInfinite(value)) {
            return number.toString();
        }
        // A cell holds a double, which the file may spell with more digits than it needs.
        BigDecimal shortest = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
        return Math.abs(value) < 1e15 && shortest.scale() < 20
                ? shortest.toPlainString()
                : NumberOutput.toString(value, true);
    }

    private Display display(Cell cell) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return Display.DATE;
        }
        String format = cell.getDataFormatString();
        return format == null ? Display.NUMBER : displays.computeIfAbsent(format, SheetTable::display);
    }

    private static Display display(String format) {
        String codes =
                format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Display.DATE;
        }
        // A format such as [h]:mm is for a length of time, which stays a number of days.
        return !codes.contains("[") && (codes.contains("h") || codes.contains("s")) ? Display.TIME : Display.NUMBER;
    }
}
