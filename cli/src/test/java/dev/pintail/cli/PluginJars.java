package dev.pintail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Plug-in jars made of the classes in the test resource {@code plugin/Adapters.txt}, which no test's class path has. */
final class PluginJars {
    static final String SERVICES = "META-INF/services/dev.pintail.spi.Adapter";

    private final Map<String, byte[]> classes = new LinkedHashMap<>();

    /** Compiles the source with {@code VERSION} replaced, as two releases of one library would differ. */
    PluginJars(Path scratch, String version) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "classes");
        String source = new String(
                PluginJars.class.getResourceAsStream("/plugin/Adapters.txt").readAllBytes(), UTF_8);
        Path file = Files.writeString(folder.resolve("Adapters.java"), source.replace("VERSION", version));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path compiled : files.filter(path -> !path.equals(file)).toList()) {
                classes.put(compiled.getFileName().toString(), Files.readAllBytes(compiled));
            }
        }
    }

    /** The entries of a jar that registers these classes, for the caller to change. */
    Map<String, byte[]> registering(String... adapters) {
        Map<String, byte[]> entries = new LinkedHashMap<>(classes);
        List<String> lines =
                Stream.of(adapters).map(name -> "Adapters$" + name + " # note").toList();
        entries.put(SERVICES, String.join("\n", lines).getBytes(UTF_8));
        return entries;
    }

    static void write(Path jar, Map<String, byte[]> entries) throws IOException {
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }
}
