package dev.pintail.data.orc;

import dev.pintail.data.output.Compression;
import dev.pintail.data.output.Tuning;
import dev.pintail.data.output.WriteOptions;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * How an ORC file is laid out. See {@link Tuning}.
 *
 * @param level absent for the compression's own
 * @param minorVersion 11 or 12. The encodings are the same, as both have them
 * @param indexRows 0 for no index
 */
public record OrcLayout(
        Compression compression,
        OptionalInt level,
        int minorVersion,
        int stripeBytes,
        int blockBytes,
        double dictionaryShare,
        int indexRows,
        List<String> filteredColumns,
        double falsePositives) {
    public static final Compression USUAL = Compression.ZSTD;

    private static final int INDEX_ROWS_FOR_FILTERS = 10_000;

    public static OrcLayout of(WriteOptions options) {
        List<String> filtered = Stream.of(
                        options.tuning(Tuning.BLOOM_FILTER_COLUMNS).split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return new OrcLayout(
                options.compression(USUAL),
                options.wholeTuning(Tuning.COMPRESSION_LEVEL),
                options.tuning(Tuning.FILE_VERSION).equals("0.11") ? 11 : 12,
                options.wholeTuning(Tuning.STRIPE_SIZE).orElseThrow(),
                options.wholeTuning(Tuning.COMPRESSION_BLOCK_SIZE).orElseThrow(),
                Double.parseDouble(options.tuning(Tuning.DICTIONARY_KEY_SIZE_THRESHOLD)),
                options.wholeTuning(Tuning.ROW_INDEX_STRIDE).orElse(filtered.isEmpty() ? 0 : INDEX_ROWS_FOR_FILTERS),
                filtered,
                Double.parseDouble(options.tuning(Tuning.BLOOM_FILTER_FPP)));
    }
}
