package dev.pintail.duckdb;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.HomeFolder;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.ScriptText;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import dev.pintail.sql.TextPosition;
import dev.pintail.sql.Token;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A script for DuckDB's shell as SQL. Of the dot-commands only {@code .open} matters; the others shape the shell. */
record InitScript(String path, List<Command> commands) {
    /** SQL that stands for what the script has at {@code line}, counted from 1. */
    record Command(int line, List<String> statements) {}

    /** The script that the request names, or the user's default one, which may be missing. */
    static InitScript of(ConnectRequest request) throws DatabaseException {
        Optional<String> named = request.text(DuckDbAdapter.INIT_PATH);
        String path = named.orElse(HomeFolder.expand("~/.duckdbrc"));
        Path file = Path.of(path);
        if (request.flag(DuckDbAdapter.NO_INIT) || (named.isEmpty() && !Files.isRegularFile(file))) {
            return new InitScript(path, List.of());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new InitScript(path, parse(ScriptText.read(in), request.readOnly()));
        } catch (IOException e) {
            String cause = !Files.exists(file)
                    ? "no such file"
                    : Files.isReadable(file) ? e.getMessage() : "permission denied";
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE, "cannot read the init script " + path + ": " + cause);
        }
    }

    static List<Command> parse(String script, boolean readOnly) {
        List<Command> commands = new ArrayList<>();
        int sqlStart = 0;
        Lexer lexer = new Lexer(script, DuckDbDialect.INSTANCE);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.isSymbol(script, '.') && (token.start() == 0 || script.charAt(token.start() - 1) == '\n')) {
                addSql(script, sqlStart, token.start(), commands);
                TextPosition position = TextPosition.of(script, token.start());
                String[] words = script.substring(token.start(), position.lineEnd())
                        .strip()
                        .split("\\s+", 2);
                if (words[0].equals(".open")) {
                    commands.add(new Command(position.line(), open(words.length > 1 ? words[1] : "", readOnly)));
                }
                sqlStart = position.lineEnd();
                lexer = new Lexer(script, sqlStart, DuckDbDialect.INSTANCE);
            }
        }
        addSql(script, sqlStart, script.length(), commands);
        return commands;
    }

    private static void addSql(String script, int start, int end, List<Command> commands) {
        int line = TextPosition.of(script, start).line();
        int counted = start;
        for (Statement statement : Splitter.split(script.substring(start, end), DuckDbDialect.INSTANCE)) {
            for (; counted < start + statement.start(); counted++) {
                line += script.charAt(counted) == '\n' ? 1 : 0;
            }
            commands.add(new Command(line, List.of(statement.text())));
        }
    }

    private static List<String> open(String arguments, boolean alwaysReadOnly) {
        boolean readOnly = alwaysReadOnly;
        String path = arguments;
        while (path.startsWith("-")) {
            String[] words = path.split("\\s+", 2);
            readOnly |= words[0].endsWith("-readonly");
            path = words.length > 1 ? words[1] : "";
        }
        if (path.length() > 1 && "'\"".indexOf(path.charAt(0)) >= 0 && path.endsWith(path.substring(0, 1))) {
            path = path.substring(1, path.length() - 1);
        }
        if (path.isEmpty() || path.equals(":memory:")) {
            return List.of("attach if not exists ':memory:' as memory (read_write)", "use memory");
        }
        String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        String stem = DuckDbDialect.name(file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file);
        return List.of(
                "attach " + DuckDbDialect.literal(HomeFolder.expand(path)) + " as " + stem
                        + (readOnly ? " (read_only)" : ""),
                "use " + stem);
    }
}
