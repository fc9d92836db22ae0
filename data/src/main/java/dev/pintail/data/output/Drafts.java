package dev.pintail.data.output;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hidden files that output is written to. Each names its process, so that those of killed ones can be removed. */
final class Drafts {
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

    /** A new empty draft beside {@code target}. */
    static Path create(Path target) throws IOException {
        String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = Files.createFile(target.resolveSibling(
                ".pintail-" + MACHINE + "-" + ProcessHandle.current().pid() + "-" + random + ".part"));
        draft.toFile().deleteOnExit();
        removeAbandoned(target.resolveSibling("."));
        return draft;
    }

    private static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches() && isAbandoned(file, name.group(1), Long.parseLong(name.group(2)))) {
                    file.toFile().delete();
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
