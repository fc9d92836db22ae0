package dev.pintail.data.output;

import java.io.IOException;
import java.io.OutputStream;

/** A stream whose failures are {@link OutputException}s that name it. */
public final class NamedStream extends OutputStream {
    private final OutputStream out;
    private final String name;

    public NamedStream(OutputStream out, String name) {
        this.out = out;
        this.name = name;
    }

    @Override
    public void write(int value) throws OutputException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws OutputException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new OutputException(name, e);
        }
    }

    @Override
    public void close() throws OutputException {
        try {
            out.close();
        } catch (IOException e) {
            throw new OutputException(name, e);
        }
    }
}
