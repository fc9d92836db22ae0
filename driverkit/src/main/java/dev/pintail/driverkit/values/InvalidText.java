package dev.pintail.driverkit.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Text whose bytes are not UTF-8, and which no {@code String} holds unchanged. */
public record InvalidText(byte[] bytes) {
    /** A {@code String} if the bytes are UTF-8, or else an instance of this. */
    public static Object orString(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes) ? text : new InvalidText(bytes);
    }
}
