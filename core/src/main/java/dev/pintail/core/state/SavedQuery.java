package dev.pintail.core.state;

/** SQL that the user has named. */
public record SavedQuery(String name, String sql) {}
