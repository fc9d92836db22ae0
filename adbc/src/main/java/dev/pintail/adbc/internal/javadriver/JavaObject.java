package dev.pintail.adbc.internal.javadriver;

import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcOptions;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.TypedKey;

/** What a Java driver's databases, connections and statements share: options, and a close that may throw anything. */
abstract class JavaObject<D extends AdbcOptions & AutoCloseable> implements AdbcOptions, AutoCloseable {
    final D delegate;

    JavaObject(D delegate) {
        this.delegate = delegate;
    }

    @Override
    public final <T> T getOption(TypedKey<T> key) throws AdbcException {
        return delegate.getOption(key);
    }

    @Override
    public final <T> void setOption(TypedKey<T> key, T value) throws AdbcException {
        delegate.setOption(key, value);
    }

    final <T> void setOption(String key, Class<T> type, Object value) throws AdbcException {
        setOption(new TypedKey<>(key, type), type.cast(value));
    }

    @Override
    public final void close() throws AdbcException {
        try {
            delegate.close();
        } catch (AdbcException e) {
            throw e;
        } catch (Exception e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new AdbcException(e.getMessage(), e, AdbcStatusCode.UNKNOWN, null, 0);
        }
    }
}
