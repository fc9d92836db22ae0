package dev.pintail.postgres.connect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** libpq's connection keywords. */
final class Keywords {
    /** Each keyword with the environment variable that supplies it, if one does. */
    static final Map<String, String> VARIABLES = new LinkedHashMap<>();

    /** The values that a keyword takes, where they are few. */
    private static final Map<String, List<String>> CHOICES = Map.of(
            "sslmode", List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full"),
            "sslnegotiation", List.of("postgres", "direct"),
            "ssl_min_protocol_version", List.of("TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"),
            "channel_binding", List.of("disable", "prefer", "require"),
            "gssencmode", List.of("disable", "prefer"),
            "load_balance_hosts", List.of("disable", "random"),
            "target_session_attrs", List.of("any", "read-write", "read-only", "primary", "standby", "prefer-standby"));

    /** These ask for a check that the driver cannot make, so going on without it would be unsafe. */
    static final Set<String> REFUSED = Set.of("sslcrl", "sslcrldir", "requirepeer", "replication");

    static {
        String table = """
                host=PGHOST hostaddr=PGHOSTADDR port=PGPORT dbname=PGDATABASE user=PGUSER password=PGPASSWORD
                passfile=PGPASSFILE service=PGSERVICE options=PGOPTIONS application_name=PGAPPNAME
                fallback_application_name= connect_timeout=PGCONNECT_TIMEOUT require_auth=PGREQUIREAUTH
                channel_binding=PGCHANNELBINDING sslmode=PGSSLMODE sslnegotiation=PGSSLNEGOTIATION sslcert=PGSSLCERT
                sslkey=PGSSLKEY sslpassword= sslrootcert=PGSSLROOTCERT sslcrl=PGSSLCRL sslcrldir=PGSSLCRLDIR
                ssl_min_protocol_version=PGSSLMINPROTOCOLVERSION ssl_max_protocol_version= sslsni= sslcompression=
                requirepeer=PGREQUIREPEER gssencmode=PGGSSENCMODE krbsrvname=PGKRBSRVNAME gsslib= replication=
                target_session_attrs=PGTARGETSESSIONATTRS load_balance_hosts=PGLOADBALANCEHOSTS client_encoding=
                keepalives= keepalives_idle= keepalives_interval= keepalives_count= tcp_user_timeout=""";
        for (String entry : table.replace('\n', ' ').split(" ", -1)) {
            int equals = entry.indexOf('=');
            VARIABLES.put(entry.substring(0, equals), entry.substring(equals + 1));
        }
    }

    private Keywords() {}

    static boolean isKnown(String keyword) {
        return VARIABLES.containsKey(keyword);
    }

    static List<String> choices(String keyword) {
        return CHOICES.getOrDefault(keyword, List.of());
    }
}
