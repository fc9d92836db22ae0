package dev.pintail.core.connect;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Checks named values against an adapter's options and puts them into a request, whether they were flags or config keys.
 *
 * @param spelling how the user wrote the option of this name, for messages
 */
public record OptionValues(Adapter adapter, UnaryOperator<String> spelling) {
    /** In a name, {@code -} and {@code _} are the same. A value replaces any that the request has for its option. */
    public ConnectRequest applyTo(ConnectRequest request, Map<String, List<String>> values) throws DatabaseException {
        ConnectRequest applied = request;
        for (Map.Entry<String, List<String>> entry : values.entrySet()) {
            Option option = named(entry.getKey());
            if (option.kind() != Option.Kind.LIST && entry.getValue().size() != 1) {
                throw usage(spelling.apply(entry.getKey()) + " takes one value");
            }
            List<String> checked = new ArrayList<>();
            for (String value : entry.getValue()) {
                checked.add(checked(option, entry.getKey(), value));
            }
            applied = applied.withOption(option.name(), checked);
        }
        return applied;
    }

    private Option named(String name) throws DatabaseException {
        Option similar = null;
        for (Option option : adapter.options()) {
            if (option.name().equals(name)) {
                return option;
            }
            similar = option.name().replace('_', '-').equals(name.replace('_', '-')) ? option : similar;
        }
        if (similar == null) {
            throw usage("the " + adapter.name() + " adapter has no option " + spelling.apply(name));
        }
        return similar;
    }

    private String checked(Option option, String name, String value) throws DatabaseException {
        List<String> allowed = option.kind() == Option.Kind.FLAG ? List.of("true", "false") : option.choices();
        for (String choice : allowed) {
            if (choice.toLowerCase(Locale.ROOT).equals(value.toLowerCase(Locale.ROOT))) {
                return choice;
            }
        }
        if (!allowed.isEmpty()) {
            throw usage(spelling.apply(name) + " takes one of " + String.join(", ", allowed)
                    + (option.isSecret() ? "" : ", not '" + value + "'"));
        }
        if (option.kind() == Option.Kind.PATH && (value.isEmpty() || value.indexOf('\0') >= 0)) {
            throw usage(spelling.apply(name) + " takes a path");
        }
        return value;
    }

    private static DatabaseException usage(String message) {
        return new DatabaseException(DatabaseException.Kind.USAGE, message);
    }
}
