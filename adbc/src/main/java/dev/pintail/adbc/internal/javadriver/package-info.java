/** Drivers written in Java, behind this library's interfaces. */
@NullMarked
package dev.pintail.adbc.internal.javadriver;

import org.jspecify.annotations.NullMarked;
