package dev.pintail.duckdb;

import dev.pintail.embedded.files.ReadOptions;
import dev.pintail.embedded.files.ReadSetting;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import dev.pintail.spi.Option.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;

/** The options that override what is detected in data files, and the bound on the memory for reading them. */
final class FileOptions {
    static final Option FORMAT = Option.choice(
                    "input-format",
                    "The format of stdin, or of data files whatever their names.",
                    "csv",
                    "tsv",
                    "json",
                    "jsonl",
                    "ndjson",
                    "parquet",
                    "arrow",
                    "feather",
                    "xlsx")
            .implyingAdapter();
    private static final Option MEMORY_LIMIT = Option.of(
            Kind.TEXT, "memory-limit", "The most memory that DuckDB uses, such as 512MB; the rest goes to disk.");

    /** The SQLSTATE that tells bad data from a failure to connect. */
    private static final String DATA_EXCEPTION = "22000";

    private FileOptions() {}

    private static Option of(ReadSetting setting) {
        return switch (setting) {
            case FORMAT -> FORMAT;
            case DELIMITER -> Option.of(Kind.TEXT, "delimiter", "The character between a data file's fields, or tab.");
            case ENCODING -> Option.of(Kind.TEXT, "encoding", "A data file's encoding, such as windows-1251.");
            case DATE_FORMAT ->
                Option.of(Kind.LIST, "date-format", "How a data file spells dates, such as %d/%m/%Y. Repeats.");
            case DECIMAL -> Option.of(Kind.TEXT, "decimal", "A data file's decimal mark: '.' or ','.");
            case NULL_STRING ->
                Option.of(Kind.LIST, "null-string", "The text of null in a data file. Repeats.")
                        .withAliases(setting.flag());
            case SKIP -> Option.of(Kind.TEXT, "skip", "The number of lines above a data file's table.");
            case HEADER -> Option.of(Kind.FLAG, "input-header", "A data file's first row has the column names.");
            case NO_HEADER ->
                Option.of(Kind.FLAG, "no-header", "A data file's first row is data.")
                        .withAliases(setting.flag());
            case SHEET -> Option.of(Kind.TEXT, "sheet", "The name or number of the sheet to read from a workbook.");
            case TYPE ->
                Option.of(
                        Kind.LIST,
                        "type",
                        "COLUMN=TYPE gives a data file's column a type, such as zip=VARCHAR. Repeats.");
        };
    }

    /** These options after the adapter's others. */
    static List<Option> after(Option... others) {
        List<Option> options = new ArrayList<>(List.of(others));
        for (ReadSetting setting : ReadSetting.values()) {
            options.add(of(setting));
        }
        options.add(MEMORY_LIMIT);
        return List.copyOf(options);
    }

    static ReadOptions read(ConnectRequest request) throws DatabaseException {
        Map<ReadSetting, List<String>> values = new EnumMap<>(ReadSetting.class);
        for (ReadSetting setting : ReadSetting.values()) {
            Option option = of(setting);
            if (option.kind() != Kind.FLAG || request.flag(option)) {
                values.put(setting, request.list(option));
            }
        }
        try {
            return ReadOptions.of(values);
        } catch (AdbcException e) {
            throw translate(e);
        }
    }

    /** As DuckDB's setting takes it. */
    static Optional<String> memoryLimit(ConnectRequest request) throws DatabaseException {
        Optional<String> size = request.text(MEMORY_LIMIT);
        if (size.isPresent() && !size.get().toUpperCase(Locale.ROOT).matches("\\d+(\\.\\d+)? ?(B|[KMGT](I?B)?)")) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "--memory-limit takes a size such as 512MB or 2GiB, not '" + size.get() + "'");
        }
        return size;
    }

    static DatabaseException translate(AdbcException failure) {
        DatabaseException.Kind kind = switch (failure.getStatus()) {
            case INVALID_ARGUMENT -> DatabaseException.Kind.USAGE;
            case INVALID_DATA -> DatabaseException.Kind.QUERY;
            default -> DatabaseException.Kind.CONNECTION;
        };
        return new DatabaseException(kind, String.valueOf(failure.getMessage()))
                .withSqlState(kind == DatabaseException.Kind.QUERY ? DATA_EXCEPTION : null);
    }
}
