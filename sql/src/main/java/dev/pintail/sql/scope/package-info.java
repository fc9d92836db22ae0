/** The structure of the statement at a cursor, however unfinished: its clauses, its sources and what each place can see. */
@NullMarked
package dev.pintail.sql.scope;

import org.jspecify.annotations.NullMarked;
