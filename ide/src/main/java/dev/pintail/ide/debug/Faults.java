package dev.pintail.ide.debug;

import dev.pintail.core.Version;
import dev.pintail.core.connect.Secrets;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Shows and logs unexpected errors, without secrets. UI thread only. */
public final class Faults {
    private static final String TITLE = "Unexpected error";

    private final Shell shell;
    private final Collection<Database> databases;
    private final Optional<Path> file;
    private final List<String> logged = new ArrayList<>();
    private String logFailure = "";

    /** {@code databases} is a live view of those that are open. */
    public Faults(Shell shell, Collection<Database> databases) {
        this.shell = shell;
        this.databases = databases;
        file = shell.settings().stateFolder().map(folder -> folder.resolve("errors.log"));
    }

    /** A few words that can hold no secret. */
    public static String headline(Throwable fault) {
        return TITLE + ": " + fault.getClass().getSimpleName();
    }

    /** What this process has logged. */
    List<String> logged() {
        return List.copyOf(logged);
    }

    /** Where the log is, or why there is none. */
    String place() {
        return file.map(path -> path + logFailure).orElse("not kept");
    }

    public void log(Throwable fault) {
        String description = FaultLog.describe(fault);
        logged.add(description);
        String entry = Instant.now() + " pintail " + Version.current() + ", Java " + Runtime.version() + "\n"
                + description + "\n";
        file.ifPresent(path -> shell.workers()
                .submit(
                        Lane.FILES,
                        () -> {
                            new FaultLog(path).append(entry);
                            return "";
                        },
                        none -> logFailure = none,
                        failure -> logFailure = " (cannot be written: " + Database.describe(failure) + ")"));
    }

    public void show(Throwable fault) {
        String message = Objects.requireNonNullElse(fault.getMessage(), "");
        for (Database database : databases) {
            message = Secrets.of(database.destination().plan())
                    .inStatement(message, database.dialect())
                    .redact(message);
        }
        shell.viewer()
                .showText(
                        TITLE,
                        "This is a fault in Pintail. Your text is unharmed, and you can go on.\n"
                                + file.map(path -> "It is logged in " + path + "\n")
                                        .orElse("")
                                + (message.isEmpty() ? "" : "\n" + message + "\n")
                                + "\n" + FaultLog.describe(fault));
    }
}
