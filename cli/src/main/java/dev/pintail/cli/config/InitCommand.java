package dev.pintail.cli.config;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.ide.IdeFlags;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.ValueForm;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Option;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail config init}: saves the typed flags as a profile, or asks for one. */
public final class InitCommand implements Command {
    private static final String DEFAULT = "--default";

    private final Adapters adapters;
    private final Console console;
    private final ConnectionFlags connection;

    public InitCommand(Adapters adapters, Console console) {
        this.adapters = adapters;
        this.console = console;
        this.connection = new ConnectionFlags(adapters, console, ProfileFlags.Heed.NOTHING);
    }

    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail config init", "[-P NAME] [OPTIONS] [TARGET...]", """
                Save the targets and flags as the profile NAME, or ask for a profile if there are none.
                The profile's other keys and the file's comments stay. The long flags of 'pintail query' count too.""", """
                pintail config init
                pintail config init -P shop shop.duckdb --read-only --default
                pintail config init -P prod postgresql://ann@db/shop --password '${SHOP_PASSWORD}' --warning-color red""");
        spec.addOption(Flags.flag("Make it the default profile.", DEFAULT));
        IdeFlags.declare(spec);
        connection.declare(spec);
        for (ProfileKey key : ProfileKey.values()) {
            if (key.use() == ProfileKey.Use.QUERY || key.use() == ProfileKey.Use.PRINTING) {
                OptionSpec flag = key.form() == ValueForm.SWITCH
                        ? Flags.flag("", key.flag())
                        : Flags.repeated("TEXT", "", key.flag());
                spec.addOption(flag.toBuilder().hidden(true).build());
            }
        }
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, IOException {
        boolean bare = parsed.matchedPositionals().isEmpty()
                && parsed.matchedOptions().stream()
                        .map(OptionSpec::longestName)
                        .allMatch(List.of(ProfileFlags.PROFILE, ProfileFlags.CONFIG_PATH, "--debug")::contains);
        return bare ? new Wizard(adapters, console, parsed).run() : saveTyped(parsed, connection, adapters, console);
    }

    /** Saves each flag that is a key of a profile. */
    public static ExitCode saveTyped(ParseResult parsed, ConnectionFlags connection, Adapters adapters, Console console)
            throws CommandFailure, ConfigException {
        String name = Flags.text(parsed, ProfileFlags.PROFILE)
                .orElseThrow(() -> CommandFailure.usage("give the profile a name with -P NAME"));
        ProfileDraft draft = new ProfileDraft(ProfileDraft.configFor(parsed, console), adapters, name);
        for (ProfileKey key : ProfileKey.values()) {
            if (parsed.hasMatchedOption(key.flag())) {
                draft.set(
                        key,
                        key.form() == ValueForm.SWITCH
                                ? Flags.state(parsed, key.flag())
                                : Flags.all(parsed, key.flag()));
            }
        }
        if (!connection.choice().targets().isEmpty()) {
            draft.set(ProfileKey.CONN_STR, connection.choice().targets());
        }
        if (Flags.isSet(parsed, "--no-guard")) {
            draft.set(ProfileKey.GUARD, List.of("false"));
        }
        Map<String, List<String>> typed = connection.typedOptions(parsed);
        for (Option option : connection.adapter().options()) {
            if (typed.containsKey(option.name())) {
                draft.set(connection.adapter(), option, typed.get(option.name()));
            }
        }
        if (Flags.isSet(parsed, DEFAULT)) {
            draft.makeDefault();
        }
        draft.save(console);
        return ExitCode.SUCCESS;
    }
}
