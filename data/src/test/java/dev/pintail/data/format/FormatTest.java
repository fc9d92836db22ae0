package dev.pintail.data.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatTest {
    @Test
    void foundByLabelOrAlias() {
        for (Format format : Format.values()) {
            assertThat(Format.named(format.label())).contains(format);
        }
        assertThat(Format.named("md")).contains(Format.MARKDOWN);
        assertThat(Format.named("NDJSON")).contains(Format.JSONL);
        assertThat(Format.named("feather")).contains(Format.ARROW);
        assertThat(Format.named("avro")).isEmpty();
    }

    @Test
    void foundByLastExtension() {
        assertThat(Format.ofFileName("a.csv.PQ")).contains(Format.PARQUET);
        assertThat(Format.ofFileName("out/a.jsonl.zst")).contains(Format.JSONL);
        assertThat(Format.ofFileName("a.js")).contains(Format.JSON);
        assertThat(Format.ofFileName("csv")).isEmpty();
        assertThat(Format.ofFileName("a.csv/b")).isEmpty();
    }
}
