package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the passwords and keys that a statement spells out, as in {@code PASSWORD 'x'} or {@code set token = 'x'}. */
public final class SqlSecrets {
    private SqlSecrets() {}

    /** The contents of each string that follows a word for a secret, as typed. */
    public static List<String> in(String sql, Dialect dialect) {
        List<String> secrets = new ArrayList<>();
        Lexer lexer = new Lexer(sql, dialect);
        boolean announced = false;
        for (Token token = lexer.nextSignificant(); token != null; token = lexer.nextSignificant()) {
            if (announced && token.kind() == Token.Kind.STRING) {
                secrets.add(contents(token.text(sql)));
            }
            boolean links = token.isSymbol(sql, '=') || token.isWord(sql, "to") || token.isWord(sql, "by");
            announced = links ? announced : token.kind() == Token.Kind.WORD && namesSecret(token.text(sql));
        }
        return secrets;
    }

    /** Whether a setting, column or option of this name holds a secret. */
    public static boolean namesSecret(String name) {
        String lower = name.toLowerCase(Locale.ROOT).replace('-', '_');
        for (String mark : List.of("password", "passwd", "pwd", "secret", "token", "credential", "authorization")) {
            if (lower.contains(mark)) {
                return true;
            }
        }
        return lower.equals("identified")
                || lower.endsWith("apikey")
                || lower.endsWith("api_key")
                || lower.endsWith("access_key")
                || lower.endsWith("private_key")
                || lower.endsWith("encryption_key");
    }

    /** Whether the name is that of a secret, as {@code api_token} is, and not only about one, as {@code token_type} is. */
    public static boolean isSecretItself(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return namesSecret(lower)
                && Stream.of(
                                "password",
                                "passwd",
                                "pwd",
                                "secret",
                                "token",
                                "credential",
                                "credentials",
                                "authorization",
                                "identified",
                                "key")
                        .anyMatch(lower::endsWith);
    }

    private static String contents(String literal) {
        int open = literal.startsWith("$") ? literal.indexOf('$', 1) + 1 : literal.indexOf('\'') + 1;
        String closer = literal.startsWith("$") ? literal.substring(0, open) : "'";
        String rest = literal.substring(open);
        return rest.endsWith(closer) ? rest.substring(0, rest.length() - closer.length()) : rest;
    }
}
