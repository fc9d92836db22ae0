package dev.pintail.ide.run;

import dev.pintail.core.run.Finished;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.store.ResultStore;
import dev.pintail.spi.Column;
import java.util.List;
import java.util.OptionalLong;

/** What a worker tells the UI thread about a run. */
sealed interface RunEvent {
    /** A statement has a result set, whose rows now start to reach the store. */
    record ResultOpened(List<Column> columns, ResultStore store) implements RunEvent {}

    /** The first rows are in the store. Later ones show with the frames that the clock asks for. */
    record RowsArrived() implements RunEvent {}

    /** The fetch has paused or gone on, which the next frame shows. */
    record PauseChanged() implements RunEvent {}

    record ResultFilled(long nanos) implements RunEvent {}

    /** A statement without a result set has run; {@code verb} is its first word. */
    record Completed(String verb, int line, OptionalLong affectedRows, long nanos) implements RunEvent {}

    record Failed(StatementFailure failure) implements RunEvent {}

    record Ended(Finished statement) implements RunEvent {}

    record CancelRefused() implements RunEvent {}
}
