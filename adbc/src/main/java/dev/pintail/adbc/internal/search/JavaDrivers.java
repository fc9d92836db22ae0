package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.DriverProvider;
import dev.pintail.adbc.InstalledDriver;
import dev.pintail.adbc.InstalledDriver.Kind;
import dev.pintail.adbc.internal.javadriver.JavaDatabase;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** The application's bundled drivers, then the class path's, under this library's service or under Apache's. */
public final class JavaDrivers implements DriverSource {
    private static final String APACHE_SERVICE = "org.apache.arrow.adbc.drivermanager.AdbcDriverFactory";
    private static final int MAX_BROKEN_SERVICES = 100;

    private final List<DriverProvider> bundled;
    private final ClassLoader loader;

    public JavaDrivers(List<DriverProvider> bundled, ClassLoader loader) {
        this.bundled = List.copyOf(bundled);
        this.loader = loader;
    }

    @Override
    public @Nullable FoundDriver find(Lookup lookup) {
        FoundDriver driver = bundled.isEmpty() ? null : findAmong(bundled, "bundled drivers", lookup);
        return driver != null ? driver : findAmong(services(lookup::note), "Java drivers on the class path", lookup);
    }

    private static @Nullable FoundDriver findAmong(List<DriverProvider> providers, String place, Lookup lookup) {
        for (DriverProvider provider : providers) {
            if (Lookup.withoutPrefix(provider.name()).equals(Lookup.withoutPrefix(lookup.name))
                    || origin(provider).getName().equals(lookup.name)) {
                return (options, allocator) -> JavaDatabase.open(provider.create(allocator), options);
            }
        }
        List<String> names = providers.stream().map(DriverProvider::name).toList();
        lookup.note(place + " (" + (names.isEmpty() ? "none" : String.join(", ", names)) + ")");
        return null;
    }

    @Override
    public List<InstalledDriver> list() {
        List<InstalledDriver> drivers = new ArrayList<>();
        bundled.forEach(provider -> drivers.add(listed(provider, Kind.BUNDLED)));
        Consumer<String> broken = problem ->
                drivers.add(new InstalledDriver("", null, null, Kind.CLASS_PATH, "class path", null, problem));
        services(broken).forEach(provider -> drivers.add(listed(provider, Kind.CLASS_PATH)));
        return drivers;
    }

    private static InstalledDriver listed(DriverProvider provider, Kind kind) {
        Class<?> origin = origin(provider);
        String version = origin.getPackage().getImplementationVersion();
        return new InstalledDriver(provider.name(), null, version, kind, origin.getName(), null, null);
    }

    private static Class<?> origin(DriverProvider provider) {
        return provider instanceof ApacheFactory apache ? apache.factory.getClass() : provider.getClass();
    }

    private List<DriverProvider> services(Consumer<String> broken) {
        List<DriverProvider> providers = new ArrayList<>(load(DriverProvider.class, broken));
        try {
            Class<?> service = Class.forName(APACHE_SERVICE, false, loader);
            load(service, broken).forEach(factory -> providers.add(new ApacheFactory(service, factory)));
        } catch (ClassNotFoundException noApacheDrivers) {
            // Each of Apache's drivers brings the service's interface with it.
        }
        return providers;
    }

    /** One provider that does not load leaves the others usable. */
    private <T> List<T> load(Class<T> service, Consumer<String> broken) {
        List<T> loaded = new ArrayList<>();
        Iterator<T> providers = ServiceLoader.load(service, loader).iterator();
        for (int failures = 0; failures < MAX_BROKEN_SERVICES; ) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                loaded.add(providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                broken.accept("a Java driver did not load: " + e.getMessage());
                failures++;
            }
        }
        return loaded;
    }

    /** Apache's factories have no name, so the last part of the package is used: flightsql, jdbc. */
    private record ApacheFactory(Class<?> service, Object factory) implements DriverProvider {
        @Override
        public String name() {
            String name = factory.getClass().getPackageName();
            return name.substring(name.lastIndexOf('.') + 1);
        }

        @Override
        public AdbcDriver create(BufferAllocator allocator) throws AdbcException {
            try {
                return (AdbcDriver)
                        service.getMethod("getDriver", BufferAllocator.class).invoke(factory, allocator);
            } catch (ReflectiveOperationException e) {
                Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
                throw new AdbcException(
                        factory.getClass().getName() + " failed: " + cause, cause, AdbcStatusCode.INTERNAL, null, 0);
            }
        }
    }
}
