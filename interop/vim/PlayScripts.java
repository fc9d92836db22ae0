import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.vim.Memory;
import dev.pintail.ide.vim.Vim;
import java.io.IOException;

/**
 * Plays keys in Pintail's Vim mode. Each record of the input is a text with ▮ at the cursor, then its keys; each of the
 * output is the text afterwards. Registers and the last change carry over, as they do in Vim.
 */
final class PlayScripts {
    private static final String RECORD = "\u001e";
    private static final String FIELD = "\u001f";

    public static void main(String[] arguments) throws IOException {
        Memory memory = new Memory();
        for (String script : new String(System.in.readAllBytes(), UTF_8).split(RECORD)) {
            System.out.write((play(script.split(FIELD), memory) + RECORD).getBytes(UTF_8));
        }
        System.out.flush();
    }

    private static String play(String[] fields, Memory memory) {
        Buffer buffer = new Buffer(fields[0].replace("▮", ""));
        buffer.select(Selection.at(fields[0].indexOf('▮')));
        Vim vim = new Vim(buffer, memory, complaint -> {});
        try {
            for (int i = 1; i < fields.length; i++) {
                vim.key(fields[i]);
            }
            return new StringBuilder(buffer.document().text())
                    .insert(vim.cursor(), '▮')
                    .toString();
        } catch (RuntimeException e) {
            return e.toString();
        }
    }
}
