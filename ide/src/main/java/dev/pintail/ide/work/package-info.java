/** The threads that wait for the database, so that the UI thread never does. */
@NullMarked
package dev.pintail.ide.work;

import org.jspecify.annotations.NullMarked;
