package dev.pintail.adbc.internal.scratch;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hidden temporary files that must lie beside another file, to be renamed to it or to share its disk. Each is noted in
 * the {@link ScratchSpace}, for the next {@link Sweep}. A restart of the machine can lose the notes, so each also names
 * its process, and the next draft in the same folder removes those of dead ones.
 */
public final class Drafts {
    private static final String NOTE = "draft.note";

    private static final Pattern NAME = Pattern.compile("\\.pintail-([0-9a-f]+)-(\\d{1,18})-[0-9a-f]+\\.part");

    /** Whether a process on another machine is alive cannot be seen, so its draft must have lain this long. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    private static final String MACHINE = machine();

    private Drafts() {}

    /** Stands for the processes that this one can see: containers that share a folder have different ones. */
    private static String machine() {
        String identity;
        try {
            identity = Files.readString(Path.of("/proc/sys/kernel/hostname"))
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException notLinux) {
            identity = System.getenv("COMPUTERNAME") + System.getenv("HOSTNAME") + System.getProperty("user.home");
        }
        return Integer.toHexString((identity + System.getProperty("user.name")).hashCode());
    }

    /** A new empty draft beside {@code target}. The caller renames or removes it; otherwise it goes at exit. */
    public static Path create(Path target) throws IOException {
        Path draft = Files.createFile(newPath(target));
        removeAbandoned(draft.resolveSibling("."));
        return draft;
    }

    /** The path for a draft beside {@code target}, which someone else may create as a file or a folder. */
    public static Path newPath(Path target) {
        String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.toAbsolutePath()
                .resolveSibling(
                        ".pintail-" + MACHINE + "-" + ProcessHandle.current().pid() + "-" + random + ".part");
        draft.toFile().deleteOnExit();
        try (OutputStream note = new FileOutputStream(ScratchSpace.newPath(NOTE).toFile())) {
            note.write(draft.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException noScratchSpace) {
            // The draft does not depend on its note.
        }
        return draft;
    }

    /** If {@code file} is a note, removes its draft. A note that was cut short names no draft. */
    static void removeIfNotedIn(Path file) {
        try {
            if (file.toString().endsWith("-" + NOTE)) {
                Path draft = Path.of(Files.readString(file));
                if (NAME.matcher(String.valueOf(draft.getFileName())).matches()) {
                    ScratchSpace.remove(draft);
                }
            }
        } catch (IOException | InvalidPathException damaged) {
            // The next draft in that folder removes it.
        }
    }

    private static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches() && isAbandoned(file, name.group(1), Long.parseLong(name.group(2)))) {
                    ScratchSpace.remove(file);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The folder may be one that can be written and not listed; the output does not depend on this.
        }
    }

    private static boolean isAbandoned(Path draft, String machine, long process) throws IOException {
        return machine.equals(MACHINE)
                ? ProcessHandle.of(process).isEmpty()
                : Files.getLastModifiedTime(draft, LinkOption.NOFOLLOW_LINKS)
                        .toInstant()
                        .plus(ABANDONED)
                        .isBefore(Instant.now());
    }
}
