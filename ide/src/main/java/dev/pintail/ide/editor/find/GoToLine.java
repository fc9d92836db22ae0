package dev.pintail.ide.editor.find;

import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.view.TextField;
import java.util.List;
import java.util.Optional;

/** Asks for a line, with or without a column, and puts the cursor there. */
public record GoToLine(Editors editors, Dialog dialog) {
    private static final String FORM = "0*[1-9][0-9]{0,8}([:,] *0*[1-9][0-9]{0,8})?";

    public void ask() {
        Buffer buffer = editors.current().buffer();
        int lines = buffer.document().lineCount();
        Field.Text field = new Field.Text("Line", new TextField("").hinting("1 to " + lines + ", or line:column"));
        dialog.ask(new Form(
                        "Go to line",
                        "",
                        List.of(field),
                        () -> go(buffer, field.value().strip().split("[:,] *", -1)))
                .checkedBy(() -> field.value().strip().matches(FORM)
                        ? Optional.empty()
                        : Optional.of("Type a number from 1 to " + lines)));
    }

    /** A place past the end is the end. */
    private static void go(Buffer buffer, String[] numbers) {
        Document document = buffer.document();
        int line = Math.min(Integer.parseInt(numbers[0]), document.lineCount()) - 1;
        int column = numbers.length > 1 ? Integer.parseInt(numbers[1]) - 1 : 0;
        buffer.select(Selection.at(document.offsetAt(document.lineStart(line), document.lineEnd(line), column)));
    }
}
