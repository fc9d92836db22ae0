/** The writers of Parquet, ORC and Arrow files, and the form that each type takes in them. */
@NullMarked
package dev.pintail.data.files;

import org.jspecify.annotations.NullMarked;
