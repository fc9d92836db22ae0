package dev.pintail.ide.export;

import dev.pintail.data.format.Format;
import dev.pintail.data.format.WriteSetting;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.SqlDialect;
import dev.pintail.data.output.Tuning;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.view.TextField;
import dev.pintail.ide.work.Workers;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The fields of the export dialog that say which file is written, and how. They last from one export to the next. */
final class FormatFields {
    private static final String USUAL = "usual";

    private final Field.File file;
    private final Field.Choice format;
    private final List<Field> options = new ArrayList<>();
    private final List<Option> readers = new ArrayList<>();
    private String lastName;
    private Format lastFormat;

    /** Takes what was typed into the options. */
    @FunctionalInterface
    private interface Change {
        WriteOptions apply(String value, Format format, String file, WriteOptions options) throws WriteSetting.Refusal;
    }

    /** {@code value} gives what was typed, or nothing to leave the setting as it is. */
    private record Option(Change change, String label, BooleanSupplier applies, Supplier<String> value) {}

    FormatFields(String name, Workers workers) {
        file = new Field.File("File", name, workers);
        List<Format> formats = Stream.concat(
                        Stream.of(Format.CSV, Format.TSV, Format.JSON, Format.JSONL, Format.PARQUET, Format.XLSX),
                        Stream.of(Format.values()))
                .distinct()
                .filter(one -> one != Format.NONE)
                .toList();
        format = new Field.Choice("Format", formats.stream().map(Format::label).toList());
        lastName = name;
        lastFormat = Format.ofFileName(name).orElse(Format.CSV);
        format.set(lastFormat.label());
        tick(WriteSetting.HEADER, "Header", true);
        text(WriteSetting.DELIMITER, "Delimiter", "the format's own; or tab");
        text(WriteSetting.NULL_STRING, "Null as", "the format's own");
        tick(WriteSetting.QUOTE_ALL, "Quote all", false);
        tick(WriteSetting.ESCAPE_FORMULAS, "Escape formulas", false);
        formats.stream()
                .map(Format::compressions)
                .filter(kinds -> !kinds.isEmpty())
                .distinct()
                .forEach(this::compression);
        tuning(Tuning.COMPRESSION_LEVEL, "Level", "the compression's own");
        tuning(Tuning.CHUNKSIZE, "Rows in a batch", "as they came");
        tuning(Tuning.FILE_VERSION, "Version", "; or 0.11");
        tuning(Tuning.STRIPE_SIZE, "Stripe size", " bytes");
        tuning(Tuning.COMPRESSION_BLOCK_SIZE, "Block size", " bytes");
        tuning(Tuning.DICTIONARY_KEY_SIZE_THRESHOLD, "Dictionary up to", "; a share of distinct texts");
        tuning(Tuning.ROW_INDEX_STRIDE, "Index stride", "no index; or rows, such as 10000");
        tuning(Tuning.BLOOM_FILTER_COLUMNS, "Bloom filters", "none; or columns, such as id,name");
        tuning(Tuning.BLOOM_FILTER_FPP, "False positives", "");
        text(WriteSetting.DATE_FORMAT, "Dates", "ISO; or such as %d/%m/%Y");
        text(WriteSetting.TIMESTAMP_FORMAT, "Timestamps", "ISO; or such as %d/%m/%Y %H:%M");
        text(WriteSetting.QUOTE, "Quote", "\"");
        text(WriteSetting.ESCAPE, "Escape", "the quote, doubled");
        text(WriteSetting.SHEET, "Sheet", "Sheet1");
        text(WriteSetting.TABLE, "Table", "the file's stem");
        Field.Choice dialect = new Field.Choice(
                "Dialect", Stream.of(SqlDialect.values()).map(SqlDialect::label).toList());
        add(
                dialect,
                new Option(
                        WriteSetting.DIALECT::apply,
                        "Dialect",
                        () -> format().takes(WriteSetting.DIALECT),
                        dialect::value));
    }

    private void tick(WriteSetting setting, String label, boolean ticked) {
        Field.Tick field = new Field.Tick(label, ticked);
        add(
                field,
                new Option(setting::apply, label, () -> format().takes(setting), () -> String.valueOf(field.value())));
    }

    private void text(WriteSetting setting, String label, String hint) {
        Field.Text field = new Field.Text(label, new TextField("").hinting(hint));
        add(field, new Option(setting::apply, label, () -> format().takes(setting), field::value));
    }

    /** The hint goes on from the usual value. */
    private void tuning(Tuning tuning, String label, String hint) {
        Field.Text field = new Field.Text(label, new TextField("").hinting(tuning.usual() + hint));
        Change change = (value, kind, name, chosen) -> WriteSetting.tune(tuning, value, kind, chosen);
        add(field, new Option(change, label, () -> format().tunings().contains(tuning), field::value));
    }

    private void compression(List<Compression> kinds) {
        Field.Choice field = new Field.Choice(
                "Compression",
                Stream.concat(Stream.of(USUAL), kinds.stream().map(Compression::label))
                        .toList());
        add(
                field,
                new Option(
                        WriteSetting.COMPRESSION::apply,
                        "Compression",
                        () -> format().compressions().equals(kinds),
                        () -> field.value().equals(USUAL) ? "" : field.value()));
    }

    private void add(Field field, Option option) {
        field.showWhen(option.applies);
        options.add(field);
        readers.add(option);
    }

    /** With others between the format and its options. */
    List<Field> around(List<Field> others) {
        if (!file.value().contains("/")) {
            file.selectAll();
        }
        return Stream.of(List.<Field>of(file, format), others, options)
                .flatMap(List::stream)
                .toList();
    }

    Format format() {
        return Format.named(format.value()).orElseThrow();
    }

    Path path() {
        return file.path();
    }

    /** After a change: a new extension picks its format, and a new format gives the file its extension. */
    void agree() {
        String name = file.value();
        if (!name.equals(lastName)) {
            Format.ofFileName(name).ifPresent(named -> format.set(named.label()));
        } else if (format() != lastFormat) {
            String plain = Compression.plainName(name);
            if (Format.ofFileName(name).isPresent() || plain.endsWith(".txt")) {
                file.set(plain.substring(0, plain.lastIndexOf('.'))
                        + format().extension()
                        + (format().isBinary() ? "" : name.substring(plain.length())));
            }
        }
        lastName = file.value();
        lastFormat = format();
    }

    Optional<String> problem() {
        String name = file.value();
        if (name.isBlank() || name.endsWith("/")) {
            return Optional.of("Give the file a name.");
        }
        try {
            options(note -> {});
            return Format.unwrittenExtension(name).map(extension -> "Pintail does not write " + extension + " files.");
        } catch (InvalidPathException e) {
            return Optional.of("No file can have this name: " + e.getReason());
        } catch (IOException e) {
            return Optional.of(TerminalText.escape(String.valueOf(e.getMessage())));
        }
    }

    /** Fails for a value that its setting does not take. */
    WriteOptions options(Consumer<String> notes) throws IOException {
        String name = path().toString();
        WriteOptions chosen = WriteOptions.defaults(notes).withTable(List.of(WriteSetting.usualTable(name)));
        for (Option option : readers) {
            String value = option.value.get();
            try {
                chosen = option.applies.getAsBoolean() && !value.isEmpty()
                        ? option.change.apply(value, format(), name, chosen)
                        : chosen;
            } catch (WriteSetting.Refusal e) {
                throw new IOException(option.label + " " + e.getMessage(), e);
            }
        }
        return chosen;
    }
}
