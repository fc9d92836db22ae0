package dev.pintail.cli.config;

import dev.pintail.cli.ide.IdeFlags;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Contents;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.connect.Adapters;
import dev.pintail.ide.command.Keymaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds everything that is wrong with the config files, also in profiles that a better file hides. */
record Validation(Config config, Adapters adapters) {
    List<ConfigException> problems() {
        List<ConfigException> problems = new ArrayList<>();
        for (Contents contents : config.contents()) {
            List<ConfigException> here = new ArrayList<>(contents.problems());
            contents.profiles().forEach(profile -> here.addAll(of(profile)));
            contents.keymaps().forEach(keymap -> here.addAll(Keymaps.problems(keymap)));
            here.sort(Comparator.comparingInt(
                    problem -> problem.origin().map(Origin::line).orElse(0)));
            problems.addAll(here);
        }
        try {
            config.defaultProfile();
        } catch (ConfigException e) {
            if (!problems.contains(e)) {
                problems.add(0, e);
            }
        }
        return problems;
    }

    List<ConfigException> of(Profile profile) {
        ProfileValues values = new ProfileValues(profile, adapters, config.surroundings(), note -> {});
        List<ConfigException> problems = new ArrayList<>(values.problems());
        for (ProfileKey key : List.of(ProfileKey.THEME, ProfileKey.KEYMAP_NAME)) {
            Origin origin = values.origin(key).orElse(null);
            try {
                if (origin != null
                        && problems.stream()
                                .noneMatch(problem -> problem.origin().equals(Optional.of(origin)))) {
                    for (String name : values.all(key)) {
                        requireName(key, name, origin);
                    }
                }
            } catch (ConfigException e) {
                problems.add(e);
            }
        }
        return problems;
    }

    private void requireName(ProfileKey key, String name, Origin origin) throws ConfigException {
        if (key == ProfileKey.THEME) {
            IdeFlags.checkedTheme(name, origin);
            return;
        }
        Set<String> users = new LinkedHashSet<>();
        config.contents().forEach(contents -> contents.keymaps().forEach(keymap -> users.add(keymap.name())));
        Keymaps.requireKnown(name, users, origin);
    }
}
