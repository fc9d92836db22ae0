package dev.pintail.cli;

import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.cli.console.Console;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.Rehearsal;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A typical use of Pintail, from which the JVM learns what to put in the class archive that speeds up every start. */
public final class Training {
    private static final String MIXED = "select 42 n, 1::bigint, 1.5, 2e0, 'a', true, current_date, now(), [1], {a: 1}";

    private Training() {}

    public static void main(String[] args) throws DatabaseException, IOException {
        Adapters adapters = EarlyStart.begin(args);
        for (String format : List.of("table", "csv", "json", "parquet", "arrow")) {
            query(adapters, "--format", format, "-c", MIXED + " from range(5000)");
        }
        query(adapters, "--example", "--stats", "--timeout", "60", "-c", "from counts; select nope");
        query(adapters, "sqlite::memory:", "-c", "select 42 n, 1.5, 'a' union all select null, 'b', 'c'");
        run(adapters, "copy", ":memory:", ":memory:", "--to-table", "t", "--verify", "--query", MIXED);
        Path folder = Files.createDirectory(ScratchSpace.newPath("training"));
        String database = folder.resolve("t.duckdb").toString();
        query(adapters, database, "-c", MIXED, "-o", folder.resolve("t.parquet").toString());
        // This goes as far as it can without a terminal, and the rehearsal takes over there.
        run(adapters, "--no-init", database);
        ConnectRequest empty = ConnectRequest.of(List.of()).withOption("no-init", List.of("true"));
        Rehearsal.play(new ConnectionPlan(adapters.forTargets(List.of()), empty.withInteractive(true)), folder);
        loadClassesThatNeedATerminalOrAServer();
    }

    private static void query(Adapters adapters, String... flags) {
        List<String> args = new ArrayList<>(List.of("query", "--no-init"));
        Collections.addAll(args, flags);
        run(adapters, args.toArray(new String[0]));
    }

    private static void run(Adapters adapters, String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        new Dispatcher(adapters, new Console(InputStream.nullInputStream(), nowhere, nowhere, false, false)).run(args);
    }

    private static void loadClassesThatNeedATerminalOrAServer() throws IOException {
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("pintail.home", "."), "lib"))) {
            for (Path jar : jars.toList()) {
                String name = jar.getFileName().toString();
                if (name.endsWith(".jar")
                        && Stream.of("pintail-", "jline-", "postgresql-", "tomlj-")
                                .anyMatch(name::startsWith)) {
                    loadAll(jar);
                }
            }
        }
    }

    private static void loadAll(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                try {
                    if (name.endsWith(".class")) {
                        String binaryName =
                                name.substring(0, name.lastIndexOf('.')).replace('/', '.');
                        Class.forName(binaryName, false, Training.class.getClassLoader());
                    }
                } catch (ClassNotFoundException | LinkageError e) {
                    // A class that cannot load here is not needed in the archive.
                }
            }
        }
    }
}
