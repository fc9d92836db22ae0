package dev.pintail.ide.run;

import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.state.Saved;
import dev.pintail.ide.view.TextField;
import dev.pintail.ide.work.Database;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Asks for the values of {@code :name}s, and offers those that they last had on the connection. UI thread only. */
public final class ParameterForm {
    private final Dialog dialog;
    private final Supplier<Saved> saved;

    public ParameterForm(Dialog dialog, Supplier<Saved> saved) {
        this.dialog = dialog;
        this.saved = saved;
    }

    public void ask(Database database, Set<String> names, Consumer<Map<String, String>> then) {
        saved.get().parameters(database, last -> {
            Map<String, Field.Text> fields = new LinkedHashMap<>();
            for (String name : names) {
                fields.put(name, new Field.Text(":" + name, new TextField(last.getOrDefault(name, "")).selectAll()));
            }
            dialog.ask(new Form(
                    "Parameters", "Values are bound, so they need no quotes.", List.copyOf(fields.values()), () -> {
                        Map<String, String> values = new HashMap<>();
                        fields.forEach((name, field) -> values.put(name, field.value()));
                        saved.get().remember(database, values);
                        then.accept(values);
                    }));
        });
    }
}
