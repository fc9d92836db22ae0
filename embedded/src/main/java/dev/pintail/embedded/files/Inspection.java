package dev.pintail.embedded.files;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the readers of one database's files share. */
final class Inspection {
    final ReadOptions options;
    final Scratch scratch;
    private final Map<String, StatedType> types;
    private final Set<String> typed = new HashSet<>();

    /** The {@code types} are by the column's name in lower case. */
    Inspection(ReadOptions options, Map<String, StatedType> types, Scratch scratch) {
        this.options = options;
        this.types = types;
        this.scratch = scratch;
    }

    @Nullable
    StatedType typeOf(String column) {
        typed.add(ColumnNames.fold(column));
        return types.get(ColumnNames.fold(column));
    }

    /** Whether some file has had a column of this name. */
    boolean hasSeen(String column) {
        return typed.contains(column);
    }

    /** Drops a scratch file that a copy has replaced, unless a value's line may yet be looked up in it. */
    void replaced(Path file) {
        if (types.isEmpty()) {
            scratch.discard(file);
        }
    }
}
