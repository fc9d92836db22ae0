package dev.pintail.core;

import java.util.Objects;

/** Which release of Pintail this is. */
public final class Version {
    private Version() {}

    /** As the manifest of this jar has it. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
