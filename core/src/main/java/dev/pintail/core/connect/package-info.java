/** From what the user typed to an open session. */
@NullMarked
package dev.pintail.core.connect;

import org.jspecify.annotations.NullMarked;
