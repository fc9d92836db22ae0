package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.InstalledDriver;
import dev.pintail.adbc.InstalledDriver.Kind;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** The drivers of one hive of the Windows registry. */
record RegistryDrivers(Registry registry, String hive) implements DriverSource {
    private String root() {
        return hive + "\\SOFTWARE\\ADBC\\Drivers";
    }

    @Override
    public @Nullable FoundDriver find(Lookup lookup) throws AdbcException {
        for (String name : registry.subkeys(root())) {
            if (name.equalsIgnoreCase(lookup.name)) {
                return lookup.load(Manifest.read(registry, root() + "\\" + name));
            }
        }
        lookup.note(root());
        return null;
    }

    @Override
    public List<InstalledDriver> list() {
        List<InstalledDriver> drivers = new ArrayList<>();
        for (String name : registry.subkeys(root())) {
            String key = root() + "\\" + name;
            try {
                drivers.add(Manifest.read(registry, key).listed(name, Kind.REGISTRY));
            } catch (AdbcException e) {
                drivers.add(new InstalledDriver(name, null, null, Kind.REGISTRY, key, null, e.getMessage()));
            }
        }
        return drivers;
    }
}
