package dev.pintail.cli;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.complete.CompleteCommand;
import dev.pintail.cli.config.ConfigCommand;
import dev.pintail.cli.config.InitCommand;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.copy.CopyCommand;
import dev.pintail.cli.format.FormatCommand;
import dev.pintail.cli.inspect.AdaptersCommand;
import dev.pintail.cli.inspect.CatalogCommand;
import dev.pintail.cli.inspect.DescribeCommand;
import dev.pintail.cli.inspect.DriversCommand;
import dev.pintail.cli.inspect.InfoCommand;
import dev.pintail.cli.inspect.ProfilesCommand;
import dev.pintail.cli.query.QueryCommand;
import dev.pintail.core.Version;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Spelling;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.DatabaseException;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, parses its arguments, and turns whatever goes wrong into one message and an exit code. */
final class Dispatcher {
    /** In the order of the help. */
    static final List<String> COMMANDS = List.of(
            "query",
            "copy",
            "catalog",
            "describe",
            "complete",
            "format",
            "info",
            "adapters",
            "drivers",
            "profiles",
            "config");

    private static final int HELP_WIDTH = 100;

    private final Adapters adapters;
    private final Console console;

    Dispatcher(Adapters adapters, Console console) {
        this.adapters = adapters;
        this.console = console;
    }

    int run(String... args) {
        console.showStackTraces(List.of(args).contains("--debug"));
        try {
            requireDecoded(args);
            if (args.length > 0 && args[0].equals("help")) {
                String[] question = Arrays.copyOfRange(args, 1, args.length + 1);
                question[question.length - 1] = "--help";
                return run(question);
            }
            if (args.length > 1 && args[0].equals("config") && args[1].equals(ConfigCommand.INIT)) {
                return run(new InitCommand(adapters, console), Arrays.copyOfRange(args, 2, args.length))
                        .code();
            }
            Command named = args.length == 0 ? null : command(args[0]);
            return named == null
                    ? run(new IdeCommand(adapters, console), args).code()
                    : run(named, Arrays.copyOfRange(args, 1, args.length)).code();
        } catch (CommandFailure
                | ConfigException
                | DatabaseException
                | IOException
                | RuntimeException
                | VirtualMachineError
                | LinkageError e) {
            CommandFailure failure = CommandFailure.of(e);
            failure.report(console);
            if (args.length > 0) {
                noteMistypedCommand(args[0]);
            }
            return failure.exitCode().code();
        }
    }

    /** A first word that is no command is taken for the IDE's target, whose error would not say so. */
    private void noteMistypedCommand(String word) {
        if (word.matches("[A-Za-z]+") && !COMMANDS.contains(word) && !new File(word).exists()) {
            Spelling.nearest(word, COMMANDS)
                    .ifPresent(near -> console.note("there is no command '" + word + "'. Did you mean " + near + "?"));
        }
    }

    @Nullable
    Command command(String name) {
        return switch (name) {
            case "query" -> new QueryCommand(adapters, console);
            case "copy" -> new CopyCommand(adapters, console);
            case "catalog" -> new CatalogCommand(adapters, console);
            case "describe" -> new DescribeCommand(adapters, console);
            case "complete" -> new CompleteCommand(adapters, console);
            case "format" -> new FormatCommand(adapters, console);
            case "info" -> new InfoCommand(adapters, console);
            case "adapters" -> new AdaptersCommand(adapters, console);
            case "drivers" -> new DriversCommand(console);
            case "profiles" -> new ProfilesCommand(adapters, console);
            case "config" -> new ConfigCommand(adapters, console);
            default -> null;
        };
    }

    /** In a locale without UTF-8 the JVM replaces other characters in arguments, which would change the SQL. */
    private static void requireDecoded(String[] args) throws CommandFailure {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        for (String arg : args) {
            if (arg.indexOf('\uFFFD') >= 0 && !encoding.equals("UTF-8")) {
                throw CommandFailure.usage("an argument has characters that the locale's encoding (" + encoding
                        + ") cannot hold; use a UTF-8 locale");
            }
        }
    }

    static CommandSpec specOf(Command command) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        command.declare(spec);
        spec.addOption(Flags.flag("Show a stack trace with each error.", "--debug"));
        spec.addOption(Flags.flag("Show the versions and exit.", "--version"));
        spec.addOption(Flags.flag("Show this help and exit.", "--help"));
        return spec;
    }

    private ExitCode run(Command command, String[] args)
            throws CommandFailure, ConfigException, DatabaseException, IOException {
        CommandSpec spec = specOf(command);
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).allowOptionsAsOptionParameters(true);
        CommandLine parser = new CommandLine(spec);
        ParseResult parsed;
        try {
            parsed = parser.parseArgs(args);
        } catch (ParameterException e) {
            if (e.getCause() instanceof ConfigException faulty) {
                throw faulty;
            }
            throw CommandFailure.usage(explain(e, command, spec.name()));
        }
        if (parsed.hasMatchedOption("--help")) {
            spec.usageMessage().width(HELP_WIDTH).longOptionsMaxWidth(30).sortOptions(false);
            spec.usageMessage().optionListHeading("%nOptions:%n").parameterListHeading("%n");
            console.print(parser.getUsageMessage(Ansi.OFF));
            return ExitCode.SUCCESS;
        }
        if (parsed.hasMatchedOption("--version")) {
            console.print(versions());
            return ExitCode.SUCCESS;
        }
        return command.run(parsed);
    }

    private static String explain(ParameterException failure, Command command, String name) {
        String seeHelp = " See '" + name + " --help'.";
        if (failure instanceof UnmatchedArgumentException unknown && unknown.isUnknownOption()) {
            String flag = unknown.getUnmatched().get(0).split("=", 2)[0];
            String hint = command.hintFor(flag)
                    .or(() -> Flags.nearest(flag, failure.getCommandLine().getCommandSpec())
                            .map(near -> "Did you mean " + near + "?"))
                    .map(text -> " " + text)
                    .orElse(seeHelp);
            return "unknown flag " + flag + "." + hint;
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), "bad arguments");
        return Character.toLowerCase(message.charAt(0)) + message.substring(1) + "." + seeHelp;
    }

    private String versions() {
        return "pintail " + Version.current()
                + "\nadapters: "
                + adapters.all().stream().map(Adapter::name).sorted().collect(Collectors.joining(", "))
                + "\nJava " + System.getProperty("java.version") + "\n";
    }
}
