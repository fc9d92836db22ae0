package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.Path;

/**
 * One of the files that make up a relation.
 *
 * @param label what a message calls it among the others; empty if it is the only one
 */
record Part(Path file, FileForm form, String label) {
    /** Reads a part. */
    @FunctionalInterface
    interface Step<T, E extends Exception> {
        T run() throws IOException, E;
    }

    /** Runs a step whose failure names this part. */
    <T, E extends Exception> T read(Step<T, E> step) throws IOException, E {
        try {
            return step.run();
        } catch (IOException e) {
            throw label.isEmpty() ? e : new IOException(label + ": " + DataFiles.reason(e), e);
        }
    }

    /** Such as {@code line 3}, or {@code line 3 of a.csv}. */
    String place(String word, long number) {
        return word + " " + number + (label.isEmpty() ? "" : " of " + label);
    }
}
