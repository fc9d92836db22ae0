/** Everything the user can ask for by name, and the keys that ask for it. */
@NullMarked
package dev.pintail.ide.command;

import org.jspecify.annotations.NullMarked;
