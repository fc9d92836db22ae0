package dev.pintail.ide.vim;

/** What keys mean at present. */
public enum Mode {
    NORMAL("NORMAL"),
    INSERT("INSERT"),
    VISUAL("VISUAL"),
    VISUAL_LINE("V-LINE");

    final String label;

    Mode(String label) {
        this.label = label;
    }

    boolean isVisual() {
        return this == VISUAL || this == VISUAL_LINE;
    }
}
