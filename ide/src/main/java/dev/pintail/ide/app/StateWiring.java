package dev.pintail.ide.app;

/** Saves and restores what outlives the process, and adds the commands of history and saved queries. */
final class StateWiring {
    private StateWiring() {}

    static void wire(Parts parts) {
        parts.onClose.add(() -> parts.saved().close());
    }
}
