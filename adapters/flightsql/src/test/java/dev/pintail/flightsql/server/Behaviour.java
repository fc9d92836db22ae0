package dev.pintail.flightsql.server;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.apache.arrow.flight.Location;

/** The ways in which Flight SQL servers differ, for tests to choose among. */
public final class Behaviour {
    public volatile boolean saysOrdered = true;
    public volatile boolean saysReadOnly;

    /** Whether a table's fields carry their type's name and their comment. */
    public volatile boolean describesColumns = true;

    /** Where results are to be fetched; none means the port that was asked. */
    public volatile List<Location> locations = List.of();

    /** Called with a partition's number, from 0, before it is sent. It may wait or throw. */
    public volatile IntConsumer beforePartition = number -> {};

    /** How many batches have been sent of results too long to keep. */
    public final AtomicInteger streamedBatches = new AtomicInteger();
}
