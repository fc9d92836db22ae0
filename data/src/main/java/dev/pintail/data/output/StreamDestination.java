package dev.pintail.data.output;

import java.io.OutputStream;

/** Output to a stream that someone else owns, such as stdout. */
public record StreamDestination(OutputStream stream) implements Destination {}
