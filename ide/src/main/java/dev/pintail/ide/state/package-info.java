/** History, saved queries and the tabs that come back at the next start. */
@NullMarked
package dev.pintail.ide.state;

import org.jspecify.annotations.NullMarked;
