package dev.pintail.ide.catalog;

import dev.pintail.ide.tree.Source;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the levels of a database's catalog. */
record NodeSource(Database database) implements Source<NodeEntry> {
    /** Up to this many databases or schemas side by side open by themselves; of more, only the first does. */
    private static final int FEW = 3;

    @Override
    public void load(
            @Nullable NodeEntry parent,
            BooleanSupplier wanted,
            Consumer<List<NodeEntry>> onLevel,
            Consumer<String> onFailure) {
        database.submit(
                Lane.CATALOG,
                session -> !wanted.getAsBoolean()
                        ? List.<NodeEntry>of()
                        : NodeEntry.of(parent == null ? session.roots() : session.children(parent.node())),
                onLevel,
                failure -> onFailure.accept(Database.describe(failure)));
    }

    @Override
    public boolean startsOpen(NodeEntry entry, int index, int siblings) {
        return switch (entry.node().kind()) {
            case DATABASE, SCHEMA -> index == 0 || siblings <= FEW;
            case RELATION -> siblings == 1;
            case COLUMN -> false;
        };
    }
}
