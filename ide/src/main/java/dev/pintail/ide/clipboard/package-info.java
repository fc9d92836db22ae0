/** What was copied last, inside the IDE and on the system's clipboard. */
@NullMarked
package dev.pintail.ide.clipboard;

import org.jspecify.annotations.NullMarked;
