/** Finds plug-in jars, loads each in isolation, and keeps their faults from spreading. */
@NullMarked
package dev.pintail.core.plugin;

import org.jspecify.annotations.NullMarked;
