/** The ORC file format, written front to back without Hadoop. */
@NullMarked
package dev.pintail.data.orc;

import org.jspecify.annotations.NullMarked;
