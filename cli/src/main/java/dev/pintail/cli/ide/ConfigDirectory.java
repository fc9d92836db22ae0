package dev.pintail.cli.ide;

import dev.pintail.adbc.InstalledProfile;
import dev.pintail.adbc.Profile;
import dev.pintail.core.config.AdbcProfiles;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.ProfileChoice;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.Secrets;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The config's profiles and ADBC's, as the files are when asked. */
record ConfigDirectory(Config start, Adapters adapters) implements Directory {
    @Override
    public List<Profile> profiles() throws DatabaseException {
        Config config = start.again();
        Map<String, Profile> all = new LinkedHashMap<>();
        try {
            config.profiles()
                    .forEach((name, profile) -> all.put(
                            name,
                            new Profile(
                                    name,
                                    new ProfileValues(profile, adapters, config.surroundings(), note -> {})
                                            .summary())));
        } catch (ConfigException e) {
            throw refusal(e);
        }
        for (InstalledProfile profile : AdbcProfiles.all(config.surroundings(), note -> {})) {
            all.putIfAbsent(
                    profile.name(),
                    new Profile(profile.name(), "ADBC" + (profile.driver() == null ? "" : " · " + profile.driver())));
        }
        return List.copyOf(all.values());
    }

    @Override
    public Destination find(String target) throws DatabaseException {
        try {
            ProfileChoice choice = ProfileChoice.ofTarget(
                    start.again(), adapters, start.surroundings().expand(target), note -> {});
            return destination(choice.plan(), choice);
        } catch (ConfigException e) {
            throw refusal(e);
        }
    }

    static Destination destination(ConnectionPlan plan, ProfileChoice choice) throws ConfigException {
        return new Destination(
                new ConnectionPlan(plan.adapter(), plan.request().withInteractive(true)),
                choice.name(),
                choice.warningColor(),
                choice.guarded());
    }

    private static DatabaseException refusal(ConfigException cause) {
        return new DatabaseException(DatabaseException.Kind.USAGE, Secrets.NONE.redact(cause.getMessage()));
    }
}
