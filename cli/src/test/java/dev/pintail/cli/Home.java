package dev.pintail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.cli.console.Console;
import dev.pintail.core.config.Surroundings;
import dev.pintail.core.connect.Adapters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A home folder and a working directory of a test's own, in which commands run in this JVM. */
final class Home {
    final Path root;
    final Map<String, String> environment = new HashMap<>();

    Home(Path root) throws IOException {
        this.root = root;
        Files.createDirectories(root.resolve("work"));
        environment.put("HOME", root.toString());
        environment.put("XDG_CONFIG_HOME", root.resolve(".config").toString());
    }

    /** An at sign before a slash in the text stands for the home folder. */
    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text.replace("@/", root + "/"));
    }

    String read(String name) throws IOException {
        return Files.readString(root.resolve(name)).replace(root + "/", "@/");
    }

    Outcome run(String... args) {
        return answering("", args);
    }

    Outcome answering(String stdin, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, false, false)
                .within(new Surroundings(environment, root.resolve("work")));
        String[] placed =
                Stream.of(args).map(arg -> arg.replace("@/", root + "/")).toArray(String[]::new);
        int code = new Dispatcher(Adapters.installed(), console).run(placed);
        return new Outcome(
                code,
                out.toString(UTF_8).replace(root + "/", "@/"),
                err.toString(UTF_8).replace(root + "/", "@/"));
    }
}
