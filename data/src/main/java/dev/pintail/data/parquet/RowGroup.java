package dev.pintail.data.parquet;

import dev.pintail.adbc.internal.cdata.Extensions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.TypeLayout;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** Rows that are gathered to be stored together, and the Parquet schema that they follow. */
final class RowGroup {
    private static final int REQUIRED = 0;
    private static final int OPTIONAL = 1;
    private static final int REPEATED = 2;

    private final List<Field> fields;
    private final List<Shredder> columns = new ArrayList<>();
    private final List<Chunk> chunks = new ArrayList<>();
    private final List<Thrift> elements = new ArrayList<>();
    private int rows;

    /** Where a schema element stands: its names, and the levels of a value in it. */
    private record Place(List<String> path, int kind, int repetition, int definition) {
        Place child(String name, int childKind) {
            List<String> longer = new ArrayList<>(path);
            longer.add(name);
            return new Place(
                    longer,
                    childKind,
                    repetition + (childKind == REPEATED ? 1 : 0),
                    definition + (childKind == REQUIRED ? 0 : 1));
        }

        Thrift describe(Thrift element) {
            return element.i32(3, kind).text(4, path.get(path.size() - 1));
        }
    }

    RowGroup(Schema schema) throws IOException {
        fields = schema.getFields();
        elements.add(new Thrift().text(4, "schema").i32(5, fields.size()));
        Place root = new Place(List.of(), REQUIRED, 0, 0);
        for (Field field : fields) {
            try {
                columns.add(shredder(field, root.child(field.getName(), OPTIONAL)));
            } catch (UnwritableValueException e) {
                throw inColumn(field.getName(), e);
            }
        }
    }

    static IOException inColumn(String name, UnwritableValueException failure) {
        return new IOException(
                "column \"" + name + "\" cannot be written as Parquet: " + failure.getMessage(), failure);
    }

    private Shredder shredder(Field field, Place place) {
        return switch (field.getType().getTypeID()) {
            case Struct -> struct(field, place);
            case List, LargeList -> list(field, place);
            case Map -> map(field.getChildren().get(0).getChildren(), place);
            default -> leaf(field, place);
        };
    }

    private Shredder struct(Field field, Place place) {
        boolean variant = Extensions.nameOf(field).equals("arrow.parquet.variant");
        group(place, field.getChildren().size(), variant ? Annotation.VARIANT : Annotation.NONE);
        List<Shredder> members = new ArrayList<>();
        for (Field member : field.getChildren()) {
            int kind = variant && member.getName().equals("metadata") ? REQUIRED : OPTIONAL;
            members.add(shredder(member, place.child(member.getName(), kind)));
        }
        return new Shredder.Struct(place.definition, place.kind == REQUIRED, members);
    }

    private Shredder list(Field field, Place place) {
        Place each = place.child("list", REPEATED);
        group(place, 1, Annotation.LIST);
        group(each, 1, Annotation.NONE);
        Shredder element = shredder(field.getChildren().get(0), each.child("element", OPTIONAL));
        boolean large = field.getType() instanceof ArrowType.LargeList;
        return new Shredder.Repeated(place.definition, place.kind == REQUIRED, each.repetition, large, element);
    }

    private Shredder map(List<Field> pair, Place place) {
        Place each = place.child("key_value", REPEATED);
        group(place, 1, Annotation.MAP);
        group(each, 2, Annotation.NONE);
        Shredder key = shredder(pair.get(0), each.child("key", REQUIRED));
        Shredder value = shredder(pair.get(1), each.child("value", OPTIONAL));
        Shredder entry = new Shredder.Struct(each.definition, true, List.of(key, value));
        return new Shredder.Repeated(place.definition, place.kind == REQUIRED, each.repetition, false, entry);
    }

    private void group(Place place, int children, Annotation annotation) {
        Thrift element = place.describe(new Thrift()).i32(5, children);
        annotation.addTo(element);
        elements.add(element);
    }

    private Shredder leaf(Field field, Place place) {
        LeafType type = LeafTypes.of(field);
        Thrift element = new Thrift().i32(1, type.physical().code);
        if (type.physical() == Physical.FIXED_LEN_BYTE_ARRAY) {
            element.i32(2, type.width());
        }
        type.annotation().addTo(place.describe(element));
        elements.add(element);
        Chunk chunk = new Chunk(place.path, type, place.repetition, place.definition);
        chunks.add(chunk);
        return new Shredder.Leaf(chunk, place.kind == REQUIRED, TypeLayout.getTypeBufferCount(field.getType()));
    }

    /** Copies rows of a batch. */
    void add(ArrowRecordBatch batch, int from, int to) throws IOException {
        Iterator<ArrowFieldNode> nodes = batch.getNodes().iterator();
        Iterator<ArrowBuf> buffers = batch.getBuffers().iterator();
        for (int i = 0; i < columns.size(); i++) {
            try {
                columns.get(i).load(nodes, buffers);
                columns.get(i).add(from, to, 0);
            } catch (UnwritableValueException e) {
                throw inColumn(fields.get(i).getName(), e);
            }
        }
        rows += to - from;
    }

    /** The schema's elements, depth first. */
    List<Thrift> schema() {
        return elements;
    }

    List<Chunk> chunks() {
        return chunks;
    }

    int rows() {
        return rows;
    }

    long bytes() {
        long bytes = 0;
        for (Chunk chunk : chunks) {
            bytes += chunk.bytes();
        }
        return bytes;
    }

    void clear() {
        rows = 0;
        chunks.forEach(Chunk::clear);
    }
}
