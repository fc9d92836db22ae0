/** What outlives the process, in one SQLite file that several Pintails may share. */
@NullMarked
package dev.pintail.core.state;

import org.jspecify.annotations.NullMarked;
