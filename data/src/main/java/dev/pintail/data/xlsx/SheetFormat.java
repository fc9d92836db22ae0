package dev.pintail.data.xlsx;

import dev.pintail.data.rows.Columns;
import dev.pintail.data.rows.RowFormat;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Schema;

/** The XML of a worksheet. A null has no cell, and nothing is ever a formula. */
final class SheetFormat implements RowFormat {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;

    private final Schema schema;
    private final List<String> names;
    private final boolean header;
    private final String[] letters;

    /** By column: what was written as text and is not. */
    private final Map<Integer, String> misfits = new ConcurrentSkipListMap<>();

    SheetFormat(Schema schema, boolean header) throws IOException {
        this.schema = schema;
        this.names = Columns.names(schema);
        this.header = header;
        if (names.size() > MOST_COLUMNS) {
            throw new IOException("a sheet holds at most 16,384 columns, and the result has " + names.size());
        }
        if (header && names.stream().anyMatch(name -> name.length() > LONGEST_TEXT)) {
            throw new IOException("a cell holds at most 32,767 characters, and a column's name has more");
        }
        letters = new String[names.size()];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (i < 26 ? "" : letters[i / 26 - 1]) + (char) ('A' + i % 26);
        }
    }

    @Override
    public void appendStart(Utf8Buffer out) {
        out.append(WorkbookWriter.XML + "<worksheet xmlns=\"" + WorkbookWriter.MAIN + "\">");
        for (int i = 0; i < names.size(); i++) {
            // A date or number that is wider than its column shows as hashes.
            ArrowType type = schema.getFields().get(i).getType();
            int width = Math.max(
                    type instanceof ArrowType.Timestamp ? 23 : 16,
                    Math.min(40, names.get(i).length() + 2));
            out.append((i == 0 ? "<cols>" : "") + "<col min=\"" + (i + 1) + "\" max=\"" + (i + 1) + "\" width=\""
                    + width + "\" customWidth=\"1\"/>" + (i == names.size() - 1 ? "</cols>" : ""));
        }
        out.append("<sheetData>");
        if (header) {
            out.append("<row r=\"1\">");
            for (int i = 0; i < names.size(); i++) {
                out.append("<c r=\"" + letters[i] + "1\"" + Cells.text(names.get(i), Style.HEADER));
            }
            out.append("</row>");
        }
    }

    @Override
    public void appendRow(ValueText[] columns, int row, long position, Utf8Buffer out) {
        long number = position + (header ? 2 : 1);
        if (number > MOST_ROWS) {
            throw UnprintableValueException.ofResult(
                    "a sheet holds at most 1,048,576 rows" + (header ? ", header included" : "")
                            + ", and the result has more; write CSV or Parquet, or fewer rows");
        }
        out.append("<row r=\"" + number + "\">");
        for (int i = 0; i < columns.length; i++) {
            String text = columns[i].text(row);
            if (text != null) {
                String typed = Cells.typed(columns[i].kind(), text);
                out.append("<c r=\"" + letters[i] + number + "\""
                        + (typed != null ? typed : asText(columns[i], i, text, position)));
            }
        }
        out.append("</row>");
    }

    private String asText(ValueText column, int index, String text, long position) {
        if (text.length() > LONGEST_TEXT) {
            throw column.refusal(
                    "a cell holds at most 32,767 characters, and row " + (position + 1) + " has " + text.length());
        }
        if (column.kind() != ValueKind.TEXT) {
            misfits.putIfAbsent(
                    index,
                    switch (column.kind()) {
                        case INTEGER, DECIMAL -> "numbers of more than 15 digits";
                        case FLOAT, DOUBLE -> "NaN, infinities and subnormal numbers";
                        case DATE, TIME, TIMESTAMP -> "times finer than a millisecond or outside March 1900 to 9999";
                        case TIMESTAMP_WITH_ZONE -> "times with a time zone";
                        default -> "the values";
                    });
        }
        return Cells.text(text, Style.TEXT);
    }

    @Override
    public void appendEnd(Utf8Buffer out) {
        out.append("</sheetData></worksheet>");
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        misfits.forEach((column, what) -> notes.add("column \"" + names.get(column) + "\": " + what
                + " are written as text, because Excel has no type that holds them exactly"));
        return notes;
    }
}
