package dev.pintail.flightsql.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;

/** Where a Flight server listens. */
public record Address(String host, int port, boolean tls) {
    private static final String FORM = "grpc://HOST:PORT or grpc+tls://HOST:PORT";
    private static final Pattern URI_FORM = Pattern.compile(
            "(?<scheme>[A-Za-z+]+)://(?:[^/?#]*@)?(?<host>\\[[0-9A-Fa-f:.]+]|[\\w.-]+)(?::(?<port>[^/?#@]*))?/?(?:\\?(?<query>.*))?");

    /** Reads a URI, passing over its user and password. An error never quotes the URI. */
    static Address parse(String uri) throws AdbcException {
        Matcher parts = URI_FORM.matcher(uri);
        if (!parts.matches()) {
            throw AdbcException.invalidArgument("the URI is malformed; write " + FORM);
        }
        String query = Objects.requireNonNullElse(parts.group("query"), "");
        String scheme = parts.group("scheme").toLowerCase(Locale.ROOT);
        if (!query.isEmpty() && !(scheme.equals("flightsql") && query.matches("transport=(tcp|tls)"))) {
            throw AdbcException.invalidArgument("a Flight SQL URI takes no parameters; give them as options");
        }
        boolean tls = switch (scheme) {
            case "grpc", "grpc+tcp" -> false;
            case "grpc+tls" -> true;
            case "flightsql" -> !query.equals("transport=tcp");
            default -> throw AdbcException.invalidArgument("the scheme " + scheme + " is not supported; write " + FORM);
        };
        String port = Objects.requireNonNullElse(parts.group("port"), tls ? "443" : "");
        if (!port.matches("[1-9][0-9]{0,4}") || Integer.parseInt(port) > 65535) {
            throw AdbcException.invalidArgument("the URI needs a port from 1 to 65535; write " + FORM);
        }
        return new Address(parts.group("host").toLowerCase(Locale.ROOT), Integer.parseInt(port), tls);
    }

    /** The user and then the password that a URI holds, decoded: none, one or both. */
    public static List<String> userInfo(String uri) throws AdbcException {
        int start = uri.indexOf("://") + "://".length();
        int at = uri.lastIndexOf('@');
        if (at < start) {
            return List.of();
        }
        try {
            return Stream.of(uri.substring(start, at).split(":", 2))
                    .map(part -> URLDecoder.decode(part.replace("+", "%2B"), UTF_8))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw AdbcException.invalidArgument("the URI's user or password has a % that starts no escape; write %25");
        }
    }

    @Override
    public String toString() {
        return (tls ? "grpc+tls://" : "grpc://") + host + ":" + port;
    }
}
