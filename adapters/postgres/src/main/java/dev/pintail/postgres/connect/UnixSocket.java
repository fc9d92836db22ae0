package dev.pintail.postgres.connect;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/** A Unix domain socket in the shape that pgjdbc needs. As with TCP, interrupting a thread does not close it. */
final class UnixSocket extends Socket {
    private static final int TRANSFER_BYTES = 128 << 10;

    private final SocketChannel channel;
    private final Selector readable;
    private final Selector writable;
    private volatile int timeoutMillis;

    private UnixSocket(SocketChannel channel) throws IOException {
        this.channel = channel;
        readable = Selector.open();
        writable = Selector.open();
        channel.configureBlocking(false);
        channel.register(readable, SelectionKey.OP_READ);
        channel.register(writable, SelectionKey.OP_WRITE);
    }

    static Socket open(Path file) throws IOException {
        return new UnixSocket(SocketChannel.open(UnixDomainSocketAddress.of(file)));
    }

    /** Returns whether the channel is ready. */
    private static boolean await(Selector selector, long millis) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            return selector.select(key -> {}, millis) > 0;
        } catch (ClosedSelectorException | CancelledKeyException e) {
            throw new IOException("the socket is closed", e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public InputStream getInputStream() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                ByteBuffer target = ByteBuffer.wrap(bytes, offset, Math.min(length, TRANSFER_BYTES));
                long started = System.nanoTime();
                int count = channel.read(target);
                for (; count == 0 && length > 0; count = channel.read(target)) {
                    int limit = timeoutMillis;
                    if (!await(readable, limit) && limit > 0 && System.nanoTime() - started >= limit * 1_000_000L) {
                        throw new SocketTimeoutException("Read timed out");
                    }
                }
                return count;
            }
        };
    }

    @Override
    public OutputStream getOutputStream() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int done = 0; done < length; ) {
                    int count = channel.write(
                            ByteBuffer.wrap(bytes, offset + done, Math.min(length - done, TRANSFER_BYTES)));
                    if (count == 0) {
                        await(writable, 0);
                    }
                    done += count;
                }
            }
        };
    }

    @Override
    public boolean isConnected() {
        return true;
    }

    @Override
    public boolean isClosed() {
        return !channel.isOpen();
    }

    @Override
    public void setTcpNoDelay(boolean on) {}

    @Override
    public synchronized int getSendBufferSize() {
        return TRANSFER_BYTES;
    }

    @Override
    public synchronized void setSoTimeout(int millis) {
        timeoutMillis = millis;
    }

    @Override
    public synchronized int getSoTimeout() {
        return timeoutMillis;
    }

    @Override
    public synchronized void close() throws IOException {
        try (channel;
                readable;
                writable) {
            super.close();
        }
    }
}
