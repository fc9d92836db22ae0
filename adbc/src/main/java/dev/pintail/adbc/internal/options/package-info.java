/** What an application's options ask of the manager, and which of them are secret. */
@NullMarked
package dev.pintail.adbc.internal.options;

import org.jspecify.annotations.NullMarked;
