package dev.pintail.duckdb;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.List;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** The types that DuckDB gives to Arrow's columns. */
final class IngestTypes {
    private static final String OWN_TYPE = "duckdb:";

    private IngestTypes() {}

    /** Whether DuckDB would refuse the field, or change some of its values. */
    static boolean needsText(Field field) {
        ArrowType type = field.getType();
        boolean unfit = (type instanceof ArrowType.Decimal decimal
                        && (decimal.getBitWidth() > 128
                                || decimal.getScale() < 0
                                || decimal.getScale() > decimal.getPrecision()))
                || (type instanceof ArrowType.FloatingPoint real && real.getPrecision() == FloatingPointPrecision.HALF)
                || (type instanceof ArrowType.Duration duration && duration.getUnit() == TimeUnit.NANOSECOND)
                || (type instanceof ArrowType.Union union && union.getMode() == UnionMode.Dense);
        return unfit || field.getChildren().stream().anyMatch(IngestTypes::needsText);
    }

    /** The type in which each column arrives, as DuckDB shows by taking none of the rows. */
    static List<String> arriving(DuckDbConnection connection, ArrowReader rows) throws DatabaseException {
        String probe = DuckDbIngest.scratchName();
        connection.ingestByPosition(IngestTarget.temporary(probe), BulkIngestMode.CREATE, IngestRows.none(rows));
        String table = "temp.main." + DuckDbDialect.name(probe);
        List<String> types = connection.rows("select column_type from (describe " + table + ")").stream()
                .map(row -> row.get(0))
                .toList();
        connection.rows("drop table " + table);
        return types;
    }

    /** The type for a new column. An enum from another DuckDB arrives as text, and is made an enum again. */
    static String forNewColumn(Field field, String arriving) {
        String origin = field.getMetadata().getOrDefault(IngestPlan.SOURCE_TYPE, "");
        return origin.startsWith(OWN_TYPE) && origin.contains("ENUM(") && isOneType(origin.substring(OWN_TYPE.length()))
                ? origin.substring(OWN_TYPE.length())
                : arriving;
    }

    /** Whether the text cannot end a column's definition. */
    private static boolean isOneType(String text) {
        int depth = 0;
        for (Token token : Lexer.tokens(text + " .", DuckDbDialect.INSTANCE)) {
            String word = token.text(text + " .");
            depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
            boolean ends = token.kind() == Token.Kind.SEMICOLON || (depth == 0 && word.equals(","));
            if (depth < 0 || ends || (token.start() < text.length() && token.end() > text.length() + 1)) {
                return false;
            }
        }
        return depth == 0;
    }
}
