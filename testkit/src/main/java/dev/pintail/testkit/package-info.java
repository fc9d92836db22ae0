/** The tests that every adapter passes. Extend {@link dev.pintail.testkit.AdapterConformance}. */
@NullMarked
package dev.pintail.testkit;

import org.jspecify.annotations.NullMarked;
