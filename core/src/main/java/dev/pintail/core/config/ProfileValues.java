package dev.pintail.core.config;

import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.OptionValues;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A profile put to use. A value is substituted and checked when it is asked for, so one that is overridden cannot fail. */
public final class ProfileValues {
    private static final Set<ProfileKey> PATHS =
            Set.of(ProfileKey.CONN_STR, ProfileKey.OUTPUT, ProfileKey.FILE, ProfileKey.SHOW_FILES);

    private final Profile profile;
    private final Adapters adapters;
    private final Surroundings surroundings;
    private final Consumer<String> notes;
    private final Map<String, List<String>> resolved = new HashMap<>();

    public ProfileValues(Profile profile, Adapters adapters, Surroundings surroundings, Consumer<String> notes) {
        this.profile = profile;
        this.adapters = adapters;
        this.surroundings = surroundings;
        this.notes = notes;
    }

    public Profile profile() {
        return profile;
    }

    public Optional<Origin> origin(ProfileKey key) {
        return profile.setting(key.key()).map(Setting::origin);
    }

    /** None if the key is absent, or is an empty string where that means nothing. */
    public List<String> all(ProfileKey key) throws ConfigException {
        Setting setting = profile.setting(key.key()).orElse(null);
        if (setting == null) {
            return List.of();
        }
        if (key.form() != ValueForm.TEXTS && setting.value() instanceof List) {
            throw new ConfigException(setting.origin(), "takes " + key.form().expected() + ", not an array");
        }
        List<String> values = new ArrayList<>(values(setting));
        if (key != ProfileKey.NULL_STRING && values.equals(List.of(""))) {
            return List.of();
        }
        if (PATHS.contains(key)) {
            values.replaceAll(surroundings::expand);
        }
        for (String value : values) {
            if (!key.form().accepts(value)) {
                throw new ConfigException(
                        setting.origin(), "takes " + key.form().expected() + ", not '" + setting.shown(adapters) + "'");
            }
        }
        return values;
    }

    Optional<String> text(ProfileKey key) throws ConfigException {
        return all(key).stream().findFirst();
    }

    boolean isSet(ProfileKey key, boolean otherwise) throws ConfigException {
        return text(key).map(Boolean::parseBoolean).orElse(otherwise);
    }

    List<String> targets() throws ConfigException {
        return all(ProfileKey.CONN_STR);
    }

    /** The adapter that the profile names, or that one of its options implies. */
    Optional<Adapter> namedAdapter() throws ConfigException {
        String name = text(ProfileKey.ADAPTER).orElse(null);
        for (Adapter adapter : adapters.all()) {
            if (name == null ? impliesAdapter(adapter) : adapter.name().equalsIgnoreCase(name)) {
                return Optional.of(adapter);
            }
        }
        if (name == null) {
            return Optional.empty();
        }
        List<String> names = adapters.all().stream().map(Adapter::name).sorted().toList();
        throw new ConfigException(
                origin(ProfileKey.ADAPTER).orElseThrow(),
                "there is no adapter named '" + name + "'"
                        + Spelling.suggest(name, names, "; installed: " + String.join(", ", names)));
    }

    private boolean impliesAdapter(Adapter adapter) {
        return adapter.options().stream()
                .anyMatch(option -> option.impliesAdapter()
                        && profile.setting(ProfileKey.of(adapter, option)).isPresent());
    }

    /** The adapter that the profile names, or else the one that opens its targets. */
    Optional<Adapter> ownAdapter() throws ConfigException {
        Optional<Adapter> named = namedAdapter();
        return named.isPresent() || targets().isEmpty() ? named : adapters.recognizing(targets());
    }

    /** Like {@link #ownAdapter}, but a fault in the profile's own targets is left to whoever uses them. */
    public Optional<Adapter> adapterIfKnown() {
        try {
            return ownAdapter();
        } catch (ConfigException reportedWhenAskedFor) {
            return Optional.empty();
        }
    }

    private List<Adapter> possibleAdapters() {
        return adapterIfKnown().map(List::of).orElse(adapters.all());
    }

    /** Refuses a key that is neither Pintail's nor an option of the profile's adapter. */
    void requireKnownKeys() throws ConfigException {
        List<Adapter> possible = possibleAdapters();
        for (Setting setting : profile.settings()) {
            requireKnown(setting, possible);
        }
    }

    private void requireKnown(Setting setting, List<Adapter> possible) throws ConfigException {
        List<String> known = new ArrayList<>();
        for (ProfileKey key : ProfileKey.values()) {
            known.add(key.key());
        }
        for (Adapter adapter : possible) {
            known.addAll(optionsOf(adapter).keySet());
        }
        if (known.contains(setting.key())) {
            return;
        }
        if (setting.key().startsWith("ssh_")) {
            throw new ConfigException(
                    setting.origin(),
                    "Pintail opens no SSH tunnels; start one with ssh -L, and connect to its local port");
        }
        List<String> owners = adapters.all().stream()
                .filter(adapter -> optionsOf(adapter).containsKey(setting.key()))
                .map(Adapter::name)
                .toList();
        throw new ConfigException(
                setting.origin(),
                owners.isEmpty()
                        ? "unknown key" + Spelling.suggest(setting.key(), known, "")
                        : "is an option of the " + String.join(" or ", owners) + " adapter, not of "
                                + possible.get(0).name());
    }

    /** By key, long aliases included. */
    public static Map<String, Option> optionsOf(Adapter adapter) {
        Map<String, Option> options = new LinkedHashMap<>();
        for (Option option : adapter.options()) {
            options.put(ProfileKey.of(adapter, option), option);
            for (String alias : option.aliases()) {
                if (alias.startsWith("--")
                        && ProfileKey.named(Setting.keyOf(alias)).isEmpty()) {
                    options.putIfAbsent(Setting.keyOf(alias), option);
                }
            }
        }
        return options;
    }

    /** The request with the profile's values for the adapter's options, but for the options of these names. */
    ConnectRequest withOptions(ConnectRequest request, Adapter adapter, Set<String> overridden) throws ConfigException {
        ConnectRequest applied = request;
        for (Setting setting : profile.settings()) {
            applied = withOption(applied, adapter, setting, overridden);
        }
        return applied;
    }

    private ConnectRequest withOption(ConnectRequest request, Adapter adapter, Setting setting, Set<String> overridden)
            throws ConfigException {
        Option option = optionsOf(adapter).get(setting.key());
        if (option == null || overridden.contains(option.name())) {
            return request;
        }
        List<String> values = values(setting);
        if (values.equals(List.of("")) && option.kind() != Option.Kind.LIST) {
            return request;
        }
        try {
            return new OptionValues(adapter, name -> "").applyTo(request, Map.of(option.name(), values));
        } catch (DatabaseException e) {
            throw new ConfigException(setting.origin(), e.getMessage().strip());
        }
    }

    /** The adapter's name and the targets, without secrets and with variables as written. */
    public String summary() {
        List<String> words = new ArrayList<>();
        adapterIfKnown().ifPresent(adapter -> words.add(adapter.name()));
        for (String key : List.of(ProfileKey.CONN_STR.key(), "host", "dbname")) {
            Object shown =
                    profile.setting(key).map(setting -> setting.shown(adapters)).orElse(List.of());
            for (Object one : shown instanceof List<?> list ? list : List.of(shown)) {
                words.add(one.toString());
            }
        }
        words.removeIf(String::isEmpty);
        return String.join(" · ", words);
    }

    /** Everything that is wrong with the profile itself, in the order written. */
    public List<ConfigException> problems() {
        List<Adapter> possible = possibleAdapters();
        List<ConfigException> problems = new ArrayList<>();
        for (Setting setting : profile.settings()) {
            try {
                check(setting, possible);
            } catch (ConfigException e) {
                problems.add(e);
            }
        }
        return problems;
    }

    private void check(Setting setting, List<Adapter> possible) throws ConfigException {
        requireKnown(setting, possible);
        ProfileKey key = ProfileKey.named(setting.key()).orElse(null);
        if (key == ProfileKey.ADAPTER) {
            namedAdapter();
        } else if (key != null) {
            all(key);
        }
        for (Adapter adapter : possible) {
            withOption(ConnectRequest.of(List.of()), adapter, setting, Set.of());
        }
    }

    private List<String> values(Setting setting) throws ConfigException {
        List<String> known = resolved.get(setting.key());
        if (known != null) {
            return known;
        }
        List<String> values = new ArrayList<>();
        for (String text : setting.texts()) {
            String value = Variables.substitute(text, setting.origin(), surroundings.environment(), notes);
            if (profile.file().merelyFound() && !value.isEmpty()) {
                requireAllowed(setting, value);
            }
            values.add(value);
        }
        resolved.put(setting.key(), values);
        return values;
    }

    private void requireAllowed(Setting setting, String value) throws ConfigException {
        Optional<String> deed = new FoundFileRules(surroundings.resolve("")).breach(setting.key(), value);
        if (deed.isPresent() && !new Trust(surroundings).covers(profile.file())) {
            throw new ConfigException(
                    setting.origin(),
                    "a config file found in the working directory may not " + deed.get()
                            + ". If you trust it, run 'pintail config trust', or name it with --config-path");
        }
    }
}
