package dev.pintail.adbc;

import java.util.List;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;

/** A source of profiles other than files, such as an application's config or a secret store. Any thread may call it. */
@FunctionalInterface
public interface ProfileProvider {
    /** The profile, whose values are used as they are, or empty to let the search go on. An exception ends the search. */
    Optional<Profile> find(String name) throws AdbcException;

    /** The names that {@link DriverManager#profiles} lists. */
    default List<String> names() {
        return List.of();
    }
}
