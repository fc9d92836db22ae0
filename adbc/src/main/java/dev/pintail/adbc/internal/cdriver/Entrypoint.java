package dev.pintail.adbc.internal.cdriver;

import dev.pintail.adbc.internal.ffi.SharedLibrary;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** Finds the function that fills a driver's table. */
public final class Entrypoint {
    private Entrypoint() {}

    /** Loads the library and returns the address of the given symbol or, with none, of the first usual one. */
    public static long find(String library, @Nullable String symbol) throws AdbcException {
        SharedLibrary loaded = SharedLibrary.open(library);
        List<String> candidates = symbol == null ? List.of(derive(library), "AdbcDriverInit") : List.of(symbol);
        for (String candidate : candidates) {
            long address = loaded.find(candidate);
            if (address != 0) {
                return address;
            }
        }
        throw Errors.internal(library + " is not an ADBC driver, or needs another entrypoint: it has no function "
                + String.join(" or ", candidates));
    }

    /** The symbol that follows from a library's file name: libadbc_driver_x.so.1 gives AdbcDriverXInit. */
    static String derive(String library) {
        String name = library.substring(Math.max(library.lastIndexOf('/'), library.lastIndexOf('\\')) + 1);
        int dot = name.indexOf('.');
        String stem = camelCase(name.substring(name.startsWith("lib") ? 3 : 0, dot < 0 ? name.length() : dot));
        return (stem.startsWith("Adbc") ? "" : "Adbc") + stem + "Init";
    }

    static String camelCase(String words) {
        StringBuilder joined = new StringBuilder();
        for (String word : words.replace('-', '_').split("_", -1)) {
            if (!word.isEmpty()) {
                joined.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
            }
        }
        return joined.toString();
    }
}
