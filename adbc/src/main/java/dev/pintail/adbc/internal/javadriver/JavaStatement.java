package dev.pintail.adbc.internal.javadriver;

import dev.pintail.adbc.ManagedStatement;
import java.nio.ByteBuffer;
import java.util.Iterator;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;

/** A Java driver's statement. */
final class JavaStatement extends JavaObject<AdbcStatement> implements ManagedStatement {
    JavaStatement(AdbcStatement delegate) {
        super(delegate);
    }

    @Override
    public void bind(VectorSchemaRoot batch, DictionaryProvider dictionaries) throws AdbcException {
        if (!dictionaries.getDictionaryIds().isEmpty()) {
            throw AdbcException.notImplemented("the driver cannot bind dictionaries");
        }
        bind(batch);
    }

    @Override
    public void bindStream(ArrowReader reader) throws AdbcException {
        throw AdbcException.notImplemented("the driver cannot bind a stream");
    }

    @Override
    @SuppressWarnings("deprecation")
    public void setOption(String key, Object value) throws AdbcException {
        delegate.setOption(key, value);
    }

    @Override
    public void cancel() throws AdbcException {
        delegate.cancel();
    }

    @Override
    public void setSqlQuery(String sql) throws AdbcException {
        delegate.setSqlQuery(sql);
    }

    @Override
    public void setSubstraitPlan(ByteBuffer plan) throws AdbcException {
        delegate.setSubstraitPlan(plan);
    }

    @Override
    public void bind(VectorSchemaRoot batch) throws AdbcException {
        delegate.bind(batch);
    }

    @Override
    public void prepare() throws AdbcException {
        delegate.prepare();
    }

    @Override
    public QueryResult executeQuery() throws AdbcException {
        return delegate.executeQuery();
    }

    @Override
    public UpdateResult executeUpdate() throws AdbcException {
        return delegate.executeUpdate();
    }

    @Override
    public PartitionResult executePartitioned() throws AdbcException {
        return delegate.executePartitioned();
    }

    @Override
    public Iterator<PartitionResult> pollPartitioned() throws AdbcException {
        return delegate.pollPartitioned();
    }

    @Override
    public Schema executeSchema() throws AdbcException {
        return delegate.executeSchema();
    }

    @Override
    public Schema getParameterSchema() throws AdbcException {
        return delegate.getParameterSchema();
    }

    @Override
    public double getProgress() throws AdbcException {
        return delegate.getProgress();
    }

    @Override
    public double getMaxProgress() throws AdbcException {
        return delegate.getMaxProgress();
    }
}
