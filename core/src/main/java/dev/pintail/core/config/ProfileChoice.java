package dev.pintail.core.config;

import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a profile's name and some typed targets come to. A named profile applies whole. The default one keeps its
 * connection to itself when another database is typed, so that its host and password never go with another's address.
 */
public final class ProfileChoice {
    private final Adapters adapters;
    private final List<String> targets = new ArrayList<>();
    private @Nullable ProfileValues settings;
    private @Nullable ProfileValues connection;
    private @Nullable Adapter adapter;
    private String name = "";
    private boolean marked;

    private ProfileChoice(Adapters adapters) {
        this.adapters = adapters;
    }

    /** The targets alone, with no config read. */
    public static ProfileChoice none(Adapters adapters, List<String> targets) {
        ProfileChoice choice = new ProfileChoice(adapters);
        choice.targets.addAll(targets);
        return choice;
    }

    /** One target, which may name a profile, without the default profile. Empty is no target. */
    public static ProfileChoice ofTarget(Config config, Adapters adapters, String target, Consumer<String> notes)
            throws ConfigException {
        return of(config, adapters, Profile.NONE, target.isEmpty() ? List.of() : List.of(target), null, notes);
    }

    /**
     * Chooses the profile.
     *
     * @param named as after {@code -P}; absent for the default profile
     * @param typedAdapter the adapter that a flag has chosen
     */
    public static ProfileChoice of(
            Config config,
            Adapters adapters,
            @Nullable String named,
            List<String> typed,
            @Nullable String typedAdapter,
            Consumer<String> notes)
            throws ConfigException {
        ProfileChoice choice = none(adapters, typed);
        boolean wanted = named != null && !named.equals(Profile.NONE);
        Profile profile = named != null && wanted ? config.profile(named).orElse(null) : null;
        if (wanted && profile == null) {
            choice.targets.add(0, AdbcProfiles.SCHEME + named);
        }
        Profile targeted = choice.profileOfTarget(config);
        if (profile == null && targeted == null && !Profile.NONE.equals(named)) {
            Profile usual = config.defaultProfile().orElse(null);
            if (usual != null) {
                choice.useDefault(choice.open(usual, config, notes), typedAdapter);
            }
            return choice;
        }
        if (targeted != null) {
            ProfileValues values = choice.open(targeted, config, notes);
            choice.targets.remove(0);
            choice.targets.addAll(0, values.targets());
            choice.use(values);
            choice.settings = profile == null ? values : choice.open(profile, config, notes);
        } else if (profile != null) {
            ProfileValues values = choice.open(profile, config, notes);
            choice.settings = values;
            choice.use(values);
            choice.name = typed.isEmpty()
                            || profile.setting(ProfileKey.CONN_STR.key()).isEmpty()
                    ? choice.name
                    : "";
        }
        return choice;
    }

    /** The config's profile that the first target names. One of ADBC's stays a target. */
    private @Nullable Profile profileOfTarget(Config config) throws ConfigException {
        if (targets.isEmpty() || !targets.get(0).startsWith(AdbcProfiles.SCHEME)) {
            return null;
        }
        name = targets.get(0).substring(AdbcProfiles.SCHEME.length());
        Profile profile = config.profile(name).orElse(null);
        if (profile == null) {
            AdbcProfiles.requireListed(name, config);
        }
        return profile;
    }

    private ProfileValues open(Profile profile, Config config, Consumer<String> notes) throws ConfigException {
        ProfileValues values = new ProfileValues(profile, adapters, config.surroundings(), notes);
        values.requireKnownKeys();
        return values;
    }

    private void use(ProfileValues values) throws ConfigException {
        connection = values;
        adapter = values.namedAdapter().orElse(null);
        name = values.profile().name();
        marked = true;
        if (targets.isEmpty()) {
            targets.addAll(values.targets());
        }
    }

    private void useDefault(ProfileValues values, @Nullable String typedAdapter) throws ConfigException {
        settings = values;
        boolean hasTarget = values.profile().setting(ProfileKey.CONN_STR.key()).isPresent();
        if (!hasTarget && values.namedAdapter().isEmpty()) {
            connection = values;
            marked = true;
            return;
        }
        if (!targets.isEmpty() && targets.get(0).matches("(?s).*://.*|jdbc:.*|.*\\bhost(addr)?=.*")) {
            return;
        }
        Adapter own = targets.isEmpty()
                ? values.ownAdapter().orElse(null)
                : values.adapterIfKnown().orElse(null);
        if (typedAdapter != null && (own == null || !own.name().equalsIgnoreCase(typedAdapter))) {
            return;
        }
        if (targets.isEmpty()) {
            use(values);
        } else if (own != null && (typedAdapter != null || suits(own))) {
            connection = values;
            adapter = own;
            marked = !hasTarget;
        }
    }

    /** A new {@code .db} file, and one that nobody recognises, is for whichever adapter the user prefers. */
    private boolean suits(Adapter preferred) {
        String first = targets.get(0);
        Adapter opener = adapters.recognizing(targets).orElse(preferred);
        return opener.name().equals(preferred.name())
                || ((first.isEmpty() || first.endsWith(".db")) && !new File(first).exists());
    }

    /** The profile whose keys stand for the flags that were not typed. */
    public Optional<ProfileValues> settings() {
        return Optional.ofNullable(settings);
    }

    public List<String> targets() {
        return List.copyOf(targets);
    }

    /** The adapter that the profile asks for; absent if it follows from the targets. */
    public Optional<Adapter> adapter() {
        return Optional.ofNullable(adapter);
    }

    /** The profile whose database is opened, or empty. */
    public String name() {
        return name;
    }

    /** As {@code 0xRRGGBB}. */
    public OptionalInt warningColor() throws ConfigException {
        return marked && connection != null
                ? ValueForm.color(connection.text(ProfileKey.WARNING_COLOR).orElse(""))
                : OptionalInt.empty();
    }

    public boolean guarded() throws ConfigException {
        return !marked || connection == null || connection.isSet(ProfileKey.GUARD, true);
    }

    boolean readOnly() throws ConfigException {
        return (settings != null && settings.isSet(ProfileKey.READ_ONLY, false))
                || (connection != null && connection.isSet(ProfileKey.READ_ONLY, false));
    }

    /** The targets with the profile's values for that adapter's options, but for the options of these names. */
    public ConnectRequest request(Adapter opener, Set<String> overridden) throws ConfigException {
        ConnectRequest request =
                ConnectRequest.of(targets).withReadOnly(readOnly()).withPluginJars(adapters.pluginJars());
        return connection == null ? request : connection.withOptions(request, opener, overridden);
    }

    /** What is opened when no flag says otherwise. */
    public ConnectionPlan plan() throws ConfigException, DatabaseException {
        Adapter opener = adapter != null ? adapter : adapters.forTargets(targets);
        return new ConnectionPlan(opener, request(opener, Set.of()));
    }
}
