package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data files that Pintail wrote, damaged at random and sometimes misnamed. */
class FileFuzzTest {
    private static final List<String> KINDS =
            List.of("csv", "tsv", "json", "jsonl", "csv.gz", "parquet", "arrow", "xlsx");
    private static final List<String> DEBRIS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            "{",
            "}",
            "[",
            "]",
            ":",
            "\\",
            "null",
            "1e999",
            "-",
            ".",
            "31/12/99",
            "\u00ef\u00bb\u00bf",
            "\u00ff\u00fe",
            "\u00e9",
            "\u00ff\u00ff\u00ff\u007f",
            "sep=",
            "\\ud800",
            "9".repeat(50));

    @TempDir
    Path folder;

    @Test
    void aDamagedFileIsReadOrRefusedByName() throws IOException {
        Map<String, byte[]> samples = new HashMap<>();
        Map<String, String> rows = new HashMap<>();
        for (String kind : KINDS) {
            Path file = folder.resolve("sample." + kind);
            Outcome written = Outcome.query(
                    "-o",
                    file.toString(),
                    "-c",
                    "select range as n, range / 4 as x, 'a \"é\", ' || range as s,"
                            + " date '2024-02-28' + range::int as d, [range, null] as l, {'k': range > 1} as o from range(4)");
            assertThat(written.code()).as(written.err()).isZero();
            samples.put(kind, Files.readAllBytes(file));
            rows.put(
                    kind,
                    Outcome.query(file.toString(), "--csv", "-c", "from sample").out());
        }
        List<String> faults = new ArrayList<>();
        int first = Integer.getInteger("pintail.fuzzSeed", 0);
        for (int seed = first; seed < first + Integer.getInteger("pintail.fuzzRounds", 48); seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String kind = KINDS.get(seed % KINDS.size());
            String name = "f." + (random.nextInt(8) == 0 ? KINDS.get(random.nextInt(KINDS.size())) : kind);
            Path file = Files.write(folder.resolve(name), damaged(samples.get(kind), random, KINDS.indexOf(kind) > 3));
            Outcome outcome = Outcome.query(file.toString(), "--csv", "-c", "from f");
            boolean checksummed = name.equals("f." + kind) && (kind.equals("xlsx") || kind.equals("csv.gz"));
            // Damage past a Parquet file's footer is met by DuckDB, in the user's own query.
            boolean duckDbs = name.endsWith("parquet") && outcome.code() == 1;
            boolean clear = outcome.code() == 0
                    ? !checksummed || outcome.out().equals(rows.get(kind))
                    : duckDbs || outcome.err().contains(name);
            if (!clear
                    || (!duckDbs
                            && outcome.err()
                                    .matches("(?s).*(unexpected failure|java\\.|Exception|INTERNAL|: null\n).*"))) {
                faults.add(seed + " " + kind + " as " + name + ": " + outcome.err() + outcome.out());
            }
        }
        assertThat(faults).withFailMessage(() -> String.join("", faults)).isEmpty();
    }

    @Test
    void aWorkbookWithOneWrongDigitIsRefused() throws IOException {
        Path file = folder.resolve("f.xlsx");
        Outcome.query("-o", file.toString(), "-c", "select 123456 as n");
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(plain)) {
            out.setLevel(0);
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                in.getInputStream(part).transferTo(out);
            }
        }
        Files.writeString(
                file,
                plain.toString(StandardCharsets.ISO_8859_1).replace("123456", "923456"),
                StandardCharsets.ISO_8859_1);
        assertThat(Outcome.query(file.toString(), "-c", "from f").err())
                .contains("f.xlsx", "does not match its checksum");
    }

    /** A binary file mostly keeps its length, so that the damage reaches past its frame. */
    private static byte[] damaged(byte[] sample, Random random, boolean binary) {
        StringBuilder bytes = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !bytes.isEmpty(); edits--) {
            int at = random.nextInt(bytes.length());
            String debris = DEBRIS.get(random.nextInt(DEBRIS.size()));
            switch (binary && random.nextInt(9) > 0 ? random.nextInt(2) : random.nextInt(6)) {
                case 0 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 1 -> bytes.replace(at, at + debris.length(), debris);
                case 2 -> bytes.delete(at, at + 1 + random.nextInt(9));
                case 3 -> bytes.setLength(at);
                default -> bytes.insert(at, debris);
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
