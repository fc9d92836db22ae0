package dev.pintail.core.copy;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.internal.cdata.PositionalFieldType;
import dev.pintail.core.Session;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.UniqueNames;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** What a copy reads, and what the source's catalog says about it. */
public final class Extract {
    private interface Reading {
        Origin start(boolean spools, BufferAllocator allocator, long budget);
    }

    private final Session session;
    private final Reading reading;
    /** Empty if the source cannot describe them. */
    private final List<CatalogNode> columns;

    private final List<String> primaryKey;
    /** Null for a query. */
    private final @Nullable CatalogNode relation;

    private Extract(
            Session session,
            Reading reading,
            List<CatalogNode> columns,
            List<String> primaryKey,
            @Nullable CatalogNode relation) {
        this.session = session;
        this.reading = reading;
        this.columns = columns;
        this.primaryKey = primaryKey;
        this.relation = relation;
    }

    /**
     * Some columns of a result that came from this session, which is not asked again.
     *
     * @param partial whether the user was told that the result is incomplete; if not, the copy fails when it is
     */
    public static Extract of(Session session, Rows rows, List<Integer> columns, boolean partial) {
        return new Extract(
                session,
                (spools, allocator, budget) -> new StoredOrigin(rows, columns, partial),
                List.of(),
                List.of(),
                null);
    }

    public static Extract of(Session session, CatalogNode relation) throws DatabaseException {
        List<String> key = session.keys(relation).stream()
                .filter(candidate -> candidate.kind() == Key.Kind.PRIMARY)
                .findFirst()
                .map(Key::columns)
                .orElse(List.of());
        Statement all = only(session, "select * from " + relation.sqlName());
        return new Extract(session, running(session, all), session.children(relation), key, relation);
    }

    public static Extract of(Session session, String query) throws DatabaseException {
        Statement statement = only(session, query);
        List<CatalogNode> columns;
        try {
            columns = session.describe(statement);
        } catch (DatabaseException unknownUntilItRuns) {
            columns = List.of();
        }
        return new Extract(session, running(session, statement), columns, List.of(), null);
    }

    private static Reading running(Session session, Statement statement) {
        return (spools, allocator, budget) -> new StatementOrigin(session, statement, allocator, budget, spools);
    }

    /** {@code target} is null if nothing is to be written. */
    Origin origin(@Nullable Target target, BufferAllocator allocator, long budget) {
        return reading.start(target != null && target.uses(session), allocator, budget);
    }

    static Statement only(Session session, String sql) throws DatabaseException {
        List<Statement> statements = Splitter.split(sql, session.dialect());
        if (statements.size() != 1) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "a copy reads one statement, but " + statements.size() + " were given");
        }
        return statements.get(0);
    }

    /** About how many rows there are, if that is known without counting. */
    public OptionalLong estimatedRows() {
        try {
            return relation == null ? OptionalLong.empty() : session.estimatedRows(relation);
        } catch (DatabaseException e) {
            return OptionalLong.empty();
        }
    }

    /** The result's fields under names that differ in more than case, with the key and the NOT NULLs of a relation. */
    List<CopyColumn> describe(Schema result) {
        List<Field> fields = result.getFields();
        List<String> names = UniqueNames.of(
                IntStream.range(0, fields.size())
                        .mapToObj(i ->
                                Objects.toString(fields.get(i).getName(), "").isEmpty()
                                        ? "column" + i
                                        : fields.get(i).getName())
                        .toList(),
                true);
        List<CopyColumn> described = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            CatalogNode node = columns.size() == fields.size() ? columns.get(i) : null;
            Map<String, String> metadata = new HashMap<>(field.getMetadata());
            metadata.remove(IngestPlan.PRIMARY_KEY);
            metadata.remove(IngestPlan.SOURCE_TYPE);
            if (primaryKey.contains(field.getName())) {
                metadata.put(IngestPlan.PRIMARY_KEY, String.valueOf(primaryKey.indexOf(field.getName()) + 1));
            }
            if (node != null) {
                metadata.put(IngestPlan.SOURCE_TYPE, session.adapterName() + ":" + node.type());
            }
            boolean nullable =
                    relation == null || node == null || node.nullable().orElse(true);
            FieldType type = PositionalFieldType.of(
                    nullable, field.getType(), field.getDictionary(), metadata, field.getChildren());
            String typeName =
                    node == null || node.type().isEmpty() ? field.getType().toString() : node.type();
            described.add(new CopyColumn(typeName, new Field(names.get(i), type, field.getChildren()), null));
        }
        return described;
    }
}
