/** The life cycle, options, errors and results of an ADBC driver that sits on a JDBC connection. */
@NullMarked
package dev.pintail.driverkit;

import org.jspecify.annotations.NullMarked;
