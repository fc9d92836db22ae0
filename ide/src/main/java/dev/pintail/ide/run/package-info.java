/** Running what the editor's cursor or selection asks for, and cancelling it. */
@NullMarked
package dev.pintail.ide.run;

import org.jspecify.annotations.NullMarked;
