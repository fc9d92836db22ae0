package dev.pintail.core.copy;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.core.Session;
import dev.pintail.core.run.Load;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** A table of a database, written in one transaction, which also holds the verifying. */
public final class TableTarget extends Target {
    private static final Pattern TEXT_TYPE = Pattern.compile(
            "(?i)(\\w*(char|text|clob|utf8)2?|character( varying| large object)?|string|jsonb?|name) ?(\\([\\d, ]+\\))?( character set .*)?");

    private final Session session;
    private final IngestTarget table;

    /** The session must be committing each statement. */
    public TableTarget(Session session, IngestTarget table) {
        this.session = session;
        this.table = table;
    }

    @Override
    boolean uses(Session other) {
        return session == other;
    }

    @Override
    Delivery open(Copy copy) {
        return new Ingest(copy);
    }

    private final class Ingest implements Delivery {
        private final Copy copy;
        private final CopyOptions options;
        private final Load load;
        private @Nullable IngestPlan plan;

        /** How the target gives each column back, where that is known before writing. */
        private final Map<Integer, Field> held = new HashMap<>();

        private boolean exists;
        private List<Checksum.Spelling> spellings = List.of();

        Ingest(Copy copy) {
            this.copy = copy;
            options = copy.options();
            load = session.newLoad(table, options.mode());
            copy.onCancel(load::cancel);
        }

        @Override
        public List<String> plan(List<CopyColumn> columns) throws DatabaseException, IOException {
            IngestPlan found = ask(columns);
            if (found == null) {
                columns.replaceAll(PlainForms::forAnyDriver);
            } else if (!found.columnsNeedingText().isEmpty()) {
                found.columnsNeedingText().forEach(i -> columns.set(i, PlainForms.asText(columns.get(i))));
                found = ask(columns);
            }
            plan = found;
            exists = options.appends() && (found == null || !found.createsTable()) && probeTable(columns);
            List<String> types = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                Field field = held.getOrDefault(i, columns.get(i).field());
                types.add(
                        found == null
                                ? field.getType().toString()
                                : found.columnTypes().get(i));
                if (!exists && found != null && options.allowLossy() && Narrowing.secondDigits(field.getType()) > 6) {
                    probeType(i, types.get(i));
                }
                if (held.containsKey(i) && (options.allowLossy() || found == null)) {
                    columns.set(
                            i, copy.narrowing().fit(columns.get(i), Objects.requireNonNull(held.get(i)), types.get(i)));
                }
                noteText(columns.get(i), types.get(i));
            }
            return types;
        }

        private @Nullable IngestPlan ask(List<CopyColumn> columns) throws DatabaseException, IOException {
            try (Outgoing rows = copy.outgoing(columns, batch -> {})) {
                return load.plan(rows).orElse(null);
            } catch (DatabaseException e) {
                throw withHint(e);
            }
        }

        /** Returns false if the table cannot be read, which the ingest will explain better. */
        private boolean probeTable(List<CopyColumn> columns) throws IOException {
            List<Field> fields = fieldsOf("select * from " + name() + " where 1 = 0");
            for (int i = 0; i < columns.size(); i++) {
                String name = columns.get(i).name();
                int index = i;
                fields.stream()
                        .filter(field -> field.getName().equalsIgnoreCase(name))
                        .min(Comparator.comparing(field -> !field.getName().equals(name)))
                        .ifPresent(field -> held.put(index, field));
            }
            return !fields.isEmpty();
        }

        private void probeType(int column, String type) throws IOException {
            fieldsOf("select cast(null as " + type + ")").forEach(field -> held.put(column, field));
        }

        private List<Field> fieldsOf(String sql) throws IOException {
            try (Feed feed = copy.feed(session, sql)) {
                return feed.shape().root().getSchema().getFields();
            } catch (DatabaseException | IOException e) {
                copy.requireNotCancelled();
                return List.of();
            }
        }

        private void noteText(CopyColumn column, String type) {
            if (!exists
                    && TEXT_TYPE.matcher(type).matches()
                    && !TEXT_TYPE.matcher(column.sourceType()).matches()) {
                options.notes()
                        .accept("column \"" + column.name() + "\": " + column.sourceType()
                                + " goes as exact text, in a column of type " + type);
            }
        }

        @Override
        public Checksum begin(List<CopyColumn> columns) throws DatabaseException, IOException {
            boolean began = (plan == null || plan.isTransactional()) && load.begin();
            if (plan == null || !began) {
                options.notes()
                        .accept(
                                began
                                        ? "this driver does not say whether a rollback undoes all of a copy, or whether it changes values; --verify checks the values"
                                        : "this database cannot make the copy in one transaction: if it is cut off, part of a table may remain");
            }
            List<Checksum.Spelling> each = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                each.add(Spellings.of(columns.get(i).field(), held.get(i), copy.dictionaries()));
            }
            spellings = each;
            return options.verify() && exists ? readBack(columns) : new Checksum(spellings);
        }

        @Override
        public OptionalLong write(Outgoing rows) throws DatabaseException {
            try {
                return load.write(rows);
            } catch (DatabaseException e) {
                throw withHint(e);
            }
        }

        private DatabaseException withHint(DatabaseException failure) {
            String state = failure.sqlState().orElse("");
            String hint = state.equals("42S01")
                    ? Copy.MODE_HINT
                    : state.startsWith("22") && !options.allowLossy() ? Copy.LOSSY_HINT : "";
            return failure.withMessage(failure.getMessage() + hint);
        }

        @Override
        public Checksum readBack(List<CopyColumn> columns) throws DatabaseException, IOException {
            String names = IntStream.range(0, columns.size())
                    .mapToObj(i -> (exists
                                    ? held.getOrDefault(i, columns.get(i).field())
                                    : columns.get(i).field())
                            .getName())
                    .map(session.dialect()::quote)
                    .collect(Collectors.joining(", "));
            return copy.checksum(session, "select " + names + " from " + name(), spellings);
        }

        private String name() {
            return Stream.of(table.catalog(), table.dbSchema(), table.table())
                    .filter(Objects::nonNull)
                    .map(session.dialect()::quote)
                    .collect(Collectors.joining("."));
        }

        @Override
        public void commit() throws DatabaseException {
            load.commit();
        }

        @Override
        public void close() throws DatabaseException {
            load.close();
        }
    }
}
