package dev.pintail.postgres.connect;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import jdk.net.ExtendedSocketOptions;

/**
 * One server to try.
 *
 * @param name a host name, an IP address, or the folder of a Unix socket
 * @param address the IP address to use without looking the name up, or empty
 */
record Host(String name, String address, int port) {
    private static final String SOCKET = ".s.PGSQL.";
    private static final List<String> USUAL_FOLDERS = List.of("/var/run/postgresql", "/tmp");

    /** With neither name nor address: the local server's socket if it is in a usual place, or else localhost. */
    static Host of(String name, String address, int port) {
        if (!name.isEmpty() || !address.isEmpty()) {
            return new Host(name.isEmpty() ? address : name, address, port);
        }
        return USUAL_FOLDERS.stream()
                .map(folder -> new Host(folder, "", port))
                .filter(host -> Files.exists(host.socketFile()))
                .findFirst()
                .orElse(new Host("localhost", "", port));
    }

    boolean isSocket() {
        return address.isEmpty() && name.startsWith("/");
    }

    private Path socketFile() {
        return Path.of(name, SOCKET + port);
    }

    /** What a line of the password file may call it. */
    boolean answersTo(String text) {
        return text.equals(name) || (text.equals("localhost") && USUAL_FOLDERS.contains(name));
    }

    Socket connect(int timeoutMillis) throws IOException {
        if (isSocket()) {
            try {
                return UnixSocket.open(socketFile());
            } catch (InvalidPathException e) {
                throw new IOException("that is not a valid file name", e);
            }
        }
        IOException first = null;
        for (InetAddress candidate : InetAddress.getAllByName(address.isEmpty() ? name : address)) {
            Socket socket = new Socket();
            try {
                socket.connect(new InetSocketAddress(candidate, port), timeoutMillis);
                keepAlive(socket);
                return socket;
            } catch (IOException e) {
                socket.close();
                first = first == null ? e : first;
            }
        }
        throw Objects.requireNonNull(first);
    }

    /** A network that goes silent is noticed in two minutes, where the system would take two hours. */
    private static void keepAlive(Socket socket) throws IOException {
        socket.setKeepAlive(true);
        if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
            socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 60);
            socket.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 10);
            socket.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 6);
        }
    }

    @Override
    public String toString() {
        return isSocket()
                ? name + (name.endsWith("/") ? "" : "/") + SOCKET + port
                : (name.contains(":") ? "[" + name + "]" : name) + ":" + port;
    }
}
