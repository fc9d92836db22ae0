package dev.pintail.data.output;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** The choices of how an Arrow or ORC file is laid out. None changes a value. Their keys are Harlequin's. */
public enum Tuning {
    /** Of Zstandard or zlib. */
    COMPRESSION_LEVEL("", 1, 22),
    /** The most rows in a batch of an Arrow file. */
    CHUNKSIZE("", 1, Integer.MAX_VALUE),
    FILE_VERSION("0.12", 0, 0),
    /** In bytes, before compression. */
    STRIPE_SIZE("16777216", 1024, 1 << 30),
    /** In bytes. A block's header has 23 bits for its length. */
    COMPRESSION_BLOCK_SIZE("262144", 1024, (1 << 23) - 1),
    /** The largest share of distinct values at which text gets a dictionary. */
    DICTIONARY_KEY_SIZE_THRESHOLD("0", 0, 1),
    /** The rows for each entry of the index. Without it there is none, unless there are Bloom filters. */
    ROW_INDEX_STRIDE("", 1000, 1_000_000),
    /** Names between commas. */
    BLOOM_FILTER_COLUMNS("", 0, 0),
    /** The share of false positives. */
    BLOOM_FILTER_FPP("0.05", 0.000001, 0.5);

    private final String usual;
    private final double least;
    private final double most;

    Tuning(String usual, double least, double most) {
        this.usual = usual;
        this.least = least;
        this.most = most;
    }

    /** The name that users type. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The value unless another is chosen; empty if there is no one value. */
    public String usual() {
        return usual;
    }

    /** What it takes, in words, unless the value is such. */
    public Optional<String> expectation(String value) {
        if (this == FILE_VERSION) {
            return value.matches("0\\.1[12]") ? Optional.empty() : Optional.of("0.12 or 0.11");
        } else if (this == BLOOM_FILTER_COLUMNS) {
            return Optional.empty();
        }
        boolean whole = least >= 1;
        if (value.matches(whole ? "\\d+" : "\\d*\\.?\\d+")
                && Double.parseDouble(value) >= least
                && Double.parseDouble(value) <= most) {
            return Optional.empty();
        }
        return Optional.of((whole ? "a whole number from " : "a number from ") + plain(least) + " to " + plain(most));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
