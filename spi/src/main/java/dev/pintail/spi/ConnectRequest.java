package dev.pintail.spi;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** What the user asked an adapter to open. Immutable. It may hold secrets, so it has no {@code toString}. */
public final class ConnectRequest {
    private final List<String> targets;
    private final Map<String, List<String>> values = new HashMap<>();
    private boolean readOnly;
    private boolean interactive;
    private boolean mayCreate = true;
    private Consumer<String> notes = note -> {};
    private Function<String, Optional<String>> secretPrompt = question -> Optional.empty();
    private List<Path> pluginJars = List.of();
    private @Nullable BufferAllocator allocator;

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
        copy.secretPrompt = secretPrompt;
        copy.pluginJars = pluginJars;
        copy.allocator = allocator;
        change.accept(copy);
        return copy;
    }

    /** This request with {@link #readOnly} set. */
    public ConnectRequest withReadOnly(boolean value) {
        return with(copy -> copy.readOnly = value);
    }

    /** This request with {@link #interactive} set. */
    public ConnectRequest withInteractive(boolean value) {
        return with(copy -> copy.interactive = value);
    }

    /** This request with {@link #mayCreate} set. */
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

    /** This request with someone to answer {@link #askSecret}. */
    public ConnectRequest withSecretPrompt(Function<String, Optional<String>> prompt) {
        return with(copy -> copy.secretPrompt = prompt);
    }

    /** This request with these {@link #pluginJars}. */
    public ConnectRequest withPluginJars(List<Path> jars) {
        return with(copy -> copy.pluginJars = List.copyOf(jars));
    }

    /** This request with an {@link #allocator}, which stays the caller's. */
    public ConnectRequest withAllocator(BufferAllocator value) {
        return with(copy -> copy.allocator = value);
    }

    /** Where the connection's Arrow memory comes from. Every request that reaches {@link Adapter#connect} has one. */
    public BufferAllocator allocator() {
        if (allocator == null) {
            throw new IllegalStateException("the request has no allocator; add one with withAllocator");
        }
        return allocator;
    }

    /** Every jar in the user's plug-in folders, in the order of the search, whether or not it holds an adapter. */
    public List<Path> pluginJars() {
        return pluginJars;
    }

    /** The connection strings as typed; possibly none. */
    public List<String> targets() {
        return targets;
    }

    /** Whether the database itself must refuse writes. An adapter that cannot arrange that refuses to connect. */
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

    /** Every value given for the option, in order. */
    public List<String> list(Option option) {
        List<String> given = values.getOrDefault(option.name(), List.of());
        return option.kind() == Option.Kind.PATH
                ? given.stream().map(HomeFolder::expand).toList()
                : given;
    }

    /** The last value given for the option. */
    public Optional<String> text(Option option) {
        List<String> given = list(option);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
    }

    /** Whether an option of the kind {@link Option.Kind#FLAG} is on. */
    public boolean flag(Option option) {
        return Boolean.parseBoolean(text(option).orElse("false"));
    }

    /**
     * Asks the user for a password or the like, and waits. Ask only while {@link Adapter#connect} runs, once the database
     * has shown that it wants one, and keep the answer for reconnecting. Pintail hides it in every message.
     *
     * @param question such as {@code Password for user ann}, without a colon
     * @return absent if nobody can answer, or the user declines
     */
    public Optional<String> askSecret(String question) {
        return secretPrompt.apply(question);
    }

    /** Tells the user something that is not an error, at any time while the connection lives. */
    public void note(String message) {
        notes.accept(message);
    }
}
