package dev.pintail.sqlite;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.HomeFolder;
import dev.pintail.sql.init.InitScript;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** SQLite's shell, for init scripts, and the SQL that attaches a file or loads an extension. */
final class SqliteShell implements InitScript.Shell {
    private final Set<String> databases = new HashSet<>(Set.of("main", "temp"));

    @Override
    public Dialect dialect() {
        return SqliteDialect.INSTANCE;
    }

    @Override
    public boolean endsStatement(String line) {
        return line.equals("/") || line.equalsIgnoreCase("go");
    }

    @Override
    public List<String> translate(String command, List<String> arguments) throws DatabaseException {
        if (command.equals(".load") && !arguments.isEmpty()) {
            return List.of(load(arguments.get(0), arguments.size() > 1 ? arguments.get(1) : null));
        } else if (!command.equals(".open")) {
            return List.of();
        }
        String path = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
        Target target = Target.parse(path.startsWith("-") ? "" : path);
        boolean readOnly = target.file() != null && arguments.stream().anyMatch(word -> word.matches("--?readonly"));
        String uri = target.uri() + (!readOnly ? "" : target.uri().contains("?") ? "&mode=ro" : "?mode=ro");
        return List.of(attach(uri, freeName(target.stem())));
    }

    /** Takes the name or, if a database has it, the same with a number. */
    String freeName(String wanted) {
        String name = wanted;
        for (int n = 2; !databases.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = wanted + "_" + n;
        }
        return name;
    }

    static String attach(String uri, String name) {
        return "attach " + SqliteDialect.literal(uri) + " as " + SqliteDialect.name(name);
    }

    static String load(String library, @Nullable String entryPoint) {
        return "select load_extension(" + SqliteDialect.literal(HomeFolder.expand(library))
                + (entryPoint == null ? "" : ", " + SqliteDialect.literal(entryPoint)) + ")";
    }
}
