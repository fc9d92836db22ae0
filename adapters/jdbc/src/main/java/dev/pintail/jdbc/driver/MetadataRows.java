package dev.pintail.jdbc.driver;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The answers of {@code DatabaseMetaData}. A question that the driver does not support has no rows. */
public final class MetadataRows {
    public interface Question {
        ResultSet ask() throws SQLException;
    }

    interface RowAction {
        void take(ResultSet row) throws SQLException;
    }

    private MetadataRows() {}

    static void each(Question question, RowAction action) throws SQLException {
        try (ResultSet rows = question.ask()) {
            while (rows != null && rows.next()) {
                action.take(rows);
            }
        } catch (SQLFeatureNotSupportedException | UnsupportedOperationException | AbstractMethodError unsupported) {
            // There is nothing to list.
        }
    }

    /** The distinct values of one column. */
    public static List<String> texts(Question question, String column) throws SQLException {
        Set<String> texts = new LinkedHashSet<>();
        each(question, row -> texts.add(text(row, column)));
        return List.copyOf(texts);
    }

    static String text(ResultSet row, String column) throws SQLException {
        return Objects.requireNonNullElse(row.getString(column), "");
    }
}
