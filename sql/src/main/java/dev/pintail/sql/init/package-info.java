/** The scripts that database shells run after connecting. Reading one is the only I/O in this module. */
@NullMarked
package dev.pintail.sql.init;

import org.jspecify.annotations.NullMarked;
