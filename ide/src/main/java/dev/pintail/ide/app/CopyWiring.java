package dev.pintail.ide.app;

import dev.pintail.ide.catalog.MenuItem;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.copy.Copier;
import dev.pintail.ide.copy.CopySource;
import dev.pintail.ide.copy.TargetForm;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.CatalogNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Adds "Copy to…" for the table at the catalog's cursor and for the result in sight. */
final class CopyWiring {
    private static final String REFUSED = "Cannot copy now";

    private final Parts parts;
    private final Copier copier;

    private CopyWiring(Parts parts) {
        this.parts = parts;
        copier = new Copier(parts.shell);
    }

    static void wire(Parts parts) {
        CopyWiring wiring = new CopyWiring(parts);
        parts.onClose.add(wiring.copier::cancel);
        parts.catalogMenu.add((database, node) -> isRelation(node)
                ? List.of(new MenuItem("Copy to…", () -> wiring.chooseTarget(CopySource.of(database, node))))
                : List.of());
        parts.shell
                .commands()
                .add(Command.of("copy_to", "Copy to… another connection or a file", wiring::copyWhatIsInSight));
    }

    private static boolean isRelation(CatalogNode node) {
        return node.kind() == CatalogNode.Kind.RELATION;
    }

    private void copyWhatIsInSight() {
        Station station = parts.station();
        Optional<CopySource> source = parts.desk.focus.current() == parts.desk.catalog
                ? station.catalog
                        .node()
                        .filter(CopyWiring::isRelation)
                        .map(relation -> CopySource.of(station.database, relation))
                : station.results.grid().map(grid -> CopySource.of(station.database, grid));
        source.ifPresentOrElse(
                this::chooseTarget,
                () -> parts.shell.notices().show("Run a query, or choose a table in the catalog", Role.WARNING));
    }

    private void chooseTarget(CopySource source) {
        if (source.runsQuery() && !parts.station().runner.isFree()) {
            return;
        }
        TargetForm form = new TargetForm(parts.shell, copier, source);
        Consumer<Database> toTable = database -> parts.stationOf(database).ifPresent(target -> toTable(form, target));
        ConnectWiring.picker(parts)
                .ask(
                        "Copy " + source.name() + " to",
                        List.of(new Item<>(
                                "A file…", "CSV, Parquet, JSON, xlsx", () -> form.toFile("", parts.plans()))),
                        database -> parts.connections.use(database, toTable),
                        target -> {
                            if (TargetForm.namesDataFile(target)) {
                                form.toFile(target, parts.plans());
                            } else {
                                parts.connections.open(target, toTable);
                            }
                        });
    }

    /** A copy commits, and must not take the user's own changes with it. */
    private void toTable(TargetForm form, Station target) {
        String name = target.database.destination().name();
        if (target.runner.isRunning()) {
            parts.shell.dialog().tell(REFUSED, "A query is running on " + name + ".");
        } else if (target.transactions.isManual() || target.transactions.isOpen()) {
            parts.shell
                    .dialog()
                    .tell(REFUSED, "A copy is a transaction of its own. Put " + name + " back to auto-commit first.");
        } else {
            form.toTable(target.database, target::catalogMayHaveChanged);
        }
    }
}
