package dev.pintail.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What the user asked an adapter to open. Immutable. It may hold secrets, so it has no {@code toString}. */
public final class ConnectRequest {
    private final List<String> targets;
    private final Map<String, List<String>> values = new HashMap<>();
    private boolean readOnly;
    private boolean interactive;
    private boolean mayCreate = true;
    private Consumer<String> notes = note -> {};

    private ConnectRequest(List<String> targets) {
        this.targets = targets;
    }

    /** A request for these connection strings, writable and with no options. */
    public static ConnectRequest of(List<String> targets) {
        return new ConnectRequest(List.copyOf(targets));
    }

    private ConnectRequest with(Consumer<ConnectRequest> change) {
        ConnectRequest copy = new ConnectRequest(targets);
        copy.values.putAll(values);
        copy.readOnly = readOnly;
        copy.interactive = interactive;
        copy.mayCreate = mayCreate;
        copy.notes = notes;
        change.accept(copy);
        return copy;
    }

    public ConnectRequest withReadOnly(boolean value) {
        return with(copy -> copy.readOnly = value);
    }

    public ConnectRequest withInteractive(boolean value) {
        return with(copy -> copy.interactive = value);
    }

    public ConnectRequest withMayCreate(boolean value) {
        return with(copy -> copy.mayCreate = value);
    }

    /** This request with the named option set. A flag's value is {@code true} or {@code false}. */
    public ConnectRequest withOption(String name, List<String> given) {
        return with(copy -> copy.values.put(name, List.copyOf(given)));
    }

    /** This request with a receiver for {@link #note}, which any thread may call. */
    public ConnectRequest withNotes(Consumer<String> receiver) {
        return with(copy -> copy.notes = receiver);
    }

    /** The connection strings as typed; possibly none. */
    public List<String> targets() {
        return targets;
    }

    /** If true, the database itself must refuse writes. An adapter that cannot arrange that refuses to connect. */
    public boolean readOnly() {
        return readOnly;
    }

    /** Whether a database file that does not exist may be created. Never so for a read-only request. */
    public boolean mayCreate() {
        return mayCreate && !readOnly;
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
