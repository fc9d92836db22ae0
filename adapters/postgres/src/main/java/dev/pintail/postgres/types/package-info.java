/** PostgreSQL's types: the table that maps them to Arrow, their binary forms and their text. */
@NullMarked
package dev.pintail.postgres.types;

import org.jspecify.annotations.NullMarked;
