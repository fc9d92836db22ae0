package dev.pintail.ide.connect;

import dev.pintail.core.config.AdbcProfiles;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Destination;
import dev.pintail.ide.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks for a connection: an open one, a profile or a typed target. UI thread only. */
public final class ConnectionPicker {
    private final Shell shell;
    private final Supplier<List<Database>> open;

    public ConnectionPicker(Shell shell, Supplier<List<Database>> open) {
        this.shell = shell;
        this.open = open;
    }

    /** {@code onTarget} gets what a {@link Directory} can find. The {@code others} come after the open connections. */
    public void ask(String title, List<Item<Runnable>> others, Consumer<Database> onOpen, Consumer<String> onTarget) {
        List<Item<Runnable>> items = new ArrayList<>();
        List<String> openProfiles = new ArrayList<>();
        for (Database database : open.get()) {
            Destination destination = database.destination();
            // A restored tab may name the profile that Pintail was started with. Its connection gives way to that one.
            if (!database.isConnected()
                    && !destination.profile().isEmpty()
                    && openProfiles.contains(destination.profile())) {
                continue;
            }
            String state = database.isRefused() ? "failed" : database.isConnected() ? "open" : "not open yet";
            items.add(new Item<>(
                    destination.name(),
                    destination.plan().adapter().name() + " · " + state,
                    () -> onOpen.accept(database)));
            openProfiles.add(destination.profile());
        }
        items.addAll(others);
        TypedTarget typedTarget = new TypedTarget(onTarget);
        Picker<Runnable> picker = Picker.searching(
                        title, "A profile, a file or an address such as postgresql://…", items, Runnable::run)
                .offering(typed -> List.of(new Item<>(typed, "as typed", () -> typedTarget.enter(typed))));
        shell.dialog().ask(picker);
        shell.workers()
                .submit(
                        Workers.Lane.FILES,
                        shell.settings().directory()::profiles,
                        profiles -> {
                            for (Directory.Profile profile : profiles) {
                                if (!openProfiles.contains(profile.name())) {
                                    items.add(new Item<>(
                                            profile.name(),
                                            profile.detail(),
                                            () -> onTarget.accept(AdbcProfiles.SCHEME + profile.name())));
                                }
                            }
                            picker.setItems(items);
                            typedTarget.know(profiles);
                        },
                        failure -> {
                            shell.notices().show("Profiles: " + Database.describe(failure), Role.WARNING);
                            typedTarget.know(List.of());
                        });
    }

    /** A name that was entered before the profiles were listed means the profile, as it would have afterwards. */
    private static final class TypedTarget {
        private final Consumer<String> onTarget;
        private boolean listed;
        private @Nullable String early;

        TypedTarget(Consumer<String> onTarget) {
            this.onTarget = onTarget;
        }

        void enter(String typed) {
            if (listed) {
                onTarget.accept(typed);
            } else {
                early = typed;
            }
        }

        void know(List<Directory.Profile> profiles) {
            listed = true;
            if (early != null) {
                boolean named =
                        profiles.stream().anyMatch(profile -> profile.name().equals(early));
                onTarget.accept(named ? AdbcProfiles.SCHEME + early : early);
            }
        }
    }
}
