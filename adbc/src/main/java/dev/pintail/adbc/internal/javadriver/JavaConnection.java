package dev.pintail.adbc.internal.javadriver;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import java.nio.ByteBuffer;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A Java driver's connection. */
final class JavaConnection extends JavaObject<AdbcConnection> implements ManagedConnection {
    JavaConnection(AdbcConnection delegate) {
        super(delegate);
    }

    private static ManagedStatement managed(AdbcStatement statement) {
        return statement instanceof ManagedStatement managed ? managed : new JavaStatement(statement);
    }

    @Override
    public ManagedStatement createStatement() throws AdbcException {
        return managed(delegate.createStatement());
    }

    @Override
    public ManagedStatement bulkIngest(IngestTarget target, BulkIngestMode mode) throws AdbcException {
        if (delegate instanceof ManagedConnection managed) {
            return managed.bulkIngest(target, mode);
        } else if (!target.equals(IngestTarget.of(target.table()))) {
            throw AdbcException.notImplemented(
                    "the driver cannot ingest into a named catalog or schema, or a temporary table");
        }
        return managed(delegate.bulkIngest(target.table(), mode));
    }

    @Override
    public void cancel() throws AdbcException {
        delegate.cancel();
    }

    @Override
    public void commit() throws AdbcException {
        delegate.commit();
    }

    @Override
    public void rollback() throws AdbcException {
        delegate.rollback();
    }

    @Override
    public ArrowReader readPartition(ByteBuffer descriptor) throws AdbcException {
        return delegate.readPartition(descriptor);
    }

    @Override
    public ArrowReader getInfo(int @Nullable [] codes) throws AdbcException {
        return delegate.getInfo(codes);
    }

    @Override
    public ArrowReader getObjects(
            GetObjectsDepth depth,
            @Nullable String catalog,
            @Nullable String dbSchema,
            @Nullable String table,
            String @Nullable [] tableTypes,
            @Nullable String column)
            throws AdbcException {
        return delegate.getObjects(depth, catalog, dbSchema, table, tableTypes, column);
    }

    @Override
    public ArrowReader getStatistics(
            @Nullable String catalog, @Nullable String dbSchema, @Nullable String table, boolean approximate)
            throws AdbcException {
        return delegate.getStatistics(catalog, dbSchema, table, approximate);
    }

    @Override
    public ArrowReader getStatisticNames() throws AdbcException {
        return delegate.getStatisticNames();
    }

    @Override
    public Schema getTableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        return delegate.getTableSchema(catalog, dbSchema, table);
    }

    @Override
    public ArrowReader getTableTypes() throws AdbcException {
        return delegate.getTableTypes();
    }

    @Override
    public boolean getAutoCommit() throws AdbcException {
        return delegate.getAutoCommit();
    }

    @Override
    public void setAutoCommit(boolean enabled) throws AdbcException {
        delegate.setAutoCommit(enabled);
    }

    @Override
    public String getCurrentCatalog() throws AdbcException {
        return delegate.getCurrentCatalog();
    }

    @Override
    public void setCurrentCatalog(String catalog) throws AdbcException {
        delegate.setCurrentCatalog(catalog);
    }

    @Override
    public String getCurrentDbSchema() throws AdbcException {
        return delegate.getCurrentDbSchema();
    }

    @Override
    public void setCurrentDbSchema(String dbSchema) throws AdbcException {
        delegate.setCurrentDbSchema(dbSchema);
    }

    @Override
    public boolean getReadOnly() throws AdbcException {
        return delegate.getReadOnly();
    }

    @Override
    public void setReadOnly(boolean enabled) throws AdbcException {
        delegate.setReadOnly(enabled);
    }

    @Override
    public IsolationLevel getIsolationLevel() throws AdbcException {
        return delegate.getIsolationLevel();
    }

    @Override
    public void setIsolationLevel(IsolationLevel level) throws AdbcException {
        delegate.setIsolationLevel(level);
    }
}
