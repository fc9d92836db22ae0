package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.ManagedDatabase;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;

/** A loaded driver of either language. */
public interface FoundDriver {
    ManagedDatabase open(Map<String, Object> options, BufferAllocator allocator) throws AdbcException;
}
