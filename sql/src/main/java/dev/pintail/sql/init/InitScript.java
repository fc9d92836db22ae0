package dev.pintail.sql.init;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.HomeFolder;
import dev.pintail.spi.Option;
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
import java.util.regex.Pattern;

/** A script for a database's own shell, as SQL. A line that starts with a dot is a command to the shell. */
public record InitScript(String path, List<Command> commands) {
    public static final Option PATH = Option.of(
                    Option.Kind.PATH,
                    "init-path",
                    "A SQL script to run after connecting. Default: ~/.duckdbrc or ~/.sqliterc.")
            .withAliases("-i", "-init");
    public static final Option SKIP = Option.of(Option.Kind.FLAG, "no-init", "Run no init script.");

    /** SQL that stands for what the script has at {@code line}, counted from 1. */
    public record Command(int line, List<String> statements) {}

    /** What differs between shells. */
    public interface Shell {
        Dialect dialect();

        /** The SQL for a command such as {@code .open}; none for one that only shapes the shell. */
        List<String> translate(String command, List<String> arguments) throws DatabaseException;

        /** Whether a line with only this on it ends a statement. */
        default boolean endsStatement(String line) {
            return false;
        }
    }

    /** Runs a statement to its end. */
    @FunctionalInterface
    public interface Runner {
        void run(String sql) throws DatabaseException;
    }

    /** The script that the request names, or else the one at {@code defaultPath}, which may be missing. */
    public static InitScript of(ConnectRequest request, String defaultPath, Shell shell) throws DatabaseException {
        Optional<String> named = request.text(PATH);
        String path = named.orElse(HomeFolder.expand(defaultPath));
        Path file = Path.of(path);
        if (request.flag(SKIP) || (named.isEmpty() && !Files.isRegularFile(file))) {
            return new InitScript(path, List.of());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new InitScript(path, parse(ScriptText.read(in), shell));
        } catch (IOException e) {
            String cause = !Files.exists(file)
                    ? "no such file"
                    : Files.isReadable(file) ? e.getMessage() : "permission denied";
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE, "cannot read the init script " + path + ": " + cause);
        }
    }

    /** A line that starts with {@code #} is a comment. */
    static List<Command> parse(String script, Shell shell) throws DatabaseException {
        List<Command> commands = new ArrayList<>();
        int sqlStart = 0;
        Lexer lexer = new Lexer(script, shell.dialect());
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.isTrivia() || !startsLine(script, token.start())) {
                continue;
            }
            int end = script.indexOf('\n', token.start());
            end = end < 0 ? script.length() : end;
            String line = script.substring(token.start(), end).strip();
            boolean inFirstColumn = token.start() == 0 || script.charAt(token.start() - 1) == '\n';
            boolean dot = inFirstColumn && token.isSymbol(script, '.');
            if (dot || (inFirstColumn && line.matches("#(\\D.*)?")) || shell.endsStatement(line)) {
                addSql(script, sqlStart, token.start(), shell.dialect(), commands);
                List<String> words = words(line);
                List<String> sql = dot ? shell.translate(words.get(0), words.subList(1, words.size())) : List.of();
                if (!sql.isEmpty()) {
                    commands.add(
                            new Command(TextPosition.of(script, token.start()).line(), sql));
                }
                sqlStart = end;
                lexer = new Lexer(script, sqlStart, shell.dialect());
            }
        }
        addSql(script, sqlStart, script.length(), shell.dialect(), commands);
        return commands;
    }

    private static boolean startsLine(String script, int offset) {
        int before = offset - 1;
        while (before >= 0 && (script.charAt(before) == ' ' || script.charAt(before) == '\t')) {
            before--;
        }
        return before < 0 || script.charAt(before) == '\n';
    }

    /** Quotes keep a word's spaces. */
    private static List<String> words(String line) {
        return Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)")
                .matcher(line)
                .results()
                .map(word -> word.group(word.start(1) >= 0 ? 1 : word.start(2) >= 0 ? 2 : 3))
                .toList();
    }

    private static void addSql(String script, int start, int end, Dialect dialect, List<Command> commands) {
        int line = TextPosition.of(script, start).line();
        int counted = start;
        for (Statement statement : Splitter.split(script.substring(start, end), dialect)) {
            for (; counted < start + statement.start(); counted++) {
                line += script.charAt(counted) == '\n' ? 1 : 0;
            }
            commands.add(new Command(line, List.of(statement.text())));
        }
    }

    /** Runs every command. A failure is one of connecting, and names the line. */
    public void run(Runner runner, ConnectRequest request) throws DatabaseException {
        for (Command command : commands) {
            try {
                for (String statement : command.statements()) {
                    runner.run(statement);
                }
            } catch (DatabaseException e) {
                throw new DatabaseException(
                        DatabaseException.Kind.CONNECTION,
                        "the init script " + path + " failed at line " + command.line() + ": " + e.getMessage());
            }
        }
        int count = commands.size();
        if (count > 0 && request.interactive()) {
            request.note("Ran " + count + (count == 1 ? " command" : " commands") + " from " + path);
        }
    }
}
