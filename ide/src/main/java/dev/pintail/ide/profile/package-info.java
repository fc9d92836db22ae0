/** What one column of a result holds: counts, extremes, a histogram and the most frequent values. */
@NullMarked
package dev.pintail.ide.profile;

import org.jspecify.annotations.NullMarked;
