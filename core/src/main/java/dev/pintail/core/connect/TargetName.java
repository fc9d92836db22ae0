package dev.pintail.core.connect;

import dev.pintail.spi.Option;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few words by which a user knows a database: its file's name, or {@code database@host}. */
final class TargetName {
    private static final Pattern ADDRESS = Pattern.compile("://(?:[^/]*@)?([^/?;]*)/?([^?;]*)");

    private TargetName() {}

    static String of(ConnectionPlan plan) {
        List<String> targets = plan.request().targets();

        String first = targets.isEmpty() ? "" : Secrets.hideInTarget(targets.get(0));
        Matcher address = ADDRESS.matcher(first);
        boolean isAddress = address.find();
        String host = setting(plan, first, "host").orElse(isAddress ? address.group(1) : "");
        String database = setting(plan, first, "dbname").orElse(isAddress ? address.group(2) : "");
        String name = database.isEmpty() || host.isEmpty() ? database + host : database + "@" + host;
        if (name.isEmpty() && option(plan, "host").isPresent()) {
            return "default";
        } else if (name.isEmpty()) {
            name = first.substring(Math.max(first.lastIndexOf('/'), first.lastIndexOf('\\')) + 1);
        }
        return (name.isEmpty() ? "memory" : Secrets.hideInTarget(name))
                + (targets.size() > 1 ? " +" + (targets.size() - 1) : "");
    }

    /** An option comes before a {@code key=value} in the target. */
    private static Optional<String> setting(ConnectionPlan plan, String target, String key) {
        Matcher pair = Pattern.compile("(?:^|[ ?&])" + key + " *= *([^ &]+)").matcher(target);
        return option(plan, key)
                .flatMap(plan.request()::text)
                .or(() -> pair.find() ? Optional.of(pair.group(1)) : Optional.empty());
    }

    private static Optional<Option> option(ConnectionPlan plan, String name) {
        return plan.adapter().options().stream()
                .filter(option -> option.name().equals(name))
                .findFirst();
    }
}
