package dev.pintail.flightsql.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Metadata;
import io.grpc.Status;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.security.cert.CertificateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javax.net.ssl.SSLException;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.ErrorDetail;

/** gRPC's statuses as ADBC errors: in the server's words, or naming why it could not be reached. */
final class Failures {
    private static final Set<String> PRIVATE_TRAILERS = Set.of("authorization", "set-cookie", "content-type");

    private Failures() {}

    /** {@code reached} is whether the address has answered before, so that the way to it is known to be right. */
    static AdbcException of(Status status, Metadata trailers, Address address, boolean reached) {
        String words = Objects.requireNonNullElse(status.getDescription(), "").strip();
        AdbcStatusCode code = codeOf(status.getCode());
        Throwable cause = status.getCause();
        if (reached && isDropped(status)) {
            code = AdbcStatusCode.IO;
            words = "the connection to " + address + " was lost";
        } else if (cause != null && code != AdbcStatusCode.CANCELLED && code != AdbcStatusCode.TIMEOUT) {
            code = AdbcStatusCode.IO;
            words = "cannot reach " + address + ": " + transportFault(cause, address);
        } else if (code == AdbcStatusCode.UNAUTHENTICATED) {
            words = "authentication failed at " + address + (words.isEmpty() ? "" : ": " + words);
        } else if (code == AdbcStatusCode.TIMEOUT) {
            words = address + " did not answer in time";
        } else if (code == AdbcStatusCode.IO) {
            words = "the connection to " + address + " failed: " + words
                    + (words.startsWith("Network closed") && !address.tls()
                            ? "; if the server uses TLS, write grpc+tls://"
                            : "");
        } else if (words.isEmpty()) {
            words = "the server answered " + status.getCode();
        }
        return new AdbcException(words, null, code, null, status.getCode().value(), details(trailers));
    }

    private static boolean isDropped(Status status) {
        Throwable cause = status.getCause();
        return cause == null
                ? status.getCode() == Status.Code.UNAVAILABLE
                        && String.valueOf(status.getDescription()).startsWith("Network closed")
                : cause instanceof IOException && !(cause instanceof ConnectException);
    }

    private static String transportFault(Throwable failure, Address address) {
        Throwable root = failure;
        boolean certificate = false;
        for (Throwable link = failure; link != null; link = link.getCause()) {
            certificate |= link instanceof CertificateException;
            if (link instanceof UnknownHostException) {
                return "unknown host";
            }
            root = link;
        }
        String words =
                Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
        if (certificate) {
            return "the server's certificate is not trusted: " + words;
        } else if (words.startsWith("not an SSL/TLS record")) {
            return "the server does not use TLS; write grpc://";
        } else if (root instanceof SSLException) {
            return "TLS failed, perhaps for want of a valid client certificate: " + words;
        } else if (root instanceof ConnectException) {
            return words.toLowerCase(Locale.ROOT).startsWith("connection refused") ? "connection refused" : words;
        } else if (words.contains("SETTINGS")) {
            return "what listens there is not a gRPC server" + (address.tls() ? "" : ", or needs grpc+tls://");
        }
        String hint = address.tls() ? "; it may want a client certificate" : "; if it uses TLS, write grpc+tls://";
        return "the server closed the connection" + (root instanceof ClosedChannelException ? "" : " (" + words + ")")
                + hint;
    }

    private static AdbcStatusCode codeOf(Status.Code code) {
        return switch (code) {
            case CANCELLED -> AdbcStatusCode.CANCELLED;
            case INVALID_ARGUMENT, OUT_OF_RANGE -> AdbcStatusCode.INVALID_ARGUMENT;
            case DEADLINE_EXCEEDED -> AdbcStatusCode.TIMEOUT;
            case NOT_FOUND -> AdbcStatusCode.NOT_FOUND;
            case ALREADY_EXISTS -> AdbcStatusCode.ALREADY_EXISTS;
            case PERMISSION_DENIED -> AdbcStatusCode.UNAUTHORIZED;
            case UNAUTHENTICATED -> AdbcStatusCode.UNAUTHENTICATED;
            case FAILED_PRECONDITION -> AdbcStatusCode.INVALID_STATE;
            case UNIMPLEMENTED -> AdbcStatusCode.NOT_IMPLEMENTED;
            case UNAVAILABLE -> AdbcStatusCode.IO;
            case INTERNAL, DATA_LOSS -> AdbcStatusCode.INTERNAL;
            default -> AdbcStatusCode.UNKNOWN;
        };
    }

    private static List<ErrorDetail> details(Metadata trailers) {
        List<ErrorDetail> details = new ArrayList<>();
        for (String name : trailers.keys()) {
            if (name.startsWith(":") || PRIVATE_TRAILERS.contains(name)) {
                continue;
            }
            if (name.endsWith(Metadata.BINARY_HEADER_SUFFIX)) {
                Objects.requireNonNull(trailers.getAll(Metadata.Key.of(name, Metadata.BINARY_BYTE_MARSHALLER)))
                        .forEach(value -> details.add(new ErrorDetail(name, value)));
            } else {
                Objects.requireNonNull(trailers.getAll(Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER)))
                        .forEach(value -> details.add(new ErrorDetail(name, value.getBytes(UTF_8))));
            }
        }
        return details;
    }
}
