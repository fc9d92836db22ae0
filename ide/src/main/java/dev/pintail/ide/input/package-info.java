/** What the user does, and how a terminal spells it. */
@NullMarked
package dev.pintail.ide.input;

import org.jspecify.annotations.NullMarked;
