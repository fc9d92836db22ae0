package dev.pintail.adbc.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Read access to the Windows registry. A key is written in full, from HKEY_CURRENT_USER or HKEY_LOCAL_MACHINE. */
public interface Registry {
    /** Empty if the key does not exist. */
    List<String> subkeys(String key);

    /** A string value, a number's digits, or null if there is neither. */
    @Nullable
    String value(String key, String name);
}
