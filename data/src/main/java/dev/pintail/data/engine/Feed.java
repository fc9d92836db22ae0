package dev.pintail.data.engine;

import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import dev.pintail.data.store.Rows;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** A replay as DuckDB is sent it: the converted columns {@code c0}, {@code c1} and so on, and then a row number. */
final class Feed extends BatchReader {
    private final ArrowReader replay;
    private final List<Conversion> conversions;
    private final Rows numbering;
    private long next;

    /** A row's number is what {@code numbering} gives as the source of its position. */
    Feed(ArrowReader replay, List<Conversion> conversions, Rows numbering) {
        super(schema(conversions), replay, numbering.allocator());
        this.replay = replay;
        this.conversions = conversions;
        this.numbering = numbering;
    }

    static String name(int position) {
        return "c" + position;
    }

    private static Schema schema(List<Conversion> conversions) {
        List<Field> fields = new ArrayList<>();
        conversions.forEach(conversion -> fields.add(NativeFields.named(name(fields.size()), conversion.field())));
        fields.add(Field.nullable(Engine.ROW, new ArrowType.Int(64, true)));
        return new Schema(fields);
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        if (!replay.loadNextBatch()) {
            return false;
        }
        VectorSchemaRoot source = replay.getVectorSchemaRoot();
        VectorSchemaRoot target = into.root();
        int count = source.getRowCount();
        for (int i = 0; i < conversions.size(); i++) {
            conversions.get(i).convert(source.getVector(i), replay, target.getVector(i));
        }
        into.shareDictionaries(replay);
        BigIntVector numbers = (BigIntVector) target.getVector(conversions.size());
        numbers.allocateNew(count);
        long[] rows = numbering.sourceRows(next, count);
        numbers.getDataBuffer()
                .nioBuffer(0, Long.BYTES * count)
                .order(ByteOrder.nativeOrder())
                .asLongBuffer()
                .put(rows);
        numbers.getValidityBuffer().setOne(0L, (count + 7L) / 8);
        target.setRowCount(count);
        next += count;
        return true;
    }
}
