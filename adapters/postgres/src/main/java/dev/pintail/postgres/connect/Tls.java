package dev.pintail.postgres.connect;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.sql.SQLException;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.ssl.SSLSocket;
import org.postgresql.PGProperty;
import org.postgresql.core.PGStream;
import org.postgresql.ssl.DefaultJavaSSLFactory;
import org.postgresql.ssl.MakeSSL;
import org.postgresql.ssl.PGjdbcHostnameVerifier;

/** Turns a new connection into a TLS one, by libpq's rules for modes and files. */
final class Tls {
    private static final int REQUEST = 1234 << 16 | 5679;

    /** It would print a mismatch that the failure already names. */
    private static final Logger VERIFIER_LOG = Logger.getLogger(PGjdbcHostnameVerifier.class.getName());

    static {
        VERIFIER_LOG.setLevel(Level.OFF);
    }

    private Tls() {}

    /** Returns false if the server has no TLS and the mode does not insist. */
    static boolean start(PGStream stream, Settings settings) throws SQLException, IOException {
        String mode = settings.get("sslmode");
        if (!settings.get("sslnegotiation").equals("direct")) {
            stream.sendInteger4(2 * Integer.BYTES);
            stream.sendInteger4(REQUEST);
            stream.flush();
            int answer = stream.receiveChar();
            if (answer == 'N' && (mode.equals("prefer") || mode.equals("allow"))) {
                return false;
            } else if (answer == 'N') {
                throw new IOException("the server does not offer TLS, which sslmode=" + mode + " needs");
            } else if (answer != 'S') {
                throw new IOException("the server did not answer as PostgreSQL does");
            }
        }
        MakeSSL.convert(stream, properties(settings));
        String version = ((SSLSocket) stream.getSocket()).getSession().getProtocol();
        if (version.compareTo(settings.get("ssl_min_protocol_version")) < 0) {
            throw new IOException("the server chose " + version + ", which is below ssl_min_protocol_version");
        }
        return true;
    }

    private static Properties properties(Settings settings) throws IOException {
        Properties properties = new Properties();
        String mode = settings.get("sslmode");
        Path root = file(settings, "sslrootcert", "root.crt");
        if (settings.get("sslrootcert").equals("system")) {
            PGProperty.SSL_FACTORY.set(properties, DefaultJavaSSLFactory.class.getName());
        } else if (Files.exists(root)) {
            mode = mode.equals("require") ? "verify-ca" : mode;
        } else if (mode.startsWith("verify") || !settings.get("sslrootcert").isEmpty()) {
            throw new IOException("the root certificate " + root + " does not exist; name one with sslrootcert");
        }
        PGProperty.SSL_MODE.set(properties, mode);
        PGProperty.SSL_ROOT_CERT.set(properties, root.toString());
        Path certificate = file(settings, "sslcert", "postgresql.crt");
        Path key = file(settings, "sslkey", "postgresql.key");
        boolean identifies =
                !settings.get("sslcert").isEmpty() || !settings.get("sslkey").isEmpty() || Files.exists(certificate);
        if (identifies && !Files.exists(key)) {
            throw new IOException("the client key " + key + " does not exist");
        } else if (!settings.get("sslcert").isEmpty() && !Files.exists(certificate)) {
            throw new IOException("the client certificate " + certificate + " does not exist");
        }
        PGProperty.SSL_CERT.set(properties, identifies ? certificate.toString() : "");
        PGProperty.SSL_KEY.set(properties, identifies ? key.toString() : "");
        // With none at all, pgjdbc would ask on the console.
        PGProperty.SSL_PASSWORD.set(properties, settings.get("sslpassword"));
        if (Files.exists(certificate)) {
            PGProperty.PEM_KEY_ALGORITHM.set(properties, keyAlgorithm(certificate));
        }
        PGProperty.SSL_NEGOTIATION.set(
                properties, settings.get("sslnegotiation").equals("direct") ? "direct" : "postgres");
        PGProperty.CONNECT_TIMEOUT.set(properties, settings.timeoutMillis() / 1000);
        return properties;
    }

    private static String keyAlgorithm(Path certificate) throws IOException {
        try (InputStream in = Files.newInputStream(certificate)) {
            return CertificateFactory.getInstance("X.509")
                    .generateCertificate(in)
                    .getPublicKey()
                    .getAlgorithm();
        } catch (CertificateException e) {
            throw new IOException("the client certificate " + certificate + " is not a certificate", e);
        }
    }

    private static Path file(Settings settings, String keyword, String name) {
        return settings.file(settings.get(keyword), ".postgresql/" + name, name);
    }
}
