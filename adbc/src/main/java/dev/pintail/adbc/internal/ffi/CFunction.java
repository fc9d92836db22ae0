package dev.pintail.adbc.internal.ffi;

import com.sun.jna.Function;
import com.sun.jna.Pointer;

/** A C function. Pointers and {@code size_t} are passed as {@link Long}, other scalars as their own boxed type. */
public final class CFunction {
    private final Function function;

    public CFunction(long address) {
        function = Function.getFunction(new Pointer(address), Function.C_CONVENTION, "UTF-8");
    }

    public int callInt(Object... arguments) {
        return function.invokeInt(arguments);
    }

    public long callPointer(Object... arguments) {
        return function.invokeLong(arguments);
    }

    public void call(Object... arguments) {
        function.invokeVoid(arguments);
    }

    /** Calls a function that returns a struct by value. */
    public <T> T callStruct(Class<T> type, Object... arguments) {
        return type.cast(function.invoke(type, arguments));
    }
}
