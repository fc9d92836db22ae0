/** What to offer at a cursor. */
@NullMarked
package dev.pintail.sql.completion;

import org.jspecify.annotations.NullMarked;
