package dev.pintail.core.state;

/**
 * An editor tab as it is kept between runs.
 *
 * @param id the same for as long as the tab lives, and no other tab's
 * @param target what opens its connection, without secrets, or empty for the connection that Pintail starts with
 * @param file the path that it was opened from or saved to, or empty
 * @param checksum that file's, when the tab last read or wrote it
 * @param modified whether the text differs from that file's
 * @param text immutable; it is copied only when it does not equal the one last saved
 * @param anchor where the selection starts, in UTF-16 code units, as is {@code cursor}
 * @param masked whether a secret in the text was replaced; saving works that out for itself
 */
public record SavedBuffer(
        String id,
        boolean active,
        String name,
        String target,
        String file,
        long checksum,
        boolean modified,
        CharSequence text,
        int anchor,
        int cursor,
        boolean masked) {}
