package dev.pintail.flightsql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.flightsql.rpc.CallSettings;
import dev.pintail.flightsql.rpc.Settings;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import dev.pintail.spi.Option.Kind;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The adapter's options, and the driver's options that they stand for. */
final class Flags {
    private static final Option USER =
            Option.of(Kind.TEXT, "user", "The user to log in as.").withAliases("-u");
    private static final Option PASSWORD =
            Option.of(Kind.TEXT, "password", "The user's password.").asSecret();
    private static final Option TOKEN = Option.of(
                    Kind.TEXT, "token", "A bearer token, in place of a user and password.")
            .asSecret();
    private static final Option HEADER =
            Option.of(Kind.LIST, "rpc-header", "NAME=VALUE to send with every call. Repeats.");
    private static final Option CA =
            Option.of(Kind.PATH, "tls-ca", "Trust the certificates in this PEM file, not the system's.");
    private static final Option CERT = Option.of(Kind.PATH, "tls-cert", "The client's certificate, as PEM.");
    private static final Option KEY = Option.of(Kind.PATH, "tls-key", "The client's private key, as PKCS #8 PEM.");
    private static final Option HOSTNAME =
            Option.of(Kind.TEXT, "tls-hostname", "The name that the server's certificate must have.");
    private static final Option SKIP_VERIFY =
            Option.of(Kind.FLAG, "tls-skip-verify", "Accept any certificate from the server.");
    private static final Option OPTION =
            Option.of(Kind.LIST, "option", "KEY=VALUE for the driver's database. Repeats.");

    static final List<Option> ALL =
            List.of(USER, PASSWORD, TOKEN, HEADER, CA, CERT, KEY, HOSTNAME, SKIP_VERIFY, OPTION);

    private static final int MAX_PEM_BYTES = 4 << 20;

    private Flags() {}

    static Map<String, String> driverOptions(ConnectRequest request) throws DatabaseException {
        if (request.targets().size() != 1) {
            throw usage("the flightsql adapter takes one target, such as grpc+tls://HOST:PORT");
        }
        Map<String, String> options = new HashMap<>();
        addPairs(request, OPTION, "", options);
        addPairs(request, HEADER, CallSettings.HEADER, options);
        options.put("uri", request.targets().get(0));
        request.text(USER).ifPresent(user -> options.put("username", user));
        request.text(PASSWORD).ifPresent(password -> options.put("password", password));
        request.text(TOKEN).ifPresent(token -> options.put(Settings.AUTHORIZATION, "Bearer " + token));
        request.text(HOSTNAME).ifPresent(name -> options.put(Settings.HOSTNAME, name));
        if (request.flag(SKIP_VERIFY)) {
            options.put(Settings.SKIP_VERIFY, "true");
        }
        addFile(request, CA, Settings.ROOT_CERTS, options);
        addFile(request, CERT, Settings.CERT_CHAIN, options);
        addFile(request, KEY, Settings.PRIVATE_KEY, options);
        return options;
    }

    private static void addPairs(ConnectRequest request, Option flag, String prefix, Map<String, String> options)
            throws DatabaseException {
        for (String pair : request.list(flag)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || parts[0].isEmpty()) {
                throw usage("--" + flag.name() + " takes a name, = and a value");
            }
            options.put(prefix + parts[0], parts[1]);
        }
    }

    private static void addFile(ConnectRequest request, Option flag, String key, Map<String, String> options)
            throws DatabaseException {
        String file = request.text(flag).orElse(null);
        if (file == null) {
            return;
        }
        try (InputStream in = new FileInputStream(file)) {
            String text = new String(in.readNBytes(MAX_PEM_BYTES), UTF_8);
            if (text.isEmpty()) {
                throw usage("--" + flag.name() + ": " + file + " is empty");
            }
            options.put(key, text);
        } catch (IOException e) {
            throw usage("--" + flag.name() + ": cannot read " + e.getMessage());
        }
    }

    private static DatabaseException usage(String message) {
        return new DatabaseException(DatabaseException.Kind.USAGE, message);
    }
}
