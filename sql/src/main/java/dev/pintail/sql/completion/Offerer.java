package dev.pintail.sql.completion;

/** One kind of completion. Each is asked in turn, and decides for itself whether it has anything to say. */
@FunctionalInterface
interface Offerer {
    /** Adds its offers, and returns whether they are the only ones that can stand here. */
    boolean offer(Site site, Offers offers);
}
