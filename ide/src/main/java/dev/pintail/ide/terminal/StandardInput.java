package dev.pintail.ide.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import org.jspecify.annotations.Nullable;

/** Standard input, of which a read that is already waiting can be made to leave the next bytes to another process. */
final class StandardInput extends InputStream {
    /** Closing its channel wakes a waiting read, and must not close the descriptor. */
    private static final class Unclosed extends FileInputStream {
        Unclosed() {
            super(FileDescriptor.in);
        }

        @Override
        public void close() {}
    }

    private @Nullable Unclosed source = new Unclosed();

    /** Once this returns, nothing is read until {@link #resume}. */
    synchronized void pause() throws IOException {
        if (source != null) {
            source.getChannel().close();
            source = null;
        }
    }

    synchronized void resume() {
        source = source == null ? new Unclosed() : source;
        notifyAll();
    }

    private synchronized Unclosed awaitSource() throws InterruptedIOException {
        try {
            while (source == null) {
                wait();
            }
            return source;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        while (true) {
            try {
                return awaitSource().getChannel().read(ByteBuffer.wrap(bytes, offset, length));
            } catch (ClosedChannelException paused) {
                // The next round waits until the pause ends.
            }
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int available() throws IOException {
        return source == null ? 0 : source.available();
    }
}
