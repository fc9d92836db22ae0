/** What every feature of the IDE is given: its shared parts and the user's settings. */
@NullMarked
package dev.pintail.ide.shell;

import org.jspecify.annotations.NullMarked;
