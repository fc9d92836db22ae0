package dev.pintail.core.plugin;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completer;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;

/** A plug-in's catalog behind its {@link Guard}. */
record GuardedCatalog(Connection connection, Guard guard) implements Catalog {
    private <T> List<T> list(String what, Callable<List<T>> work) throws DatabaseException {
        return guard.call(what, () -> List.copyOf(work.call()));
    }

    @Override
    public List<CatalogNode> roots() throws DatabaseException {
        return list("roots()", () -> connection.catalog().roots());
    }

    @Override
    public List<CatalogNode> children(CatalogNode parent) throws DatabaseException {
        return list("children()", () -> connection.catalog().children(parent));
    }

    @Override
    public List<CatalogNode> all() throws DatabaseException {
        return list("all()", () -> connection.catalog().all());
    }

    @Override
    public List<Key> keys(CatalogNode relation) throws DatabaseException {
        return list("keys()", () -> connection.catalog().keys(relation));
    }

    @Override
    public List<Key> allKeys() throws DatabaseException {
        return list("allKeys()", () -> connection.catalog().allKeys());
    }

    @Override
    public OptionalLong estimatedRows(CatalogNode relation) throws DatabaseException {
        return guard.call("estimatedRows()", () -> connection.catalog().estimatedRows(relation));
    }

    @Override
    public List<Completion> completions() throws DatabaseException {
        return list("completions()", () -> connection.catalog().completions());
    }

    @Override
    public List<List<String>> searchPath() throws DatabaseException {
        return list("searchPath()", () -> connection.catalog().searchPath());
    }

    @Override
    public List<CatalogNode> columnsOf(String source) throws DatabaseException {
        return list("columnsOf()", () -> connection.catalog().columnsOf(source));
    }

    @Override
    public List<Completer> completers() throws DatabaseException {
        return list(
                "completers()",
                () -> connection.catalog().completers().stream()
                        .map(this::guarded)
                        .toList());
    }

    private Completer guarded(Completer completer) {
        return request -> guard.callOr(List.of(), () -> List.copyOf(completer.complete(request)));
    }

    @Override
    public List<CatalogAction> actions(CatalogNode node) throws DatabaseException {
        return list(
                "actions()",
                () -> connection.catalog().actions(node).stream()
                        .map(action -> CatalogAction.of(
                                        action.kind(), action.label(), () -> guard.call(action.label(), action::sql))
                                .withConfirmation(action.confirmation().orElse("")))
                        .toList());
    }
}
