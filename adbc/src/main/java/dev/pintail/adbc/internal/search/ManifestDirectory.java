package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.InstalledDriver;
import dev.pintail.adbc.InstalledDriver.Kind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** A directory in which a driver is {@code <name>.toml}, or else a library called exactly {@code <name>}. */
record ManifestDirectory(Place place, String tuple) implements DriverSource {
    @Override
    public @Nullable FoundDriver find(Lookup lookup) throws AdbcException {
        Path manifest = place.file(lookup.name + TomlFile.SUFFIX);
        if (manifest != null) {
            return lookup.load(Manifest.read(manifest, tuple));
        }
        Path library = place.file(lookup.name);
        if (library != null) {
            return lookup.loadLibrary(library.toAbsolutePath().toString(), place.description());
        }
        lookup.note(place.description());
        return null;
    }

    @Override
    public List<InstalledDriver> list() {
        List<InstalledDriver> drivers = new ArrayList<>();
        for (Path file : Place.entries(place.directory())) {
            String fileName = file.getFileName().toString();
            if (fileName.endsWith(TomlFile.SUFFIX) && Files.isRegularFile(file)) {
                String name = TomlFile.stem(fileName);
                try {
                    drivers.add(Manifest.read(file, tuple).listed(name, Kind.MANIFEST));
                } catch (AdbcException e) {
                    drivers.add(new InstalledDriver(
                            name, null, null, Kind.MANIFEST, file.toString(), null, e.getMessage()));
                }
            }
        }
        return drivers;
    }
}
