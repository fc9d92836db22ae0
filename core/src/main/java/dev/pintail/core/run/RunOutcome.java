package dev.pintail.core.run;

/**
 * How a run ended.
 *
 * @param succeeded how many statements ran to their end
 * @param failed how many failed
 * @param cancelled whether a cancel kept any statement from running to its end
 */
public record RunOutcome(int succeeded, int failed, boolean cancelled) {}
