package dev.pintail.flightsql.rpc;

import com.google.protobuf.ByteString;
import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.adbc.internal.cdata.PositionalFieldType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.flight.impl.Flight.FlightData;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;

/** Arrow's IPC messages as Flight carries them. */
public final class IpcMessages {
    private IpcMessages() {}

    /** A schema in IPC framing, as in a FlightInfo. No bytes stand for no columns. */
    public static Schema schema(ByteString framed) throws AdbcException {
        if (framed.isEmpty()) {
            return new Schema(List.of());
        }
        try {
            return MessageSerializer.deserializeSchema(
                    new ReadChannel(java.nio.channels.Channels.newChannel(framed.newInput())));
        } catch (IOException | RuntimeException e) {
            throw malformed(e);
        }
    }

    static org.apache.arrow.flatbuf.Message header(FlightData data) {
        return org.apache.arrow.flatbuf.Message.getRootAsMessage(
                ByteBuffer.wrap(data.getDataHeader().toByteArray()));
    }

    public static AdbcException malformed(Exception cause) {
        return new AdbcException(
                "the server's answer cannot be read: " + cause.getMessage(),
                cause,
                AdbcStatusCode.INVALID_DATA,
                null,
                0);
    }

    /** A field as its vector holds it: indices where it is encoded. The fields of the dictionaries are collected. */
    static Field inMemory(Field field, Map<DictionaryEncoding, Field> dictionaries) {
        List<Field> children = field.getChildren().stream()
                .map(child -> inMemory(child, dictionaries))
                .toList();
        DictionaryEncoding encoding = field.getDictionary();
        FieldType values = PositionalFieldType.of(
                encoding != null || field.isNullable(), field.getType(), null, field.getMetadata(), children);
        if (encoding == null) {
            return new Field(field.getName(), values, children);
        }
        dictionaries.put(encoding, new Field(field.getName(), values, children));
        return new Field(
                field.getName(),
                new FieldType(field.isNullable(), encoding.getIndexType(), encoding, field.getMetadata()),
                null);
    }

    static boolean hasDictionary(List<Field> fields) {
        return fields.stream().anyMatch(field -> field.getDictionary() != null || hasDictionary(field.getChildren()));
    }

    /** Whether the same buffers mean the same values under both. */
    static boolean sameTypes(List<Field> these, List<Field> those) {
        return these.size() == those.size()
                && IntStream.range(0, these.size()).allMatch(i -> sameType(these.get(i), those.get(i)));
    }

    private static boolean sameType(Field one, Field other) {
        return Objects.equals(one.getName(), other.getName())
                && one.getType().equals(other.getType())
                && Objects.equals(one.getDictionary(), other.getDictionary())
                && Stream.of(Extensions.NAME, Extensions.PARAMETERS)
                        .allMatch(key -> Objects.equals(
                                one.getMetadata().get(key), other.getMetadata().get(key)))
                && sameTypes(one.getChildren(), other.getChildren());
    }
}
