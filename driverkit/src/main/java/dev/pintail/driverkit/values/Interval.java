package dev.pintail.driverkit.values;

import java.time.Duration;

/** Months, days and a length of time, each with its own sign. */
public record Interval(int months, int days, Duration time) {}
