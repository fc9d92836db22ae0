package dev.pintail.cli.copy;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.core.Session;
import dev.pintail.core.catalog.DottedPath;
import dev.pintail.core.copy.Extract;
import dev.pintail.core.copy.Tables;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** Which tables are copied, and what each is to be called. */
record Selection(
        List<String> tables,
        @Nullable String query,
        boolean all,
        @Nullable String schema,
        List<String> toTable,
        @Nullable String toSchema) {
    /** One copy. Without a relation it is the query's. */
    record Item(@Nullable CatalogNode relation, IngestTarget table) {
        String name() {
            return relation == null ? "the query" : relation.name();
        }
    }

    static Selection of(ParseResult parsed, Ends ends) throws CommandFailure, DatabaseException {
        DottedPath toTable = DottedPath.parse(Flags.text(parsed, "--to-table").orElse(""));
        Selection selection = new Selection(
                Flags.all(parsed, "--table"),
                Flags.text(parsed, "--query").orElse(null),
                Flags.isSet(parsed, "--all") && !ends.sourceIsFile(),
                Flags.text(parsed, "--schema").orElse(null),
                toTable.names(),
                Flags.text(parsed, "--to-schema").orElse(null));
        long ways = Stream.of("--table", "--query", "--all")
                .filter(parsed::hasMatchedOption)
                .count();
        boolean several = selection.all || selection.tables.size() > 1;
        boolean named = !selection.toTable.isEmpty();
        refuseIf(ways > 1, "give only one of --table, --query and --all");
        refuseIf(ways == 0 && !ends.sourceIsFile(), "say what to copy: --table NAME, --query SQL or --all");
        refuseIf(
                selection.schema != null && !selection.all,
                "--schema goes with --all; otherwise write --table SCHEMA.NAME");
        refuseIf(several && named, "--to-table names one table; for several, give --to-schema");
        refuseIf(several && ends.takesOneTable(), "a file holds one table; give a folder, such as out/, and --format");
        refuseIf(
                toTable.prefix() || selection.toTable.size() > 3 || selection.toTable.contains(""),
                "--to-table takes NAME or SCHEMA.NAME");
        refuseIf(
                selection.toTable.size() > 1 && selection.toSchema != null,
                "--to-table and --to-schema both give a schema");
        refuseIf(selection.query != null && !named && ends.files() == null, "--query needs --to-table NAME");
        refuseIf(ends.sourceIsStdin() && !named && ends.files() == null, "stdin has no name; give --to-table NAME");
        return selection;
    }

    private static void refuseIf(boolean wrong, String message) throws CommandFailure {
        if (wrong) {
            throw CommandFailure.usage(message);
        }
    }

    List<Item> items(Session source) throws CommandFailure, DatabaseException {
        if (query != null) {
            return List.of(new Item(null, target("result")));
        }
        Tables catalog = new Tables(source);
        List<CatalogNode> relations =
                !tables.isEmpty() ? catalog.named(tables) : all ? catalog.all(schema) : catalog.relations();
        if (relations.isEmpty()) {
            throw new CommandFailure(
                    ExitCode.FAILED, "the source has no tables" + (schema == null ? "" : " in the schema " + schema));
        }
        Map<String, CatalogNode> byName = new HashMap<>();
        for (CatalogNode relation : relations) {
            CatalogNode twin = byName.put(relation.name().toLowerCase(Locale.ROOT), relation);
            if (twin != null) {
                throw CommandFailure.usage(DottedPath.format(twin.path()) + " and " + DottedPath.format(relation.path())
                        + " would have one name in the target; copy them apart, with --schema or --table");
            }
        }
        return relations.stream()
                .map(relation -> new Item(relation, target(relation.name())))
                .toList();
    }

    Extract extract(Session source, Item item) throws DatabaseException {
        return item.relation == null
                ? Extract.of(source, Objects.requireNonNull(query))
                : Extract.of(source, item.relation);
    }

    private IngestTarget target(String sourceName) {
        return new DottedPath(toTable, false)
                .asTable(toSchema)
                .orElseGet(() -> IngestTarget.of(null, toSchema, sourceName));
    }
}
