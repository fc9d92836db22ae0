package dev.pintail.ide.terminal;

import dev.pintail.ide.input.InputDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A terminal's UTF-8 input. It blocks between keys, and polls only inside an unfinished sequence. */
final class Keyboard implements InputDecoder.Source {
    private final Reader reader;

    Keyboard(InputStream in) {
        reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    @Override
    public int read(long timeoutMillis) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        while (timeoutMillis > 0 && !reader.ready()) {
            if (System.nanoTime() - deadline >= 0) {
                return reader.ready() ? reader.read() : SILENCE;
            }
            LockSupport.parkNanos(1_000_000);
        }
        return reader.read();
    }
}
