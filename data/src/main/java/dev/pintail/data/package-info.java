/** The stream of Arrow batches that every sink reads. */
@NullMarked
package dev.pintail.data;

import org.jspecify.annotations.NullMarked;
