package dev.pintail.embedded.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Splits UTF-8 text into records, without copying. A record's fields are valid until the next one is read. */
final class CsvRecords implements Closeable {
    static final int LONGEST_RECORD = 256 << 20;

    private final InputStream in;
    private final CsvDialect dialect;
    /** Holds a line feed at {@code limit}, which ends every scan. */
    private byte[] bytes = new byte[1 << 18];

    private int position;
    private int limit;
    private boolean ended;

    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private int size;
    private long line;
    private long nextLine = 1;

    private int lineEndKinds;
    private boolean strayQuotes;
    private int longestRecord;

    /** A double quote where none can be. */
    static final class BadQuoteException extends IOException {
        BadQuoteException(String message) {
            super(message);
        }
    }

    CsvRecords(Path file, CsvDialect dialect) throws IOException {
        boolean marked = Utf8File.hasByteOrderMark(file);
        this.dialect = dialect;
        this.in = Files.newInputStream(file);
        in.skipNBytes(marked ? 3 : 0);
    }

    boolean next() throws IOException {
        while (position < limit || !ended) {
            if (position >= limit || !split()) {
                fill();
            } else if (line > dialect.skip()) {
                return true;
            }
        }
        return false;
    }

    private void fill() throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
        int kept = limit - position;
        if (kept >= LONGEST_RECORD - 1) {
            throw new BadQuoteException("the record on line " + nextLine + " is longer than 256 MB; "
                    + "it may have a quote that is never closed");
        }
        byte[] target = kept > bytes.length / 2 && bytes.length < LONGEST_RECORD ? new byte[bytes.length * 2] : bytes;
        System.arraycopy(bytes, position, target, 0, kept);
        bytes = target;
        position = 0;
        limit = kept + in.readNBytes(bytes, kept, bytes.length - 1 - kept);
        ended = limit < bytes.length - 1;
        bytes[limit] = '\n';
    }

    /** Reads the record at the position, or returns false if the buffer ends before it does. */
    private boolean split() throws IOException {
        byte[] b = bytes;
        int delimiter = dialect.delimiter();
        int at = position;
        int innerLines = 0;
        // A skipped line may have any quotes in it.
        boolean quoting = dialect.quoting() && (nextLine > dialect.skip() || dialect.isSheet());
        size = 0;
        while (true) {
            int start = at;
            if (b[at] == '"' && quoting) {
                for (at++; at < limit && (b[at] != '"' || b[++at] == '"'); at++) {
                    innerLines += b[at] == '\n' ? 1 : 0;
                }
                if (at >= limit && !ended) {
                    return false;
                }
                at = endQuotedField(start, at, innerLines);
            } else {
                for (int c = b[at]; c != delimiter; c = b[++at]) {
                    if (c <= '"') {
                        if (c == '\n' || c == '\r') {
                            break;
                        }
                        strayQuotes |= c == '"';
                    }
                }
                addField(start, at, false);
            }
            if (b[at] != delimiter) {
                return endRecord(at, innerLines);
            }
            at += dialect.spaced() && b[at + 1] == ' ' ? 2 : 1;
        }
    }

    /** Takes the field from its opening quote to just past its closing one, and returns where its delimiter is. */
    private int endQuotedField(int start, int end, int innerLines) throws IOException {
        if (end == limit && !closesAtEnd(start)) {
            throw new BadQuoteException("a quote on line " + nextLine + " is never closed");
        }
        addField(start + 1, end - 1, true);
        int at = end;
        while (bytes[at] == ' ' && dialect.delimiter() != ' ') {
            strayQuotes = true;
            at++;
        }
        if (bytes[at] != dialect.delimiter() && bytes[at] != '\n' && bytes[at] != '\r') {
            throw new BadQuoteException("line " + (nextLine + innerLines) + " has text after a closing quote; "
                    + "a quote inside a quoted field must be doubled");
        }
        return at;
    }

    private boolean closesAtEnd(int start) {
        int at = limit;
        while (at > start + 1 && bytes[at - 1] == '"') {
            at--;
        }
        return (limit - at) % 2 == 1;
    }

    private boolean endRecord(int end, int innerLines) throws IOException {
        if (end + 1 >= limit && !ended) {
            return false;
        }
        boolean pair = bytes[end] == '\r' && end + 1 < limit && bytes[end + 1] == '\n';
        if (end < limit) {
            lineEndKinds |= pair ? 2 : bytes[end] == '\n' ? 1 : 4;
        }
        while (size < dialect.sheetWidth()) {
            addField(end, end, false);
        }
        longestRecord = Math.max(longestRecord, end - position);
        position = end + (pair ? 2 : 1);
        line = nextLine;
        nextLine += dialect.isSheet() ? 1 : 1 + innerLines;
        return true;
    }

    private void addField(int start, int end, boolean inQuotes) throws IOException {
        if (size == starts.length) {
            if (size >= ColumnNames.MOST_COLUMNS) {
                throw new IOException("line " + nextLine + " has more than " + ColumnNames.MOST_COLUMNS + " fields");
            }
            int capacity = Math.min(size * 2, ColumnNames.MOST_COLUMNS);
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
            quoted = Arrays.copyOf(quoted, capacity);
        }
        starts[size] = start;
        ends[size] = end;
        quoted[size++] = inQuotes;
    }

    /** The line on which the record begins, from 1. */
    long line() {
        return line;
    }

    int size() {
        return size;
    }

    /** Whether the fields from {@code first} on hold only spaces. A lone quoted field is a value even so. */
    boolean isBlankFrom(int first) {
        for (int field = first; field < size; field++) {
            for (int at = starts[field]; at < ends[field]; at++) {
                if (bytes[at] != ' ') {
                    return false;
                }
            }
        }
        return size > 1 || !quoted[0];
    }

    /** Whether any field is in quotes, which makes even an empty one a value. */
    boolean hasQuotes() {
        for (int field = 0; field < size; field++) {
            if (quoted[field]) {
                return true;
            }
        }
        return false;
    }

    boolean isEmptyLine() {
        return size == 1 && starts[0] == ends[0] && !quoted[0];
    }

    /** Whether the record begins with a short word, such as the label of a row of totals. */
    boolean beginsWithLabel() {
        int length = ends[0] - starts[0];
        int initial = length < 3 || length > 12 ? 0 : bytes[starts[0]] | 0x20;
        return initial == 't' || initial == 's' || initial == 'g';
    }

    String text(int field) {
        String text = new String(bytes, starts[field], ends[field] - starts[field], StandardCharsets.UTF_8);
        return quoted[field] ? text.replace("\"\"", "\"") : text;
    }

    /** A field without quotes is null if it is one of {@code nulls}. */
    void addTo(ColumnProfile column, int field, byte[][] nulls) {
        boolean value = true;
        for (int i = 0; i < nulls.length && value && !quoted[field]; i++) {
            value = ends[field] - starts[field] != nulls[i].length
                    || !Arrays.equals(bytes, starts[field], ends[field], nulls[i], 0, nulls[i].length);
        }
        if (value) {
            column.add(bytes, starts[field], ends[field], quoted[field] && dialect.isSheet(), line);
        }
    }

    /** Writes the first fields as one line of standard CSV. */
    void writeTo(OutputStream out, int fields) throws IOException {
        for (int field = 0; field < fields; field++) {
            if (quoted[field]) {
                out.write(bytes, starts[field] - 1, ends[field] - starts[field] + 2);
            } else if (needsQuotes(field)) {
                out.write(SqlText.name(text(field)).getBytes(StandardCharsets.UTF_8));
            } else {
                out.write(bytes, starts[field], ends[field] - starts[field]);
            }
            out.write(field + 1 < fields ? ',' : '\n');
        }
    }

    private boolean needsQuotes(int field) {
        for (int at = starts[field]; at < ends[field]; at++) {
            if (bytes[at] == ',' || bytes[at] == '"') {
                return true;
            }
        }
        return false;
    }

    /** Whether the text so far has one kind of line end and quotes only around fields, as DuckDB's reader needs. */
    boolean isStandard() {
        return lineEndKinds <= 2 && !strayQuotes && !dialect.spaced() && !dialect.isSheet() && dialect.skip() <= 0;
    }

    boolean endsLinesWithPairs() {
        return lineEndKinds == 2;
    }

    /** In bytes. */
    int longestRecord() {
        return longestRecord;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
