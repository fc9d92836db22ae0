package example.h2;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.DatabaseException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/** Schemas, relations and columns, a level at a time. Each query gives a name, a type, a label and a comment. */
record H2Catalog(DataSource source) implements Catalog {
    private static final String SCHEMAS = """
            select schema_name, 'SCHEMA', 'sch', remarks from information_schema.schemata
            where schema_name <> 'INFORMATION_SCHEMA' order by lower(schema_name)""";
    private static final String RELATIONS = """
            select table_name, table_type, case table_type when 'VIEW' then 'v' else 't' end, remarks
            from information_schema.tables where table_schema = ? order by lower(table_name)""";
    private static final String COLUMNS = """
            select column_name, data_type, case when numeric_precision is null then 's' else '#' end, remarks, is_nullable
            from information_schema.columns where table_schema = ? and table_name = ? order by ordinal_position""";

    @Override
    public List<CatalogNode> roots() throws DatabaseException {
        return level(Kind.SCHEMA, SCHEMAS, List.of());
    }

    @Override
    public List<CatalogNode> children(CatalogNode parent) throws DatabaseException {
        return switch (parent.kind()) {
            case SCHEMA -> level(Kind.RELATION, RELATIONS, parent.path());
            case RELATION -> level(Kind.COLUMN, COLUMNS, parent.path());
            default -> List.of();
        };
    }

    @Override
    public List<CatalogAction> actions(CatalogNode node) {
        return CatalogAction.standard(this, node);
    }

    private List<CatalogNode> level(Kind kind, String sql, List<String> parent) throws DatabaseException {
        try (Connection jdbc = source.getConnection();
                PreparedStatement statement = jdbc.prepareStatement(sql)) {
            for (int i = 0; i < parent.size(); i++) {
                statement.setString(i + 1, parent.get(i));
            }
            List<CatalogNode> nodes = new ArrayList<>();
            for (ResultSet row = statement.executeQuery(); row.next(); ) {
                nodes.add(node(kind, parent, row));
            }
            return nodes;
        } catch (SQLException e) {
            throw H2Connection.translate(e);
        }
    }

    private static CatalogNode node(Kind kind, List<String> parent, ResultSet row) throws SQLException {
        List<String> path = new ArrayList<>(parent);
        path.add(row.getString(1));
        String sqlName = path.stream()
                .skip(kind == Kind.COLUMN ? parent.size() : 0)
                .map(H2Adapter.DIALECT::quote)
                .collect(Collectors.joining("."));
        CatalogNode node = CatalogNode.of(kind, path, sqlName, row.getString(2), row.getString(3))
                .withComment(row.getString(4));
        return kind == Kind.COLUMN ? node.withNullable(row.getString(5).equals("YES")) : node;
    }
}
