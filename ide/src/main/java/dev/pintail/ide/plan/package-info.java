/** A statement's query plan as a tree with its costly steps marked. */
@NullMarked
package dev.pintail.ide.plan;

import org.jspecify.annotations.NullMarked;
