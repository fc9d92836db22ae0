/** The two bars that tell what is going on and which keys apply. */
@NullMarked
package dev.pintail.ide.status;

import org.jspecify.annotations.NullMarked;
