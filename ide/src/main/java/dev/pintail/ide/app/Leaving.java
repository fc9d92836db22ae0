package dev.pintail.ide.app;

import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Dialog;
import java.util.List;
import java.util.Locale;

/**
 * Asks what is to become of the open transactions before connections close. Closing rolls them back.
 *
 * @param verb what the user asked for, such as "Quit"
 */
record Leaving(String verb, Dialog dialog, Runnable leave) {
    void ask(List<Station> stations) {
        if (stations.isEmpty()) {
            leave.run();
            return;
        }
        Station station = stations.get(0);
        Runnable next = () -> ask(stations.subList(1, stations.size()));
        if (!station.transactions.isOpen()) {
            next.run();
        } else if (station.runner.isRunning()) {
            offerRollback(
                    "A statement is running in an open transaction on "
                            + station.database.destination().name() + ".",
                    next);
        } else {
            station.transactions.ask(
                    verb,
                    () -> station.transactions.commit(
                            next, words -> offerRollback("The commit failed: " + words, next)),
                    next);
        }
    }

    private void offerRollback(String reason, Runnable next) {
        dialog.ask(new Choices(
                verb,
                reason,
                List.of(
                        new Choices.Choice("Roll back and " + verb.toLowerCase(Locale.ROOT), next),
                        new Choices.Choice("Stay", () -> {}))));
    }
}
