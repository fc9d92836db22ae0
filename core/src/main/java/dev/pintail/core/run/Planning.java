package dev.pintail.core.run;

import dev.pintail.core.connect.Secrets;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.PlanStep;
import dev.pintail.spi.Query;
import dev.pintail.sql.BoundStatement;
import dev.pintail.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One question for a statement's plan. It takes the connection as a run does. */
public final class Planning {
    private final Connection connection;
    private final Dialect dialect;
    private final Secrets secrets;
    private final Cancellation cancellation;

    public Planning(Connection connection, Dialect dialect, Secrets secrets) {
        this.connection = connection;
        this.dialect = dialect;
        this.secrets = secrets;
        this.cancellation = new Cancellation(connection);
    }

    /** Asks on this thread, as {@link Connection#plan} describes. A cancel ends it with a failure. */
    public List<PlanStep> execute(
            Statement statement, Map<String, String> parameters, Set<String> nulls, boolean measured)
            throws DatabaseException {
        BoundStatement bound = BoundStatement.of(statement.text(), parameters, nulls, dialect);
        cancellation.begin();
        try {
            if (cancellation.isRequested()) {
                throw new DatabaseException(DatabaseException.Kind.QUERY, "cancelled");
            }
            return connection.plan(Query.of(bound.sql()).withParameters(bound.values()), measured);
        } catch (DatabaseException e) {
            throw secrets.inStatement(statement.text(), dialect).redact(e);
        } finally {
            cancellation.end();
        }
    }

    /** Stops the work in the database, if that can be done. Any thread may call, at any time. */
    public void cancel() {
        cancellation.request(() -> {});
    }
}
