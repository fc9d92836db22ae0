package dev.pintail.ide.catalog;

/** A row of a catalog node's menu. Its action runs on the UI thread once the menu has closed. */
public record MenuItem(String label, Runnable action) {}
