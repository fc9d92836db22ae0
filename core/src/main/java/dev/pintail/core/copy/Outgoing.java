package dev.pintail.core.copy;

import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import dev.pintail.data.Recast;
import dev.pintail.data.text.UnprintableValueException;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A feed's batches with each column as it is written. */
final class Outgoing extends BatchReader {
    /** Sees each batch before the target does. */
    @FunctionalInterface
    interface Watcher {
        void see(Batch batch) throws IOException;
    }

    private final Feed feed;
    private final List<Recast> columns;
    private final Watcher watcher;
    private volatile @Nullable IOException failure;
    private volatile boolean ended;

    Outgoing(Feed feed, List<CopyColumn> columns, Watcher watcher, BufferAllocator allocator) throws IOException {
        super(new Schema(columns.stream().map(CopyColumn::field).toList()), feed.shape(), allocator);
        this.feed = feed;
        this.columns = columns.stream()
                .map(column -> new Recast(column.field(), column.change()))
                .toList();
        this.watcher = watcher;
    }

    /** What this stream threw, in its own words and not in those of the driver that was reading it. */
    @Nullable
    IOException failure() {
        return failure;
    }

    boolean ended() {
        return ended;
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        try (Batch source = feed.next()) {
            ended = source == null;
            if (source != null) {
                Recast.load(columns, source.root(), source, into, allocator);
                watcher.see(into);
            }
            return !ended;
        } catch (IOException | UnprintableValueException e) {
            IOException checked = e instanceof IOException same ? same : new IOException(e.getMessage(), e);
            failure = checked;
            throw checked;
        }
    }
}
