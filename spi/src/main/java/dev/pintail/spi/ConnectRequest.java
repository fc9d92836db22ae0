package dev.pintail.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What the user asked an adapter to open. Immutable. It may hold secrets, so it has no {@code toString}. */
public final class ConnectRequest {
    private final List<String> targets;
    private final boolean readOnly;
    private final boolean interactive;
    private final Map<String, List<String>> values;
    private final Consumer<String> notes;

    private ConnectRequest(
            List<String> targets,
            boolean readOnly,
            boolean interactive,
            Map<String, List<String>> values,
            Consumer<String> notes) {
        this.targets = targets;
        this.readOnly = readOnly;
        this.interactive = interactive;
        this.values = values;
        this.notes = notes;
    }

    /** A request for these connection strings, writable and with no options. */
    public static ConnectRequest of(List<String> targets) {
        return new ConnectRequest(List.copyOf(targets), false, false, Map.of(), note -> {});
    }

    public ConnectRequest withReadOnly(boolean readOnly) {
        return new ConnectRequest(targets, readOnly, interactive, values, notes);
    }

    public ConnectRequest withInteractive(boolean interactive) {
        return new ConnectRequest(targets, readOnly, interactive, values, notes);
    }

    /** This request with the named option set. A flag's value is {@code true} or {@code false}. */
    public ConnectRequest withOption(String name, List<String> given) {
        Map<String, List<String>> more = new HashMap<>(values);
        more.put(name, List.copyOf(given));
        return new ConnectRequest(targets, readOnly, interactive, more, notes);
    }

    /** This request with a receiver for {@link #note}, which any thread may call. */
    public ConnectRequest withNotes(Consumer<String> receiver) {
        return new ConnectRequest(targets, readOnly, interactive, values, receiver);
    }

    /** The connection strings as typed; possibly none. */
    public List<String> targets() {
        return targets;
    }

    /** If true, the database itself must refuse writes. An adapter that cannot arrange that refuses to connect. */
    public boolean readOnly() {
        return readOnly;
    }

    /** Whether someone is watching. In a script, a connection that goes as planned gives no notes. */
    public boolean interactive() {
        return interactive;
    }

    public List<String> list(Option option) {
        return values.getOrDefault(option.name(), List.of());
    }

    /** The last value given for the option. */
    public Optional<String> text(Option option) {
        List<String> given = list(option);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
    }

    public boolean flag(Option option) {
        return Boolean.parseBoolean(text(option).orElse("false"));
    }

    /** Tells the user something that is not an error, at any time while the connection lives. */
    public void note(String message) {
        notes.accept(message);
    }
}
