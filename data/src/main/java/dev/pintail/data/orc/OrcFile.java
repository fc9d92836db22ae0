package dev.pintail.data.orc;

import dev.pintail.data.text.Utf8Buffer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;

/** An ORC file with the first version of the run-length encodings. It holds one stripe in memory. */
public final class OrcFile {
    private static final String MAGIC = "ORC";
    private static final int ROWS_BETWEEN_CHECKS = 64;
    private static final int PROLEPTIC_GREGORIAN = 2;
    private static final int ROW_INDEX = 6;
    private static final int BLOOM_FILTER_UTF8 = 8;

    /** Tells readers that timestamps are in UTC, and that the faults of earlier writers need no undoing. */
    private static final int WRITER_VERSION = 6;

    /** A stripe's index or its data, with a Stream message for each piece of it. */
    private record Section(Utf8Buffer bytes, List<Message> streams) {
        Section() {
            this(new Utf8Buffer(), new ArrayList<>());
        }
    }

    private final OutputStream stream;
    private final OrcLayout layout;
    private final Blocks blocks;
    private final List<OrcColumn> columns = new ArrayList<>();
    private final OrcColumn root;
    private final List<Message> stripes = new ArrayList<>();
    private long position;
    private long rowsInStripe;
    private int rowsInGroup;
    private int groupsInStripe;
    private long rows;

    /** Never closes the stream. The schema has only what {@link OrcType} lists, and no dictionaries. */
    public OrcFile(Schema schema, OrcLayout layout, OutputStream stream) throws IOException {
        for (String name : layout.filteredColumns()) {
            requireFilterable(schema, name);
        }
        this.stream = stream;
        this.layout = layout;
        blocks = new Blocks(layout);
        Field all = new Field("", FieldType.notNullable(ArrowType.Struct.INSTANCE), schema.getFields());
        root = new OrcColumn(all, null, layout, false, columns);
    }

    private static void requireFilterable(Schema schema, String name) throws IOException {
        Field field = schema.getFields().stream()
                .filter(one -> one.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException("the result has no column \"" + name + "\" for a Bloom filter"));
        if (!RowIndex.compares(OrcType.of(field.getType()))) {
            throw new IOException(
                    "column \"" + name + "\" can have no Bloom filter, as only integers, dates and text can");
        }
    }

    /** Copies what it needs of the batch. */
    public void append(ArrowRecordBatch batch) throws IOException {
        root.bind(batch.getNodes().iterator(), batch.getBuffers().iterator());
        for (int row = 0; row < batch.getLength(); row++) {
            if (layout.indexRows() > 0 && rowsInGroup++ == 0) {
                columns.forEach(column -> column.streams.beginGroup());
            }
            root.add(row);
            if (rowsInGroup == layout.indexRows()) {
                endGroup();
            }
            if (++rowsInStripe % ROWS_BETWEEN_CHECKS == 0
                    && columns.stream()
                                    .mapToLong(column -> column.streams.bytes())
                                    .sum()
                            >= layout.stripeBytes()) {
                endStripe();
            }
        }
    }

    private void endGroup() {
        if (rowsInGroup > 0) {
            columns.forEach(column -> column.streams.endGroup());
            groupsInStripe++;
            rowsInGroup = 0;
        }
    }

    private void endStripe() throws IOException {
        endGroup();
        Section index = new Section();
        Section data = new Section();
        List<Message> encodings = new ArrayList<>();
        for (OrcColumn column : columns) {
            encodings.add(add(column, index, data));
        }
        Message footer = new Message();
        index.streams().forEach(described -> footer.message(1, described));
        data.streams().forEach(described -> footer.message(1, described));
        encodings.forEach(encoding -> footer.message(2, encoding));
        begin();
        stripes.add(new Message()
                .number(1, position)
                .number(2, write(index.bytes()))
                .number(3, write(data.bytes()))
                .number(4, write(footer.text(3, "GMT")))
                .number(5, rowsInStripe));
        rows += rowsInStripe;
        rowsInStripe = 0;
        groupsInStripe = 0;
    }

    /** Moves the column's part of the stripe to the sections, and returns its ColumnEncoding message. */
    private Message add(OrcColumn column, Section index, Section data) throws IOException {
        ColumnStreams.Encoded encoded = column.streams.endStripe();
        List<List<Integer>> positions = new ArrayList<>();
        while (positions.size() < groupsInStripe) {
            positions.add(new ArrayList<>());
        }
        for (Map.Entry<Integer, MarkedStream> part : encoded.streams().entrySet()) {
            List<Integer> starts = add(part.getKey(), column, part.getValue().bytes, data);
            List<MarkedStream.Mark> marks = part.getValue().marks;
            for (int group = 0; group < marks.size(); group++) {
                blocks.locate(marks.get(group), starts, positions.get(group));
            }
        }
        RowIndex groups = column.streams.index;
        if (groups != null) {
            add(ROW_INDEX, column, groups.entries(positions).bytes, index);
            if (groups.filters().length() > 0) {
                add(BLOOM_FILTER_UTF8, column, groups.filters(), index);
            }
        }
        column.streams.clear();
        return encoded.encoding();
    }

    private List<Integer> add(int kind, OrcColumn column, Utf8Buffer content, Section to) throws IOException {
        List<Integer> starts = blocks.pack(content, to.bytes());
        to.streams().add(new Message().number(1, kind).number(2, column.id).number(3, starts.get(starts.size() - 1)));
        return starts;
    }

    /** Writes the remaining rows and the footer, without which no reader accepts the file. */
    public void finish() throws IOException {
        if (rowsInStripe > 0) {
            endStripe();
        }
        begin();
        Message footer = new Message().number(1, MAGIC.length()).number(2, position);
        stripes.forEach(stripe -> footer.message(3, stripe));
        columns.forEach(column -> footer.message(4, column.describe()));
        footer.number(6, rows);
        columns.forEach(column -> footer.message(7, column.streams.statistics()));
        footer.number(8, layout.indexRows()).number(11, PROLEPTIC_GREGORIAN);
        Utf8Buffer postscript = new Message()
                .number(1, write(footer))
                .number(2, blocks.code())
                .number(3, layout.blockBytes())
                .packed(4, List.of(0, layout.minorVersion()))
                .number(5, 0)
                .number(6, WRITER_VERSION)
                .text(8000, MAGIC)
                .bytes;
        postscript.append(postscript.length());
        write(postscript);
    }

    /** Nothing is written before there is a stripe or the end. */
    private void begin() throws IOException {
        if (position == 0) {
            stream.write(MAGIC.getBytes(StandardCharsets.US_ASCII));
            position = MAGIC.length();
        }
    }

    private long write(Message message) throws IOException {
        Utf8Buffer packed = new Utf8Buffer();
        blocks.pack(message.bytes, packed);
        return write(packed);
    }

    /** Returns the number of bytes. */
    private long write(Utf8Buffer bytes) throws IOException {
        int length = bytes.length();
        bytes.drainTo(stream);
        position += length;
        return length;
    }
}
