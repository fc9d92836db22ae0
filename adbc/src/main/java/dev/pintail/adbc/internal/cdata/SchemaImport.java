package dev.pintail.adbc.internal.cdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.arrow.memory.util.MemoryUtil.getInt;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;

import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** Reads an ArrowSchema. An extension type stays its storage type, with the ARROW:extension keys in its metadata. */
public final class SchemaImport {
    /** Arrow's vectors recurse over nested types, so depth is bounded well within a thread's stack. */
    static final int MAX_DEPTH = 256;

    private long nextDictionaryId;

    private SchemaImport() {}

    /** Reads and releases a schema that describes no vectors. */
    public static Schema take(long schema) throws AdbcException {
        Field root = takeColumns(schema).described();
        return new Schema(root.getChildren(), root.getMetadata());
    }

    /** Reads and releases the struct of a result's columns. An already released schema has none. */
    static Column takeColumns(long schema) throws AdbcException {
        if (getLong(schema + CStruct.SCHEMA_RELEASE) == 0) {
            return new Column(
                    Field.notNullable("", ArrowType.Struct.INSTANCE), ArrowType.Struct.INSTANCE, List.of(), null);
        }
        try {
            Column root = new SchemaImport().read(schema, 0);
            if (!(root.sentType() instanceof ArrowType.Struct)) {
                throw AdbcException.invalidState("the driver sent a schema that is not a struct of columns");
            }
            return root;
        } finally {
            CStruct.release(schema, CStruct.SCHEMA_RELEASE);
        }
    }

    private Column read(long schema, int depth) throws AdbcException {
        if (depth > MAX_DEPTH) {
            throw AdbcException.notImplemented("a type is nested more than " + MAX_DEPTH + " levels deep");
        }
        long flags = getLong(schema + CStruct.SCHEMA_FLAGS);
        String format = CMemory.text(getLong(schema + CStruct.SCHEMA_FORMAT), "");
        ArrowType sent = TypeFormat.parse(format, (flags & CStruct.FLAG_KEYS_SORTED) != 0);

        List<Column> children = new ArrayList<>();
        List<Field> childFields = new ArrayList<>();
        for (long i = 0; i < getLong(schema + CStruct.SCHEMA_CHILD_COUNT); i++) {
            Column child = read(CStruct.element(schema + CStruct.SCHEMA_CHILDREN, i), depth + 1);
            children.add(child);
            childFields.add(child.field());
        }

        Column dictionary = null;
        DictionaryEncoding encoding = null;
        long values = getLong(schema + CStruct.SCHEMA_DICTIONARY);
        if (values != 0) {
            if (!(sent instanceof ArrowType.Int index)) {
                throw AdbcException.invalidState("the driver sent a dictionary whose index type is " + sent);
            }
            encoding = new DictionaryEncoding(nextDictionaryId++, (flags & CStruct.FLAG_ORDERED) != 0, index);
            dictionary = read(values, depth + 1);
        }

        ArrowType type = sent instanceof ArrowType.Decimal small && small.getBitWidth() < 128
                ? new ArrowType.Decimal(small.getPrecision(), small.getScale(), 128)
                : sent;
        // Arrow Java refuses a map whose entries or keys claim to be nullable, and some drivers flag everything so.
        if (type instanceof ArrowType.Map && childFields.size() == 1) {
            childFields.set(0, mapEntries(childFields.get(0)));
        }
        Field field = new Field(
                CMemory.text(getLong(schema + CStruct.SCHEMA_NAME), ""),
                PositionalFieldType.of(
                        (flags & CStruct.FLAG_NULLABLE) != 0,
                        type,
                        encoding,
                        metadata(getLong(schema + CStruct.SCHEMA_METADATA)),
                        childFields),
                childFields);
        return new Column(field, sent, children, dictionary);
    }

    private static Field mapEntries(Field entries) {
        List<Field> pair = new ArrayList<>(entries.getChildren());
        if (!pair.isEmpty()) {
            pair.set(0, required(pair.get(0), pair.get(0).getChildren()));
        }
        return required(entries, pair);
    }

    private static Field required(Field field, List<Field> children) {
        return new Field(
                field.getName(),
                PositionalFieldType.of(false, field.getType(), field.getDictionary(), field.getMetadata(), children),
                children);
    }

    private static Map<String, String> metadata(long address) {
        Map<String, String> metadata = new LinkedHashMap<>();
        long position = address + Integer.BYTES;
        for (int pairs = address == 0 ? 0 : getInt(address); pairs > 0; pairs--) {
            String[] pair = new String[2];
            for (int i = 0; i < 2; i++) {
                int length = getInt(position);
                pair[i] = new String(CMemory.bytes(position + Integer.BYTES, length), UTF_8);
                position += Integer.BYTES + (long) length;
            }
            metadata.put(pair[0], pair[1]);
        }
        return metadata;
    }
}
