package dev.pintail.ide.shell;

import dev.pintail.data.store.Budget;
import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.UiThread;
import dev.pintail.ide.viewer.Viewer;
import dev.pintail.ide.work.Workers;

/**
 * The parts that all features share. UI thread only.
 *
 * @param workers for work that needs no connection
 * @param budget what the results of all connections share
 */
public record Shell(
        CommandRegistry commands,
        Overlays overlays,
        Dialog dialog,
        Viewer viewer,
        Notices notices,
        Clipboard clipboard,
        Workers workers,
        UiThread ui,
        Budget budget,
        Settings settings) {}
