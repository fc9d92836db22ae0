package dev.pintail.flightsql.rpc;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ClientInterceptors;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.net.HttpCookie;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * Who a connection is to the server: its token and its cookies, and where they may go. The password goes only to the
 * address that the user named. The token, cookies and headers also go to other ports of that host, and to other hosts
 * over TLS. A session that began with TLS never goes without it.
 */
public final class Session {
    private static final Metadata.Key<String> AUTHORIZATION = key("authorization");
    private static final Metadata.Key<String> SET_COOKIE = key("set-cookie");

    /** The addresses that have answered a call. */
    final Set<Address> reached = ConcurrentHashMap.newKeySet();

    private final Channels channels;
    private final CallSettings settings;
    private final Map<String, HttpCookie> cookies = new ConcurrentHashMap<>();
    private volatile @Nullable String authorization;

    public Session(Channels channels) {
        this.channels = channels;
        settings = channels.settings.calls();
        authorization = channels.settings
                .text(Settings.AUTHORIZATION)
                .or(channels.settings::basicAuthorization)
                .orElse(null);
    }

    private static Metadata.Key<String> key(String name) {
        return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
    }

    /** The connection's own headers and timeouts. */
    public CallSettings settings() {
        return settings;
    }

    public Address home() {
        return channels.settings.address;
    }

    /** Whether the server has given this connection a cookie, and so keeps a session for it. */
    public boolean isStateful() {
        return !cookies.isEmpty();
    }

    boolean hasPassword() {
        return channels.settings.basicAuthorization().isPresent();
    }

    Channel channel(Address address, CallSettings call) throws AdbcException {
        if (home().tls() && !address.tls()) {
            throw AdbcException.io("the server offers the result at " + address + ", without TLS; it was not read");
        }
        Channel channel = channels.to(address);
        if (!address.tls() && !address.host().equals(home().host())) {
            return channel;
        }
        return ClientInterceptors.intercept(channel, new Credentials(address.equals(home()), call.headers()));
    }

    private void remember(Metadata received) {
        String token = received.get(AUTHORIZATION);
        if (token != null && !token.isBlank()) {
            authorization = token;
        }
        Iterable<String> lines = channels.settings.cookies ? received.getAll(SET_COOKIE) : null;
        for (String line : lines == null ? List.<String>of() : lines) {
            try {
                HttpCookie.parse(line).forEach(cookie -> cookies.put(cookie.getName(), cookie));
            } catch (IllegalArgumentException malformed) {
                // Browsers ignore such a cookie too.
            }
        }
        cookies.values().removeIf(HttpCookie::hasExpired);
    }

    private final class Credentials implements ClientInterceptor {
        private final boolean atHome;
        private final Map<String, String> headers;

        Credentials(boolean atHome, Map<String, String> headers) {
            this.atHome = atHome;
            this.headers = headers;
        }

        private void addTo(Metadata sent) {
            Map<String, String> all = new HashMap<>(headers);
            all.compute("authorization", (name, given) -> authorization == null ? given : authorization);
            if (!atHome && all.getOrDefault("authorization", "").regionMatches(true, 0, "Basic ", 0, 6)) {
                all.remove("authorization");
            }
            for (HttpCookie cookie : cookies.values()) {
                all.merge("cookie", cookie.getName() + "=" + cookie.getValue(), (a, b) -> a + "; " + b);
            }
            all.forEach((name, value) -> sent.put(key(name), value));
        }

        @Override
        public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
            return new SimpleForwardingClientCall<>(next.newCall(method, options)) {
                @Override
                public void start(ClientCall.Listener<A> listener, Metadata sent) {
                    addTo(sent);
                    super.start(atHome ? remembering(listener) : listener, sent);
                }
            };
        }

        private <A> ClientCall.Listener<A> remembering(ClientCall.Listener<A> listener) {
            return new SimpleForwardingClientCallListener<>(listener) {
                @Override
                public void onHeaders(Metadata received) {
                    remember(received);
                    super.onHeaders(received);
                }

                @Override
                public void onClose(Status status, Metadata trailers) {
                    remember(trailers);
                    super.onClose(status, trailers);
                }
            };
        }
    }
}
