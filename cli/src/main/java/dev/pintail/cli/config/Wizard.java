package dev.pintail.cli.config;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.config.Setting;
import dev.pintail.core.config.Spelling;
import dev.pintail.core.config.ValueForm;
import dev.pintail.core.connect.Adapters;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.command.Keymaps;
import dev.pintail.ide.theme.Themes;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.Option;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/** Asks for a profile on stderr, a line at a time. Nothing is written before the last answer. */
public final class Wizard {
    private static final String CLEAR = "-";

    private final Adapters adapters;
    private final Console console;
    private final ParseResult parsed;
    private final BufferedReader answers;

    /** Says what is wrong with an answer. */
    private interface Check {
        Optional<String> problem(String answer);
    }

    public Wizard(Adapters adapters, Console console, ParseResult parsed) {
        this.adapters = adapters;
        this.console = console;
        this.parsed = parsed;
        this.answers = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
    }

    public ExitCode run() throws CommandFailure, ConfigException, IOException {
        Config config = ProfileDraft.configFor(parsed, console);
        say("Enter keeps the value in brackets, and " + CLEAR + " removes it. Ctrl+C saves nothing.");
        if (!config.profiles().isEmpty()) {
            say("Profiles: " + String.join(", ", config.profiles().keySet()));
        }
        String usual = Flags.text(parsed, ProfileFlags.PROFILE).orElse("default");
        String name = ask(
                "Name of the profile",
                usual,
                answer -> answer.equals(Profile.NONE) ? Optional.of("None stands for no profile.") : Optional.empty());
        ProfileDraft draft = new ProfileDraft(config, adapters, name.isEmpty() ? usual : name);
        askAdapter(
                draft,
                askKey(
                        draft,
                        ProfileKey.CONN_STR,
                        "Database file or URI (empty for DuckDB in memory)",
                        answer -> Optional.empty()));
        askSwitch(draft, ProfileKey.READ_ONLY, "Open it read-only?");
        askKey(
                draft,
                ProfileKey.WARNING_COLOR,
                "Warning colour, such as red for production",
                answer -> problem(ValueForm.COLOR, answer));
        askKey(draft, ProfileKey.LIMIT, "Rows to fetch (empty for all)", answer -> problem(ValueForm.ROWS, answer));
        askKey(draft, ProfileKey.THEME, "Theme (? lists them)", answer -> among(answer, Themes.names()));
        Set<String> keymaps = new LinkedHashSet<>(List.of(Keymaps.DEFAULT, Keymaps.VIM));
        keymaps.addAll(config.keymaps().keySet());
        askKey(
                draft,
                ProfileKey.KEYMAP_NAME,
                "Keymaps, with commas between (" + String.join(", ", keymaps) + ")",
                answer -> split(answer).stream()
                        .flatMap(one -> among(one, keymaps).stream())
                        .findFirst());
        Optional<Setting> chosen = config.defaultSetting();
        if (!chosen.map(Setting::value).equals(Optional.of(draft.name))
                && askYes("Use it when no profile is named?", chosen.isEmpty())) {
            draft.makeDefault();
        }
        draft.save(console);
        return ExitCode.SUCCESS;
    }

    /** Options of the adapter that the profile had before go, unless the new one has them too. */
    private void askAdapter(ProfileDraft draft, List<String> targets) throws CommandFailure, IOException {
        List<String> names = adapters.all().stream().map(Adapter::name).toList();
        Optional<String> guessed = adapters.recognizing(targets).map(Adapter::name);
        Optional<String> written = draft.before(ProfileKey.ADAPTER.key())
                .map(setting -> setting.value().toString().toLowerCase(Locale.ROOT));
        boolean moved = !targets.equals(
                draft.before(ProfileKey.CONN_STR.key()).map(Setting::texts).orElse(List.of()));
        if (moved && guessed.isEmpty()) {
            say("  That is no file that Pintail knows and no URI, so choose the adapter that opens it.");
        }
        String usual = (moved ? guessed.or(() -> written) : written.or(() -> guessed))
                .filter(names::contains)
                .orElse(names.get(0));
        String typed = ask("Adapter (" + String.join(", ", names) + ")", usual, answer -> among(answer, names));
        Adapter adapter = adapters.all().get(names.indexOf(names.contains(typed) ? typed : usual));
        draft.set(ProfileKey.ADAPTER, List.of(adapter.name()));
        Map<String, Option> options = ProfileValues.optionsOf(adapter);
        for (Setting setting : draft.before()) {
            if (ProfileKey.named(setting.key()).isEmpty() && !options.containsKey(setting.key())) {
                say("Leaving out " + setting.key() + ", which the " + adapter.name() + " adapter does not have.");
                draft.remove(setting.key());
            }
        }
        while (!options.isEmpty()) {
            Option option = options.get(ask(
                    "An option of " + adapter.name() + " to set (? lists them, Enter goes on)",
                    "",
                    answer -> among(answer, options.keySet())));
            if (option == null) {
                return;
            }
            askOption(draft, adapter, option);
        }
    }

    private void askOption(ProfileDraft draft, Adapter adapter, Option option) throws CommandFailure, IOException {
        String key = ProfileKey.of(adapter, option);
        say("  " + option.description());
        List<String> choices = option.kind() == Option.Kind.FLAG ? List.of("true", "false") : option.choices();
        String answer;
        if (option.isSecret() && console.inIsTerminal()) {
            answer = console.askSecret("  " + key + " (not shown; ${NAME} reads a variable)")
                    .orElse("");
        } else {
            String form = option.kind() == Option.Kind.LIST
                    ? ", with commas between"
                    : choices.isEmpty() ? "" : " (" + String.join(", ", choices) + ")";
            answer = ask(
                    "  " + key + form,
                    shown(draft, key),
                    typed -> choices.isEmpty() ? Optional.empty() : among(typed, choices));
        }
        if (answer.equals(CLEAR)) {
            draft.remove(key);
        } else if (!answer.isEmpty()) {
            draft.set(adapter, option, option.kind() == Option.Kind.LIST ? split(answer) : List.of(answer));
        }
    }

    /** Returns the key's values as they now are. */
    private List<String> askKey(ProfileDraft draft, ProfileKey key, String question, Check check)
            throws CommandFailure, IOException {
        String answer = ask(question, shown(draft, key.key()), check);
        if (answer.equals(CLEAR)) {
            draft.remove(key.key());
            return List.of();
        }
        if (answer.isEmpty()) {
            return draft.before(key.key()).map(Setting::texts).orElse(List.of());
        }
        List<String> values = key == ProfileKey.KEYMAP_NAME ? split(answer) : List.of(answer);
        draft.set(key, values);
        return values;
    }

    private void askSwitch(ProfileDraft draft, ProfileKey key, String question) throws CommandFailure, IOException {
        boolean before = Boolean.parseBoolean(shown(draft, key.key()));
        boolean now = askYes(question, before);
        if (now != before) {
            draft.set(key, List.of(String.valueOf(now)));
        }
    }

    private boolean askYes(String question, boolean usual) throws CommandFailure, IOException {
        String answer = ask(
                question,
                usual ? "yes" : "no",
                typed -> typed.matches("(?i)y(es)?|no?") ? Optional.empty() : Optional.of("Answer yes or no."));
        return answer.isEmpty() ? usual : answer.regionMatches(true, 0, "y", 0, 1);
    }

    /** Asks until the answer is empty, {@link #CLEAR} or without a problem. */
    private String ask(String question, String kept, Check check) throws CommandFailure, IOException {
        while (true) {
            console.draw(TerminalText.escape(question + (kept.isEmpty() ? "" : " [" + kept + "]")) + ": ");
            String line = answers.readLine();
            if (line == null || !console.inIsTerminal()) {
                console.draw("\n");
            }
            if (line == null) {
                throw CommandFailure.usage("the answers ended early, and nothing was saved");
            }
            String answer = line.strip();
            Optional<String> problem =
                    answer.isEmpty() || answer.equals(CLEAR) ? Optional.empty() : check.problem(answer);
            if (problem.isEmpty()) {
                return answer;
            }
            say("  " + problem.get());
        }
    }

    private String shown(ProfileDraft draft, String key) {
        Object value = draft.before(key).map(setting -> setting.shown(adapters)).orElse("");
        return value instanceof List<?> list
                ? list.stream().map(Object::toString).collect(Collectors.joining(", "))
                : value.toString();
    }

    private static Optional<String> among(String answer, Collection<String> names) {
        return names.contains(answer)
                ? Optional.empty()
                : Optional.of(Spelling.nearest(answer, names)
                        .map(near -> "Did you mean " + near + "?")
                        .orElse("One of: " + String.join(", ", names)));
    }

    private static Optional<String> problem(ValueForm form, String answer) {
        return form.accepts(answer) ? Optional.empty() : Optional.of("It takes " + form.expected() + ".");
    }

    private static List<String> split(String answer) {
        return Stream.of(answer.split(",", -1)).map(String::strip).toList();
    }

    private void say(String words) {
        console.report(TerminalText.escape(words));
    }
}
