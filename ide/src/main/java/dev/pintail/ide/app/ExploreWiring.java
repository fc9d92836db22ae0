package dev.pintail.ide.app;

/** Adds the commands that sort, filter and search a result. */
final class ExploreWiring {
    private ExploreWiring() {}

    static void wire(Parts parts) {}
}
