package example.h2;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Cursors;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Runs the user's statements. The catalog has connections of its own, so it never waits for one. */
final class H2Connection implements Connection {
    private final DataSource source;
    private final ConnectRequest request;
    private final java.sql.Connection jdbc;
    private volatile Statement latest;

    H2Connection(DataSource source, ConnectRequest request) throws SQLException {
        this.source = source;
        this.request = request;
        this.jdbc = source.getConnection();
    }

    /** The database's own words. H2 appends the statement, which Pintail shows anyway. */
    static DatabaseException translate(SQLException failure) {
        String words = String.valueOf(failure.getMessage()).split("; SQL statement:", 2)[0];
        return new DatabaseException(DatabaseException.Kind.QUERY, words).withSqlState(failure.getSQLState());
    }

    @Override
    public Cursor execute(Query query) throws DatabaseException {
        try {
            PreparedStatement statement = jdbc.prepareStatement(query.sql());
            latest = statement;
            Cursor rows = null;
            try {
                for (int i = 0; i < query.parameters().size(); i++) {
                    statement.setString(i + 1, query.parameters().get(i));
                }
                statement.setLargeMaxRows(query.rowLimit().orElse(0));
                if (!statement.execute()) {
                    return Cursors.done(statement.getLargeUpdateCount());
                }
                H2Rows result = new H2Rows(statement);
                rows = Cursors.ofRows(request.allocator(), result.layout(), result);
                return rows;
            } finally {
                if (rows == null) {
                    statement.close();
                }
            }
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    @Override
    public Catalog catalog() {
        return new H2Catalog(source);
    }

    @Override
    public boolean cancel() {
        Statement statement = latest;
        try {
            if (statement != null) {
                statement.cancel();
            }
        } catch (SQLException alreadyClosed) {
            // Nothing is running.
        }
        return true;
    }

    @Override
    public void close() throws DatabaseException {
        try {
            jdbc.close();
        } catch (SQLException e) {
            throw translate(e);
        }
    }
}
