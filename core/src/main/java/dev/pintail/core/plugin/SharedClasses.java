package dev.pintail.core.plugin;

import dev.pintail.spi.Adapter;
import java.util.List;

/** The parent of every plug-in's class loader: the JDK, and of Pintail's class path only what the contract mentions. */
final class SharedClasses extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** Flight and Arrow's other modules are left out, since their own libraries would have to come with them. */
    private static final List<String> PACKAGES = List.of(
            "dev.pintail.spi.",
            "dev.pintail.adbc.",
            "org.apache.arrow.adbc.core.",
            "org.apache.arrow.flatbuf.",
            "org.apache.arrow.memory.",
            "org.apache.arrow.util.",
            "org.apache.arrow.vector.");

    SharedClasses() {
        super("pintail-shared", getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (PACKAGES.stream().noneMatch(name::startsWith)) {
            throw new ClassNotFoundException(name);
        }
        return Adapter.class.getClassLoader().loadClass(name);
    }
}
