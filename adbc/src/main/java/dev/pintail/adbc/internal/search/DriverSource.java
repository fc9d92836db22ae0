package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.InstalledDriver;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** Somewhere that drivers are installed under names. */
interface DriverSource {
    /** The driver that the lookup asks for, or null after noting there where this looked. An exception ends the search. */
    @Nullable
    FoundDriver find(Lookup lookup) throws AdbcException;

    List<InstalledDriver> list();
}
