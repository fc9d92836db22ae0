package dev.pintail.sqlite.engine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.core.NativeDB;

/** The calls of sqlite-jdbc's binding that are not public. Its JDBC classes would decode text and commit on their own. */
final class HiddenCalls {
    private static final MethodHandle PREPARE = find("prepare_utf8", long.class, byte[].class);
    private static final MethodHandle FINALIZE = find("finalize", int.class, long.class);
    private static final MethodHandle PARAMETER_COUNT = find("bind_parameter_count", int.class, long.class);

    /** Apart, since finding a call costs start-up time. */
    private static final class OnDemand {
        static final MethodHandle MESSAGE = find("errmsg", String.class);
        static final MethodHandle NULL = find("bind_null", int.class, long.class, int.class);
        static final MethodHandle LONG = find("bind_long", int.class, long.class, int.class, long.class);
        static final MethodHandle DOUBLE = find("bind_double", int.class, long.class, int.class, double.class);
        static final MethodHandle TEXT = find("bind_text_utf8", int.class, long.class, int.class, byte[].class);
        static final MethodHandle BLOB = find("bind_blob", int.class, long.class, int.class, byte[].class);
    }

    @FunctionalInterface
    private interface Call<T> {
        T make() throws Throwable;
    }

    private HiddenCalls() {}

    private static MethodHandle find(String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.privateLookupIn(NativeDB.class, MethodHandles.lookup())
                    .findVirtual(NativeDB.class, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of sqlite-jdbc lacks " + name, e);
        }
    }

    private static <T> T make(Call<T> call) throws SQLException {
        try {
            return call.make();
        } catch (SQLException | RuntimeException | Error e) {
            throw e;
        } catch (Throwable undeclared) {
            throw new IllegalStateException(undeclared);
        }
    }

    /** Compiles the first statement. The handle is 0 if there is none. */
    static long prepare(NativeDB db, byte[] sql) throws SQLException {
        return make(() -> (long) PREPARE.invokeExact(db, sql));
    }

    static void finish(NativeDB db, long statement) throws SQLException {
        make(() -> (int) FINALIZE.invokeExact(db, statement));
    }

    static int parameterCount(NativeDB db, long statement) throws SQLException {
        return make(() -> (int) PARAMETER_COUNT.invokeExact(db, statement));
    }

    static String lastMessage(NativeDB db) throws SQLException {
        return make(() -> (String) OnDemand.MESSAGE.invokeExact(db));
    }

    /** Takes what {@link Prepared#bind} does, with text as its bytes, and returns SQLite's result code. */
    static int bind(NativeDB db, long statement, int index, @Nullable Object value, boolean text) throws SQLException {
        return make(() -> {
            if (value instanceof Long number) {
                return (int) OnDemand.LONG.invokeExact(db, statement, index, number.longValue());
            } else if (value instanceof Double number) {
                return (int) OnDemand.DOUBLE.invokeExact(db, statement, index, number.doubleValue());
            } else if (value == null) {
                return (int) OnDemand.NULL.invokeExact(db, statement, index);
            } else if (text) {
                return (int) OnDemand.TEXT.invokeExact(db, statement, index, (byte[]) value);
            }
            return (int) OnDemand.BLOB.invokeExact(db, statement, index, (byte[]) value);
        });
    }
}
