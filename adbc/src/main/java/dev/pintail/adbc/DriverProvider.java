package dev.pintail.adbc;

import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;

/**
 * A driver that is on the class path. The manager finds it through {@link java.util.ServiceLoader} or is given it by
 * {@link DriverManager.Builder#bundle}. Constructing one must be cheap, since every search does it.
 */
public interface DriverProvider {
    /** The name that selects it, as {@code driver} or as a URI's scheme. It also answers to {@code adbc_driver_<name>}. */
    String name();

    /** The driver. If its databases are {@link ManagedDatabase}s they reach the application unwrapped. */
    AdbcDriver create(BufferAllocator allocator) throws AdbcException;
}
