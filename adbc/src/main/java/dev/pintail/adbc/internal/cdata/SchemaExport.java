package dev.pintail.adbc.internal.cdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** Writes an ArrowSchema. */
public final class SchemaExport {
    private SchemaExport() {}

    /** Fills a zeroed struct, which the caller or the driver releases. After a failure it is left released. */
    public static void write(Schema schema, @Nullable DictionaryProvider dictionaries, long out) throws AdbcException {
        FieldType struct = new FieldType(false, ArrowType.Struct.INSTANCE, null, schema.getCustomMetadata());
        try {
            write(new Field("", struct, schema.getFields()), dictionaries, out, 0);
        } catch (AdbcException | RuntimeException | Error e) {
            Exports.release(out, CStruct.SCHEMA_RELEASE);
            throw e;
        }
    }

    private static void write(Field field, @Nullable DictionaryProvider dictionaries, long out, int depth)
            throws AdbcException {
        if (depth > SchemaImport.MAX_DEPTH) {
            throw AdbcException.notImplemented("a type is nested more than " + SchemaImport.MAX_DEPTH + " levels deep");
        }
        Exports owned = Exports.attach(out, CStruct.SCHEMA_RELEASE);
        ArrowType type = storageType(field);
        List<Field> children = field.getChildren();
        DictionaryEncoding encoding = field.getDictionary();
        long flags = (field.isNullable() ? CStruct.FLAG_NULLABLE : 0)
                | (encoding != null && encoding.isOrdered() ? CStruct.FLAG_ORDERED : 0)
                | (type instanceof ArrowType.Map map && map.getKeysSorted() ? CStruct.FLAG_KEYS_SORTED : 0);
        String name = field.getName() == null ? "" : field.getName();
        putLong(out + CStruct.SCHEMA_FORMAT, owned.arena.text(TypeFormat.format(type, children.size()), "a time zone"));
        putLong(out + CStruct.SCHEMA_NAME, owned.arena.text(name, "a column name"));
        putLong(out + CStruct.SCHEMA_FLAGS, flags);
        if (!field.getMetadata().isEmpty()) {
            putLong(out + CStruct.SCHEMA_METADATA, owned.arena.bytes(encode(field.getMetadata())));
        }
        long pointers = owned.arena.allocate((long) children.size() * Long.BYTES);
        putLong(out + CStruct.SCHEMA_CHILD_COUNT, children.size());
        putLong(out + CStruct.SCHEMA_CHILDREN, pointers);
        for (int i = 0; i < children.size(); i++) {
            long child = owned.child(CStruct.SCHEMA_SIZE, pointers + (long) i * Long.BYTES);
            write(children.get(i), dictionaries, child, depth + 1);
        }
        if (encoding != null) {
            long values = owned.child(CStruct.SCHEMA_SIZE, out + CStruct.SCHEMA_DICTIONARY);
            write(dictionary(field, dictionaries).getField(), dictionaries, values, depth + 1);
        }
    }

    static ArrowType storageType(Field field) {
        return field.getType() instanceof ArrowType.ExtensionType extension ? extension.storageType() : field.getType();
    }

    /** The values of a dictionary-encoded field. */
    static FieldVector dictionary(Field field, @Nullable DictionaryProvider dictionaries) throws AdbcException {
        Dictionary dictionary = dictionaries == null
                ? null
                : dictionaries.lookup(field.getDictionary().getId());
        if (dictionary == null || !(field.getType() instanceof ArrowType.Int)) {
            throw AdbcException.invalidArgument("'" + field.getName() + "' needs integer indexes and its dictionary");
        }
        return dictionary.getVector();
    }

    private static byte[] encode(Map<String, String> metadata) {
        List<byte[]> texts = new ArrayList<>();
        metadata.forEach((key, value) -> {
            texts.add(key.getBytes(UTF_8));
            texts.add(value == null ? new byte[0] : value.getBytes(UTF_8));
        });
        int size = Integer.BYTES;
        for (byte[] text : texts) {
            size += Integer.BYTES + text.length;
        }
        ByteBuffer encoded = ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
        encoded.putInt(metadata.size());
        texts.forEach(text -> encoded.putInt(text.length).put(text));
        return encoded.array();
    }
}
