package dev.pintail.adbc.internal.ffi;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** A C function. Pointers and {@code size_t} are passed as {@link Long}, other scalars as their own boxed type. */
public final class CFunction {
    /** A race only makes an entry again, since a function's fields are final. */
    private static final @Nullable CFunction[] RECENT = new CFunction[251];

    private final long address;
    private final Function function;

    public CFunction(long address) {
        this.address = address;
        function = Function.getFunction(new Pointer(address), Function.C_CONVENTION, "UTF-8");
    }

    /** For a callback that is called for every batch. Making a function costs JNA more than calling it. */
    public static CFunction at(long address) {
        int slot = Math.floorMod(address, RECENT.length);
        CFunction known = RECENT[slot];
        if (known == null || known.address != address) {
            known = new CFunction(address);
            RECENT[slot] = known;
        }
        return known;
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
