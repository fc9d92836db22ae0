package dev.pintail.adbc.metadata;

/** The name of a statistic that is a driver's own. */
public record StatisticName(int key, String name) {}
