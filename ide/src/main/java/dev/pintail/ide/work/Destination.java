package dev.pintail.ide.work;

import dev.pintail.core.connect.ConnectionPlan;
import java.util.OptionalInt;

/**
 * A database as the user named it.
 *
 * @param profile the profile that it came from, or empty
 * @param warningColor as {@code 0xRRGGBB}, shown wherever the connection is named
 * @param guarded whether a statement that can destroy a whole table asks first
 */
public record Destination(ConnectionPlan plan, String profile, OptionalInt warningColor, boolean guarded) {
    public static Destination of(ConnectionPlan plan) {
        return new Destination(plan, "", OptionalInt.empty(), true);
    }

    /** A word or two without secrets: the profile, or else the file or address. It may hold control characters. */
    public String name() {
        return profile.isEmpty() ? plan.targetName() : profile;
    }

    /** The adapter and the name. */
    public String label() {
        return plan.adapter().name() + " · " + name() + (plan.request().readOnly() ? " · read-only" : "");
    }
}
