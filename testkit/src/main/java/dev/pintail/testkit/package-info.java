/**
 * The tests that every adapter passes.
 *
 * <p>Extend {@link dev.pintail.testkit.AdapterConformance}, give it an empty database, and claim each {@link
 * dev.pintail.testkit.Capability} that the adapter has.
 */
@NullMarked
package dev.pintail.testkit;

import org.jspecify.annotations.NullMarked;
