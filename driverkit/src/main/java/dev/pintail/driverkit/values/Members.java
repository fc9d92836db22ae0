package dev.pintail.driverkit.values;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a struct or the entries of a map, in order. Names may repeat. */
public record Members(List<@Nullable Object> names, List<@Nullable Object> values) {}
