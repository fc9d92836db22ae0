package dev.pintail.duckdb;

import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses between text and number for each parameter. DuckDB converts text to whatever type stands beside it, which is
 * right except that it rounds {@code '1.5'} to meet an integer, and finds no type for {@code '1' + 1}. A number is wrong
 * beside text, where 1.10 equals '1.1'. The driver does not say which it expects, so in doubt the planner is asked.
 */
final class ParameterTypes {
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]{1,3})?");
    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]+");
    private static final Pattern PLAIN_FRACTION = Pattern.compile("-?(0|[1-9][0-9]*)\\.[0-9]+");
    private static final Set<String> TEXT_TYPES = Set.of("VARCHAR", "ENUM", "BLOB");
    private static final Pattern NUMBER_TYPE = Pattern.compile("\\w*INT(EGER)?|BIGNUM|DECIMAL|FLOAT|DOUBLE");
    private static final String NUMERIC_OPERATORS = "+-*/%^<>";
    private static final int MAX_DECIMAL_DIGITS = 38;

    private final String sql;
    private final List<Token> tokens;

    /** Where each placeholder is among the tokens. */
    private final List<Integer> places = new ArrayList<>();

    /** For a statement whose placeholders {@code $1}, {@code $2} and so on stand in that order. */
    ParameterTypes(String sql) {
        this.sql = sql;
        tokens = Lexer.tokens(sql, DuckDbDialect.INSTANCE).stream()
                .filter(token -> !token.isTrivia())
                .toList();
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.get(at).kind() == Token.Kind.PARAMETER
                    && tokens.get(at).text(sql).equals("$" + (places.size() + 1))) {
                places.add(at);
            }
        }
    }

    /** @param answer gives the one value of a query on the statement's connection, or "" if it fails */
    List<Object> choose(List<String> typed, UnaryOperator<String> answer) {
        if (typed.size() != places.size()) {
            return List.copyOf(typed);
        }
        List<Object> values = IntStream.range(0, typed.size())
                .mapToObj(i -> looksNumeric(i, typed.get(i)) ? number(typed.get(i)) : typed.get(i))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < typed.size(); i++) {
            String text = typed.get(i);
            if (values.get(i) instanceof Number
                    || (isNumber(i, text) && !WHOLE.matcher(text).matches())) {
                String expected = answer.apply(question(i, values));
                if (TEXT_TYPES.contains(expected)) {
                    values.set(i, text);
                } else if (NUMBER_TYPE.matcher(expected).matches()) {
                    values.set(i, number(text));
                }
            }
        }
        return values;
    }

    /** Before a cast, text serves every type. */
    private boolean isNumber(int parameter, String text) {
        return NUMBER.matcher(text).matches() && !operator(parameter, 1).startsWith("::");
    }

    /** The choice where the planner has none. */
    private boolean looksNumeric(int parameter, String text) {
        return isNumber(parameter, text)
                && (PLAIN_FRACTION.matcher(text).matches()
                        || isNumeric(operator(parameter, -1))
                        || isNumeric(operator(parameter, 1)));
    }

    /** As DuckDB reads a literal, a fraction with too many digits for a decimal is a double. */
    private static Object number(String text) {
        BigDecimal typed = new BigDecimal(text);
        BigDecimal exact = typed.setScale(Math.max(0, typed.scale()));
        if (Math.max(exact.precision(), exact.scale() + 1) <= MAX_DECIMAL_DIGITS) {
            return exact;
        }
        return WHOLE.matcher(text).matches() || Double.isInfinite(exact.doubleValue())
                ? text
                : (Object) exact.doubleValue();
    }

    /**
     * Asks for the type of one parameter, without running the statement. There is a plan only if every parameter has a
     * type, so the others are written out.
     */
    private String question(int parameter, List<Object> values) {
        StringBuilder alone = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < places.size(); i++) {
            Token placeholder = tokens.get(places.get(i));
            alone.append(sql, copied, placeholder.start())
                    .append(i == parameter ? " $1 " : " " + literal(values.get(i)) + " ");
            copied = placeholder.end();
        }
        return "select coalesce(regexp_extract(json_serialize_plan("
                + DuckDbDialect.literal(alone + sql.substring(copied))
                + ")::text, '\"identifier\":\"1\",\"return_type\":\\{\"id\":\"(\\w+)\"', 1), '')";
    }

    private static String literal(Object value) {
        return value instanceof String text
                ? DuckDbDialect.literal(text)
                : "(" + (value instanceof BigDecimal exact ? exact.toPlainString() : value) + ")";
    }

    private static boolean isNumeric(String operator) {
        return !operator.equals("<>")
                && !operator.contains("->")
                && operator.chars().anyMatch(c -> NUMERIC_OPERATORS.indexOf(c) >= 0);
    }

    /** The operator that stands next to a parameter in {@code direction}, or nothing. */
    private String operator(int parameter, int direction) {
        StringBuilder operator = new StringBuilder();
        for (int i = places.get(parameter) + direction; i >= 0 && i < tokens.size(); i += direction) {
            String text = tokens.get(i).text(sql);
            if (tokens.get(i).kind() != Token.Kind.SYMBOL || "()[]{},".contains(text)) {
                break;
            }
            operator.insert(direction < 0 ? 0 : operator.length(), text);
        }
        return operator.toString();
    }
}
