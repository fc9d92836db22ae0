package dev.pintail.core.copy;

import dev.pintail.core.export.Excerpt;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Rows that have been fetched, and those that are still on their way. */
final class StoredOrigin implements Origin {
    private final Rows rows;
    private final List<Integer> columns;
    private final Task task = new Task();
    private final boolean partial;

    StoredOrigin(Rows rows, List<Integer> columns, boolean partial) {
        this.columns = columns;
        this.rows = rows;
        this.partial = partial;
    }

    @Override
    public boolean send(Receiver receiver) throws IOException {
        rows.awaitRest(task);
        if (!partial && rows.fetch() != Rows.Fetch.COMPLETE) {
            throw new IOException("the query stopped before its last row");
        }
        try (ArrowReader replay = new Excerpt(rows, 0, rows.rowCount(), columns).open(true, task)) {
            receiver.take(replay);
        }
        return true;
    }

    @Override
    public void stop() {
        task.cancel();
    }
}
