package dev.pintail.ide.state;

import dev.pintail.core.state.SavedBuffer;
import dev.pintail.ide.connect.Addresses;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.FileLink;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.editor.file.ScriptFile;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tabs of earlier runs, ready to be shown. Making it reads files.
 *
 * @param notes what the user should know about them
 */
record EarlierTabs(List<Tab> tabs, Set<String> notes) {
    /** {@code destination} is null for a tab on the connection that Pintail was started with. */
    record Tab(
            Document document,
            Selection selection,
            String name,
            Optional<FileLink> file,
            boolean unsaved,
            @Nullable Destination destination,
            String address,
            boolean active) {}

    /** What makes a tab the same as another. */
    private record Content(String text, String file, String target) {}

    static EarlierTabs of(List<SavedBuffer> buffers, Directory directory) {
        EarlierTabs earlier = new EarlierTabs(new ArrayList<>(), new LinkedHashSet<>());
        Set<Content> seen = new HashSet<>();
        for (SavedBuffer buffer : buffers) {
            if (seen.add(new Content(buffer.text().toString(), buffer.file(), buffer.target()))) {
                earlier.add(buffer, directory);
            }
        }
        return earlier;
    }

    private void add(SavedBuffer buffer, Directory directory) {
        Document document = Document.of(buffer.text().toString());
        String name = buffer.name();
        FileLink link = null;
        try {
            link = buffer.file().isEmpty() ? null : new FileLink(Path.of(buffer.file()), buffer.checksum());
            if (link != null && !buffer.modified()) {
                ScriptFile.Opened now = ScriptFile.open(link.path());
                document = now.document();
                link = now.link();
            }
        } catch (IOException | InvalidPathException e) {
            notes.add("Cannot open " + buffer.file() + " again: " + e.getMessage());
            if (!buffer.modified()) {
                return;
            }
        }
        if (buffer.masked()) {
            // Saving such a tab must not put the mask in the place of the file's password without a question.
            name = link == null ? name : String.valueOf(link.path().getFileName());
            link = null;
            notes.add("Passwords are never saved. In " + name + ", **** stands for one.");
        }
        Selection selection = new Selection(within(document, buffer.anchor()), within(document, buffer.cursor()));
        tabs.add(new Tab(
                document,
                selection,
                name,
                Optional.ofNullable(link),
                buffer.modified(),
                find(buffer.target(), directory),
                buffer.target(),
                buffer.active()));
    }

    private static int within(Document document, int offset) {
        return document.snap(Math.max(0, Math.min(document.length(), offset)));
    }

    private @Nullable Destination find(String address, Directory directory) {
        try {
            return address.isEmpty() ? null : Addresses.find(directory, address);
        } catch (DatabaseException gone) {
            notes.add("The tabs of " + address + " are now on this connection: " + gone.getMessage());
            return null;
        }
    }
}
