package dev.pintail.adbc.internal.ffi;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;

/** A library opened by the operating system's loader. It is never unloaded: batches and errors point into it. */
public abstract class SharedLibrary {
    private static final Map<String, SharedLibrary> OPEN = new ConcurrentHashMap<>();

    /** Gives the path or name to the loader unchanged. Fails with NOT_FOUND and the loader's words. */
    public static SharedLibrary open(String name) throws AdbcException {
        SharedLibrary library = OPEN.get(name);
        if (library == null) {
            if (Native.POINTER_SIZE != Long.BYTES) {
                throw AdbcException.notImplemented("C drivers need a 64-bit JVM");
            }
            if (name.isEmpty()) {
                throw AdbcException.invalidArgument("the library's name is empty");
            }
            library = Platform.isWindows() ? Windows.load(name) : Posix.load(name);
            OPEN.put(name, library);
        }
        return library;
    }

    /** The address of a symbol, or 0 if the library lacks it. */
    public abstract long find(String symbol) throws AdbcException;

    private static AdbcException notLoaded(String reason) {
        return new AdbcException(reason, null, AdbcStatusCode.NOT_FOUND, null, 0);
    }

    /** Calls dlopen itself, because JNA's loader tries other names and directories and makes symbols global. */
    private static final class Posix extends SharedLibrary {
        private static final int RTLD_NOW = 2;
        private static final int RTLD_LOCAL = Platform.isMac() ? 4 : 0;
        private static final NativeLibrary PROCESS = NativeLibrary.getProcess();
        private static final CFunction DLOPEN = function("dlopen");
        private static final CFunction DLSYM = function("dlsym");
        private static final CFunction DLERROR = function("dlerror");

        private final long handle;

        private Posix(long handle) {
            this.handle = handle;
        }

        private static CFunction function(String name) {
            return new CFunction(Pointer.nativeValue(PROCESS.getFunction(name)));
        }

        static SharedLibrary load(String name) throws AdbcException {
            try (Arena arena = new Arena()) {
                long handle = DLOPEN.callPointer(arena.text(name, "the library's name"), RTLD_NOW | RTLD_LOCAL);
                if (handle == 0) {
                    throw notLoaded(CMemory.text(DLERROR.callPointer(), name + ": cannot be loaded"));
                }
                return new Posix(handle);
            }
        }

        @Override
        public long find(String symbol) throws AdbcException {
            try (Arena arena = new Arena()) {
                return DLSYM.callPointer(handle, arena.text(symbol, "the entrypoint"));
            }
        }
    }

    private static final class Windows extends SharedLibrary {
        private final NativeLibrary library;

        private Windows(NativeLibrary library) {
            this.library = library;
        }

        static SharedLibrary load(String name) throws AdbcException {
            try {
                return new Windows(NativeLibrary.getInstance(name));
            } catch (UnsatisfiedLinkError e) {
                throw notLoaded(String.valueOf(e.getMessage()));
            }
        }

        @Override
        public long find(String symbol) {
            try {
                return Pointer.nativeValue(library.getFunction(symbol));
            } catch (UnsatisfiedLinkError absent) {
                return 0;
            }
        }
    }
}
