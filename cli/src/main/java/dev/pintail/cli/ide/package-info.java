/** The IDE's flags, and the profiles as the IDE lists them. */
@NullMarked
package dev.pintail.cli.ide;

import org.jspecify.annotations.NullMarked;
