package dev.pintail.duckdb;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.HomeFolder;
import dev.pintail.sql.init.InitScript;
import java.util.List;

/** DuckDB's shell, for init scripts. Of the dot-commands only {@code .open} matters. */
record DuckDbShell(boolean alwaysReadOnly) implements InitScript.Shell {
    @Override
    public Dialect dialect() {
        return DuckDbDialect.INSTANCE;
    }

    @Override
    public List<String> translate(String command, List<String> arguments) {
        if (!command.equals(".open")) {
            return List.of();
        }
        List<String> flags =
                arguments.stream().takeWhile(word -> word.startsWith("-")).toList();
        boolean readOnly = alwaysReadOnly || flags.stream().anyMatch(flag -> flag.endsWith("-readonly"));
        String path = String.join(" ", arguments.subList(flags.size(), arguments.size()));
        if (path.isEmpty() || path.equals(":memory:")) {
            return List.of("attach if not exists ':memory:' as memory (read_write)", "use memory");
        }
        String stem = DuckDbDialect.name(Target.stemOf(path));
        return List.of(
                "attach " + DuckDbDialect.literal(HomeFolder.expand(path)) + " as " + stem
                        + (readOnly ? " (read_only)" : ""),
                "use " + stem);
    }
}
