package dev.pintail.flightsql.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Channel;
import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import io.grpc.netty.NettyChannelBuilder;
import io.netty.handler.ssl.util.InsecureTrustManagerFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;

/** A database's channels: one to its server, and one to each other location that a result names. */
public final class Channels implements AutoCloseable {
    /** Held because a logger that is collected forgets its level. gRPC logs failures that callers are also told of. */
    private static final java.util.logging.Logger GRPC_LOG = java.util.logging.Logger.getLogger("io.grpc");

    final Settings settings;
    private final ChannelCredentials tls;
    private final Map<Address, ManagedChannel> open = new HashMap<>();
    private boolean closed;

    /** Checks the certificates, and connects to nothing. */
    public Channels(Settings settings) throws AdbcException {
        if (GRPC_LOG.getLevel() == null) {
            GRPC_LOG.setLevel(java.util.logging.Level.OFF);
        }
        this.settings = settings;
        tls = tlsCredentials(settings);
        to(settings.address);
    }

    private static ChannelCredentials tlsCredentials(Settings settings) throws AdbcException {
        TlsChannelCredentials.Builder builder = TlsChannelCredentials.newBuilder();
        Optional<String> roots = settings.text(Settings.ROOT_CERTS);
        Optional<String> chain = settings.text(Settings.CERT_CHAIN);
        try {
            if (settings.skipVerify) {
                builder.trustManager(InsecureTrustManagerFactory.INSTANCE.getTrustManagers());
            } else if (roots.isPresent()) {
                builder.trustManager(pem(roots.get(), "CERTIFICATE", "the CA file holds no PEM certificate"));
            }
            if (chain.isPresent()) {
                builder.keyManager(
                        pem(chain.get(), "CERTIFICATE", "the client certificate is not in PEM form"),
                        pem(
                                settings.text(Settings.PRIVATE_KEY).orElseThrow(),
                                "PRIVATE KEY",
                                "the client key must be unencrypted PKCS #8 PEM; openssl pkcs8 -topk8 -nocrypt converts it"));
            }
        } catch (IOException e) {
            throw AdbcException.invalidArgument("cannot read the certificates: " + e.getMessage());
        }
        return builder.build();
    }

    private static InputStream pem(String text, String label, String otherwise) throws AdbcException {
        if (!text.contains("-----BEGIN " + label + "-----")) {
            throw AdbcException.invalidArgument(otherwise);
        }
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    synchronized Channel to(Address address) throws AdbcException {
        if (closed) {
            throw AdbcException.invalidState("the database is closed");
        }
        ManagedChannel channel = open.get(address);
        if (channel == null) {
            channel = build(address);
            open.put(address, channel);
        }
        return channel;
    }

    private ManagedChannel build(Address address) throws AdbcException {
        try {
            NettyChannelBuilder builder = NettyChannelBuilder.forAddress(
                            address.host(), address.port(), address.tls() ? tls : InsecureChannelCredentials.create())
                    .maxInboundMessageSize(settings.maxMessageBytes)
                    .maxInboundMetadataSize(1 << 20)
                    .userAgent("pintail");
            if (address.host().equals(settings.address.host())) {
                settings.authority().ifPresent(builder::overrideAuthority);
            }
            return builder.build();
        } catch (IllegalArgumentException e) {
            throw AdbcException.invalidArgument("cannot use " + address + ": " + e.getMessage());
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        open.values().forEach(ManagedChannel::shutdownNow);
        open.clear();
    }
}
