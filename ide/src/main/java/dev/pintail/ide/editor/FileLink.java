package dev.pintail.ide.editor;

import java.nio.file.Path;

/**
 * The file of a tab.
 *
 * @param path absolute
 * @param checksum of its bytes when the tab last read or wrote them, which tells whether something else has since
 */
public record FileLink(Path path, long checksum) {}
