package dev.pintail.flightsql.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;

/** The options of a database, under the keys of Apache's Go driver. Immutable once made; it holds secrets. */
public final class Settings {
    public static final String AUTHORIZATION = "adbc.flight.sql.authorization_header";
    public static final String ROOT_CERTS = "adbc.flight.sql.client_option.tls_root_certs";
    public static final String CERT_CHAIN = "adbc.flight.sql.client_option.mtls_cert_chain";
    public static final String PRIVATE_KEY = "adbc.flight.sql.client_option.mtls_private_key";
    public static final String SKIP_VERIFY = "adbc.flight.sql.client_option.tls_skip_verify";
    public static final String HOSTNAME = "adbc.flight.sql.client_option.tls_override_hostname";
    private static final String AUTHORITY = "adbc.flight.sql.client_option.authority";
    private static final String MAX_MESSAGE = "adbc.flight.sql.client_option.with_max_msg_size";
    private static final String BLOCK = "adbc.flight.sql.client_option.with_block";
    private static final String COOKIES = "adbc.flight.sql.rpc.with_cookie_middleware";
    private static final List<String> TLS_KEYS = List.of(ROOT_CERTS, CERT_CHAIN, PRIVATE_KEY, HOSTNAME);
    private static final Set<String> OTHER_KEYS =
            Set.of("uri", "username", "password", AUTHORIZATION, SKIP_VERIFY, AUTHORITY, MAX_MESSAGE, BLOCK, COOKIES);

    private final Map<String, String> values = new HashMap<>();
    private final CallSettings calls = new CallSettings();
    final Address address;
    final boolean skipVerify;
    final boolean cookies;
    final int maxMessageBytes;

    public Settings(Map<String, ?> options) throws AdbcException {
        for (Map.Entry<String, ?> option : options.entrySet()) {
            String key = option.getKey();
            String value = String.valueOf(option.getValue());
            if (TLS_KEYS.contains(key) || OTHER_KEYS.contains(key)) {
                values.put(key, value);
            } else {
                calls.set(key, value);
            }
        }
        address = Address.parse(
                text("uri").orElseThrow(() -> AdbcException.invalidArgument("the option uri is missing")));
        List<String> userInfo = Address.userInfo(text("uri").orElseThrow());
        for (int i = 0; i < userInfo.size(); i++) {
            values.putIfAbsent(i == 0 ? "username" : "password", userInfo.get(i));
        }
        skipVerify = flag(SKIP_VERIFY, false);
        cookies = flag(COOKIES, true);
        String limit = text(MAX_MESSAGE).orElse(String.valueOf(Integer.MAX_VALUE));
        if (!limit.matches("[1-9][0-9]{0,17}")) {
            throw AdbcException.invalidArgument(MAX_MESSAGE + " must be a number of bytes");
        }
        maxMessageBytes = (int) Math.min(Long.parseLong(limit), Integer.MAX_VALUE);
        check();
    }

    private void check() throws AdbcException {
        if (!address.tls() && TLS_KEYS.stream().anyMatch(key -> text(key).isPresent())) {
            throw AdbcException.invalidArgument("TLS options are set, but " + address + " has no TLS; use grpc+tls://");
        } else if (text(CERT_CHAIN).isPresent() != text(PRIVATE_KEY).isPresent()) {
            throw AdbcException.invalidArgument("a client certificate and its private key must be given together");
        } else if (text(AUTHORIZATION).isPresent() && basicAuthorization().isPresent()) {
            throw AdbcException.invalidArgument("give a token or a user and password, not both");
        }
        CallSettings.checkHeader("authorization", text(AUTHORIZATION).orElse(""));
    }

    private boolean flag(String key, boolean otherwise) throws AdbcException {
        String value = text(key).orElse(String.valueOf(otherwise));
        if (!value.equals("true") && !value.equals("false")) {
            throw AdbcException.invalidArgument(key + " must be true or false");
        }
        return value.equals("true");
    }

    /** An empty value counts as none. */
    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
    }

    /** The name that the server's certificate must have, where that is not its host. */
    Optional<String> authority() {
        return text(HOSTNAME).or(() -> text(AUTHORITY));
    }

    Optional<String> basicAuthorization() {
        String pair = text("username").orElse("") + ":" + text("password").orElse("");
        return pair.equals(":")
                ? Optional.empty()
                : Optional.of("Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }

    /** Headers and timeouts for a new connection to change. */
    CallSettings calls() {
        return calls.copy();
    }
}
