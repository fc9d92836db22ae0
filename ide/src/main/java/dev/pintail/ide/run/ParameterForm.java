package dev.pintail.ide.run;

import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.state.Saved;
import dev.pintail.ide.work.Database;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Asks for the values of {@code :name}s, and offers those that they last had on the connection. UI thread only. */
public final class ParameterForm {
    /** Each name is in one of the two. */
    public record Answers(Map<String, String> texts, Set<String> nulls) {
        static final Answers NONE = new Answers(Map.of(), Set.of());
    }

    private final Dialog dialog;
    private final Supplier<Saved> saved;

    public ParameterForm(Dialog dialog, Supplier<Saved> saved) {
        this.dialog = dialog;
        this.saved = saved;
    }

    /** Without names it goes on at once. */
    public void ask(Database database, Set<String> names, Consumer<Answers> then) {
        if (names.isEmpty()) {
            then.accept(Answers.NONE);
            return;
        }
        saved.get().parameters(database, last -> {
            Map<String, Field.Value> fields = new LinkedHashMap<>();
            for (String name : names) {
                fields.put(name, new Field.Value(":" + name, last.getOrDefault(name, Optional.of(""))));
            }
            dialog.ask(new Form(
                    "Parameters",
                    "Values are bound, so they need no quotes.",
                    List.copyOf(fields.values()),
                    () -> then.accept(take(database, fields))));
        });
    }

    private Answers take(Database database, Map<String, Field.Value> fields) {
        Map<String, String> texts = new HashMap<>();
        Set<String> nulls = new HashSet<>();
        fields.forEach(
                (name, field) -> field.value().ifPresentOrElse(text -> texts.put(name, text), () -> nulls.add(name)));
        saved.get().remember(database, texts, nulls);
        return new Answers(texts, nulls);
    }
}
