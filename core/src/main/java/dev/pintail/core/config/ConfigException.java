package dev.pintail.core.config;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something wrong with the config. The message names the file, the line and the key, and never holds a secret. */
public final class ConfigException extends Exception {
    private final transient @Nullable Origin origin;
    private final String problem;

    public ConfigException(@Nullable Origin origin, String problem) {
        super(origin == null ? problem : origin + ": " + problem);
        this.origin = origin;
        this.problem = problem;
    }

    /** Absent if no file is at fault. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** The message without its origin. */
    public String problem() {
        return problem;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
