package dev.pintail.ide.debug;

import dev.pintail.core.Version;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.Secrets;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.viewer.Sheet;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.Connection.About;
import dev.pintail.spi.Option;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What a bug report needs, as a page. Of a connection's options it has the names and never the values. */
public final class Facts implements Sheet {

    private static final int NAMES = 14;

    /** Without a value it is a heading. */
    private record Fact(String name, String value) {}

    private final Shell shell;
    private final Faults faults;
    private final List<Database> databases;
    private final String display;
    private final String theme;
    private final Map<Database, String> versions = new HashMap<>();

    /** {@code display} describes the terminal in a few words. */
    public Facts(Shell shell, Faults faults, Collection<Database> databases, String display, String theme) {
        this.databases = List.copyOf(databases);
        this.display = display;
        this.theme = theme;
        this.shell = shell;
        this.faults = faults;
    }

    /** Shows the page at once, and again when a database has told its version. */
    public void show() {
        shell.viewer().show(this);
        for (Database database : databases) {
            Consumer<String> learn = words -> {
                versions.put(database, words);
                shell.viewer().refresh();
            };
            database.submit(
                    Lane.CATALOG,
                    session -> describe(session.about()),
                    learn,
                    failure -> learn.accept(Database.describe(failure)));
        }
    }

    @Override
    public String title() {
        return "Debug facts";
    }

    private static String describe(Map<About, String> about) {
        return (about.getOrDefault(About.VENDOR_NAME, "unknown") + " " + about.getOrDefault(About.VENDOR_VERSION, ""))
                        .strip()
                + ", by "
                + (about.getOrDefault(About.DRIVER_NAME, "its driver") + " "
                                + about.getOrDefault(About.DRIVER_VERSION, ""))
                        .strip();
    }

    private List<Fact> gather() {
        Settings settings = shell.settings();
        Runtime runtime = Runtime.getRuntime();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Pintail " + Version.current(), ""),
                new Fact("Java", Runtime.version() + ", " + System.getProperty("java.vm.name")),
                new Fact(
                        "System",
                        System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                                + System.getProperty("os.arch") + ", "
                                + Quantities.count(runtime.availableProcessors(), "core")),
                new Fact(
                        "Heap",
                        Quantities.size(runtime.totalMemory() - runtime.freeMemory()) + " of "
                                + Quantities.size(runtime.maxMemory())),
                new Fact("Terminal", display + variable("TERM") + variable("COLORTERM") + variable("TERM_PROGRAM")),
                new Fact("Theme", theme),
                new Fact("Locale", settings.locale().toLanguageTag()),
                new Fact(
                        "Results",
                        Quantities.size(settings.memoryBudget()) + " in memory, then "
                                + Quantities.size(settings.diskBudget()) + " on disk"),
                new Fact("State", settings.stateFolder().map(Path::toString).orElse("not kept")),
                new Fact("Error log", faults.place()),
                new Fact("Errors", faults.logged().size() + " in this run")));
        databases.forEach(database -> addConnection(facts, database));
        return facts;
    }

    private static String variable(String name) {
        String value = System.getenv(name);
        return value == null ? "" : ", " + name + "=" + value;
    }

    private void addConnection(List<Fact> facts, Database database) {
        ConnectionPlan plan = database.destination().plan();
        Secrets secrets = Secrets.of(plan);
        facts.add(new Fact(database.destination().label(), ""));
        for (String target : plan.request().targets()) {
            facts.add(new Fact("Target", target.isEmpty() ? "memory" : secrets.redact(target)));
        }
        List<String> options = plan.adapter().options().stream()
                .filter(option -> !plan.request().list(option).isEmpty())
                .map(Option::name)
                .toList();
        facts.add(new Fact("Options given", options.isEmpty() ? "none" : String.join(", ", options)));
        facts.add(new Fact(
                "Database", versions.getOrDefault(database, database.isConnected() ? "asking…" : "not connected yet")));
        facts.add(new Fact("Transaction", database.hasOpenTransaction() ? "open" : "none"));
    }

    @Override
    public List<Line> lines(int width, int height) {
        List<Line> lines = new ArrayList<>();
        for (Fact fact : gather()) {
            if (fact.value().isEmpty()) {
                lines.addAll(lines.isEmpty() ? List.of() : List.of(Line.BLANK));
                lines.addAll(Line.wrapped(fact.name(), width, Role.STRONG));
                continue;
            }
            String name = fact.name();
            for (String row : Glyphs.wrap(fact.value(), Math.max(1, width - NAMES - 1))) {
                lines.add(Line.of(Glyphs.pad(name, NAMES + 1), Role.MUTED).and(row, Role.TEXT));
                name = "";
            }
        }
        return lines;
    }

    @Override
    public String copyable() {
        return gather().stream()
                .map(fact -> fact.value().isEmpty() ? fact.name() : "  " + fact.name() + ": " + fact.value())
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
