package dev.pintail.adbc.internal.startup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** The two slow and independent preparations for a first query: a driver's libraries, and Arrow's classes. */
public final class WarmUp implements Runnable {
    private static final AtomicBoolean ARROW_STARTED = new AtomicBoolean();

    private final @Nullable Callable<?> driver;

    private WarmUp(@Nullable Callable<?> driver) {
        this.driver = driver;
    }

    /** Returns at once, and loads both on daemon threads. */
    public static void start(Callable<?> loadDriver) {
        start("warm-driver", new WarmUp(loadDriver));
        startArrow();
    }

    /** Returns at once, and loads Arrow's classes on a daemon thread unless that has begun. */
    public static void startArrow() {
        if (!ARROW_STARTED.getAndSet(true)) {
            start("warm-arrow", new WarmUp(null));
        }
    }

    private static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            if (driver != null) {
                driver.call();
            } else {
                warmArrow();
            }
        } catch (Exception | LinkageError e) {
            // The thread that opens a database meets the same failure, and reports it.
        }
    }

    private static void warmArrow() {
        deferJsonDeserializers();
        Schema schema =
                new Schema(List.of(org.apache.arrow.vector.types.pojo.Field.nullable("", new ArrowType.Int(32, true))));
        try (BufferAllocator allocator = new RootAllocator()) {
            VectorSchemaRoot.create(schema, allocator).close();
        }
    }

    /**
     * Arrow's Schema class builds a JSON reader when it loads, and Jackson then introspects every Arrow type, which takes
     * about 80 ms. With this default off, Jackson does the same work when JSON is first read. There is no property for it.
     */
    static void deferJsonDeserializers() {
        try {
            Field enabled = DeserializationFeature.class.getDeclaredField("_defaultState");
            enabled.setAccessible(true);
            enabled.setBoolean(DeserializationFeature.EAGER_DESERIALIZER_FETCH, false);
        } catch (ReflectiveOperationException | RuntimeException e) {
            // Start-up is slower, and nothing else changes.
        }
    }
}
