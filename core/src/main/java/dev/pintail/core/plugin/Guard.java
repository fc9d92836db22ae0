package dev.pintail.core.plugin;

import dev.pintail.spi.DatabaseException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * The boundary to a plug-in's code. Calls run with the plug-in's class loader as the thread's own, where libraries look
 * for their services, and anything unexpected that they throw becomes one error that names the plug-in.
 */
record Guard(String culprit, ClassLoader loader) {
    /** Work without a result. */
    @FunctionalInterface
    interface Step {
        void run() throws Exception;
    }

    <T> T call(String what, Callable<T> work) throws DatabaseException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return Objects.requireNonNull(work.call(), "it gave null");
        } catch (DatabaseException | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            Throwable cause = unwrapped(e);
            DatabaseException failure = new DatabaseException(
                    DatabaseException.Kind.QUERY, culprit + " failed in " + what + ": " + words(cause));
            failure.setStackTrace(cause.getStackTrace());
            throw failure;
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    void run(String what, Step step) throws DatabaseException {
        call(what, () -> {
            step.run();
            return step;
        });
    }

    /** Like {@link #call}, but a failure closes {@code resource}. */
    <T> T owning(AutoCloseable resource, String what, Callable<T> work) throws DatabaseException {
        try {
            return call(what, work);
        } catch (DatabaseException e) {
            callOr(false, () -> {
                resource.close();
                return true;
            });
            throw e;
        }
    }

    /** For the methods that cannot report a failure, and have an answer that is safe without them. */
    <T> T callOr(T otherwise, Callable<T> work) {
        try {
            return call("a call", work);
        } catch (DatabaseException e) {
            return otherwise;
        }
    }

    private static Throwable unwrapped(Throwable thrown) {
        boolean wrapper = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        Throwable cause = thrown.getCause();
        return wrapper && cause != null ? unwrapped(cause) : thrown;
    }

    private static String words(Throwable cause) {
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was built for a newer Java than " + Runtime.version().feature();
        }
        if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) {
            return "a class is missing: " + String.valueOf(cause.getMessage()).replace('/', '.');
        }
        return cause.toString();
    }
}
