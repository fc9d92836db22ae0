package dev.pintail.embedded.files;

/** Something that Pintail detects in a data file, and that the user can state instead. */
public enum ReadSetting {
    FORMAT("--input-format"),
    DELIMITER("--delimiter"),
    ENCODING("--encoding"),
    DATE_FORMAT("--date-format"),
    DECIMAL("--decimal"),
    NULL_STRING("--input-null-string"),
    SKIP("--skip"),
    HEADER("--input-header"),
    NO_HEADER("--no-input-header"),
    SHEET("--sheet"),
    TYPE("--type");

    private final String flag;

    ReadSetting(String flag) {
        this.flag = flag;
    }

    /** The spelling that works in every command. */
    public String flag() {
        return flag;
    }

    boolean appliesTo(FileForm form) {
        return switch (this) {
            case FORMAT -> true;
            case DELIMITER, DECIMAL -> form.isDelimited();
            case ENCODING -> form.isDelimited() || form == FileForm.JSON;
            case NULL_STRING, SKIP, HEADER, NO_HEADER -> form.isDelimited() || form == FileForm.XLSX;
            case SHEET -> form == FileForm.XLSX;
            case DATE_FORMAT, TYPE -> form != FileForm.PARQUET && form != FileForm.ARROW;
        };
    }
}
