package dev.pintail.driverkit.values;

import java.time.Duration;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A time of day. Unlike a {@code LocalTime}, it may be 24:00:00. */
public record TimeOfDay(Duration sinceMidnight, @Nullable ZoneOffset offset) {}
