package dev.pintail.ide.shell;

import dev.pintail.data.store.ResultStore;
import dev.pintail.ide.command.DefaultKeymap;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.KeymapFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What flags and config chose.
 *
 * @param limit what the Limit box starts with, or -1 to leave it unticked
 * @param viewerMaxRows the most rows that a grid shows, or -1 for all
 * @param exportPath the file or folder that the export dialog starts with
 * @param memoryBudget the bytes of results that stay in memory
 * @param diskBudget the bytes that a result spills before its fetching pauses
 * @param writeHistory false if statements are not to be added to the history
 * @param notes what the user is told at the start
 * @param keymapFile where the keymap editor saves; without it there is no such editor
 * @param keysOnly whether to open the keymap editor, and to end when it closes
 * @param stateFolder where history, buffers and the log are kept; without it nothing is
 */
public record Settings(
        long limit,
        String theme,
        Keymap keymap,
        Locale locale,
        Optional<Path> filesFolder,
        long viewerMaxRows,
        Optional<Path> exportPath,
        long memoryBudget,
        long diskBudget,
        Optional<Path> stateFolder,
        Directory directory,
        boolean writeHistory,
        List<String> notes,
        Optional<KeymapFile> keymapFile,
        boolean keysOnly) {

    public static Builder builder() {
        return new Builder();
    }

    /** Starts with defaults that touch none of the user's files. */
    public static final class Builder {
        private long limit = -1;
        private String theme = "pintail";
        private @Nullable Keymap keymap;
        private Locale locale = Locale.US;
        private @Nullable Path filesFolder;
        private long viewerMaxRows = -1;
        private @Nullable Path exportPath;
        private long memoryBudget = ResultStore.DEFAULT_MEMORY_BUDGET;
        private long diskBudget = 16L << 30;
        private @Nullable Path stateFolder;
        private Directory directory = Directory.BARE;

        private boolean writeHistory = true;
        private List<String> notes = List.of();

        private @Nullable KeymapFile keymapFile;
        private boolean keysOnly;

        private Builder() {}

        public Builder limit(long rows) {
            limit = rows;
            return this;
        }

        public Builder theme(String name) {
            theme = name;
            return this;
        }

        public Builder keymap(Keymap keys) {
            keymap = keys;
            return this;
        }

        public Builder locale(Locale numbers) {
            locale = numbers;
            return this;
        }

        public Builder filesFolder(Path folder) {
            filesFolder = folder;
            return this;
        }

        public Builder viewerMaxRows(long rows) {
            viewerMaxRows = rows;
            return this;
        }

        public Builder exportPath(Path path) {
            exportPath = path;
            return this;
        }

        public Builder memoryBudget(long bytes) {
            memoryBudget = bytes;
            return this;
        }

        public Builder diskBudget(long bytes) {
            diskBudget = bytes;
            return this;
        }

        public Builder stateFolder(Path folder) {
            stateFolder = folder;
            return this;
        }

        public Builder directory(Directory databases) {
            directory = databases;
            return this;
        }

        public Builder writeHistory(boolean wanted) {
            writeHistory = wanted;
            return this;
        }

        public Builder notes(List<String> lines) {
            notes = List.copyOf(lines);
            return this;
        }

        public Builder keymapFile(KeymapFile file) {
            keymapFile = file;
            return this;
        }

        public Builder keysOnly() {
            keysOnly = true;
            return this;
        }

        public Settings build() {
            return new Settings(
                    limit,
                    theme,
                    keymap == null ? DefaultKeymap.load() : keymap,
                    locale,
                    Optional.ofNullable(filesFolder),
                    viewerMaxRows,
                    Optional.ofNullable(exportPath),
                    memoryBudget,
                    diskBudget,
                    Optional.ofNullable(stateFolder),
                    directory,
                    writeHistory,
                    notes,
                    Optional.ofNullable(keymapFile),
                    keysOnly);
        }
    }
}
