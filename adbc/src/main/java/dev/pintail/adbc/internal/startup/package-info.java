/** What makes the first query of a bundled driver start sooner. */
@NullMarked
package dev.pintail.adbc.internal.startup;

import org.jspecify.annotations.NullMarked;
