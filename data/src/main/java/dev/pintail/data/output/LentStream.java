package dev.pintail.data.output;

import java.io.IOException;
import java.io.OutputStream;

/** A destination's stream for a compressor, which would close it, and would give a failed result a proper ending. */
public final class LentStream extends OutputStream {
    private final OutputStream out;
    private volatile boolean cut;

    /** Writes to the compressor. */
    @FunctionalInterface
    public interface Work {
        void run() throws IOException;
    }

    public LentStream(OutputStream out) {
        this.out = out;
    }

    /** After a failure of {@code work} no more bytes pass, so that a reader sees that the output is not whole. */
    public void cutOffIfItFails(Work work) throws IOException {
        boolean whole = false;
        try {
            work.run();
            whole = true;
        } finally {
            cut = !whole;
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (!cut) {
            out.write(bytes, offset, length);
        }
    }
}
