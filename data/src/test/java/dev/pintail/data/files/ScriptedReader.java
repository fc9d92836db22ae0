package dev.pintail.data.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.TinyIntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;

/** One column whose dictionary is replaced with each batch, in which each entry is a row. */
public final class ScriptedReader extends ArrowReader {
    private final Iterator<List<String>> batches;
    private Exception failure;

    private ScriptedReader(BufferAllocator allocator, List<List<String>> batches) {
        super(allocator);
        this.batches = batches.iterator();
    }

    public static ScriptedReader ofDictionaries(BufferAllocator allocator, List<List<String>> batches) {
        return new ScriptedReader(allocator, batches);
    }

    ScriptedReader endingIn(Exception failure) {
        this.failure = failure;
        return this;
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        if (!batches.hasNext()) {
            if (failure instanceof IOException checked) {
                throw checked;
            } else if (failure != null) {
                throw (RuntimeException) failure;
            }
            return false;
        }
        List<String> values = batches.next();
        VectorSchemaRoot root = getVectorSchemaRoot();
        VarCharVector dictionary = (VarCharVector) lookup(0).getVector();
        dictionary.allocateNew();
        root.allocateNew();
        for (int row = 0; row < values.size(); row++) {
            dictionary.setSafe(row, values.get(row).getBytes(UTF_8));
            ((TinyIntVector) root.getVector(0)).setSafe(row, row);
        }
        dictionary.setValueCount(values.size());
        root.setRowCount(values.size());
        return true;
    }

    @Override
    public long bytesRead() {
        return 0;
    }

    @Override
    protected void closeReadSource() {}

    @Override
    protected Schema readSchema() {
        DictionaryEncoding encoding = new DictionaryEncoding(0, false, new ArrowType.Int(8, true));
        return new Schema(List.of(new Field("v", new FieldType(true, ArrowType.Utf8.INSTANCE, encoding), null)));
    }
}
