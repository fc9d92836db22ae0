package dev.pintail.duckdb;

import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Chooses between text and number for each parameter, because DuckDB does not say which it expects. It converts text to
 * whatever type stands beside it, which is right except that it rounds {@code '1.5'} to meet an integer, and finds no
 * type for {@code '1' + 1}. So a fraction is a number, and a whole number is one beside arithmetic or an ordering.
 */
final class ParameterTypes {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9][0-9]{0,37})(\\.[0-9]{1,37})?");
    private static final String NUMERIC_OPERATORS = "+-*/%^<>";

    private ParameterTypes() {}

    /** The value for each of the placeholders {@code $1}, {@code $2} and so on, which stand in that order. */
    static List<Object> choose(String sql, List<String> typed) {
        List<Object> values = new ArrayList<>(typed);
        List<Token> tokens = Lexer.tokens(sql, DuckDbDialect.INSTANCE).stream()
                .filter(token -> !token.isTrivia())
                .toList();
        int next = 0;
        for (int at = 0; at < tokens.size() && next < typed.size(); at++) {
            if (tokens.get(at).kind() == Token.Kind.PARAMETER
                    && tokens.get(at).text(sql).equals("$" + (next + 1))) {
                String value = typed.get(next);
                if (isNumber(value, symbols(sql, tokens, at, -1), symbols(sql, tokens, at, 1))) {
                    values.set(next, new BigDecimal(value));
                }
                next++;
            }
        }
        return values;
    }

    private static boolean isNumber(String value, String before, String after) {
        if (after.startsWith("::") || !PLAIN_NUMBER.matcher(value).matches()) {
            return false;
        }
        return value.contains(".") || isNumeric(before) || isNumeric(after);
    }

    private static boolean isNumeric(String operator) {
        return !operator.equals("<>")
                && !operator.contains("->")
                && operator.chars().anyMatch(c -> NUMERIC_OPERATORS.indexOf(c) >= 0);
    }

    /** The operator that stands next to token {@code at} in {@code direction}, or nothing. */
    private static String symbols(String sql, List<Token> tokens, int at, int direction) {
        StringBuilder operator = new StringBuilder();
        for (int i = at + direction; i >= 0 && i < tokens.size(); i += direction) {
            String text = tokens.get(i).text(sql);
            if (tokens.get(i).kind() != Token.Kind.SYMBOL || "()[]{},".contains(text)) {
                break;
            }
            operator.insert(direction < 0 ? 0 : operator.length(), text);
        }
        return operator.toString();
    }
}
