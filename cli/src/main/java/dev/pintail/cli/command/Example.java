package dev.pintail.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The data set that ships with Pintail. */
public final class Example {
    private Example() {}

    static List<String> files() {
        return Stream.of("counts.csv", "sites.csv", "species.csv")
                .map(name -> folder().resolve(name).toString())
                .toList();
    }

    public static String firstQuery() throws IOException {
        return Files.readString(folder().resolve("tour.sql"));
    }

    /** The launcher sets the property to the distribution's folder. */
    private static Path folder() {
        return Path.of(System.getProperty("pintail.home", "."), "examples", "wetlands");
    }
}
