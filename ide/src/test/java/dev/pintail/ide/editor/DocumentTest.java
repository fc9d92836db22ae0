package dev.pintail.ide.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.theme.Role;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocumentTest {
    @Test
    void anyEditsLeaveTheTextAndTheLinesOfAPlainString() {
        Random random = new Random(1);
        Document document = Document.of("");
        StringBuilder expected = new StringBuilder();
        for (int step = 0; step < 1500; step++) {
            int start = random.nextInt(expected.length() + 1);
            int end = Math.min(expected.length(), start + random.nextInt(step % 7 == 0 ? 20_000 : 3));
            String text = "ab\n東".substring(random.nextInt(4)).repeat(random.nextInt(step % 5 == 0 ? 9000 : 3));
            Document before = document;
            document = document.apply(new Edit(start, expected.substring(start, end), text));
            boolean unchanged = expected.substring(start, end).equals(text);
            expected.replace(start, end, text);
            int offset = random.nextInt(expected.length() + 1);
            int line = document.lineOf(offset);
            assertThat(document.sameText(before)).isEqualTo(unchanged);
            assertThat(document.lineStart(line)).isEqualTo(expected.lastIndexOf("\n", offset - 1) + 1);
            assertThat(document.lineEnd(line))
                    .isEqualTo((expected.indexOf("\n", offset) + expected.length() + 1) % (expected.length() + 1));
        }
        assertThat(document.text()).isEqualTo(expected.toString());
        assertThat(document.lineCount()).isEqualTo(expected.toString().split("\n", -1).length);
    }

    @Test
    void theTreeStaysShallowWhenTextOnlyGrowsAtOneEnd() {
        Rope rope = Rope.of("");
        for (int i = 0; i < 4000; i++) {
            rope = rope.replace(rope.length(), rope.length(), "x".repeat(1100));
        }
        assertThat(rope.height()).isLessThan(18);
    }

    @Test
    void theRowsOfAVeryLongLineCoverItAndPartNoGlyph() {
        Document document = Document.of("a\n" + "e\u0301🦆 東".repeat(WrappedText.PIECE / 2) + "\nb");
        WrappedText rows = new WrappedText(document, 37);
        WrappedText.Row row = rows.rowAt(2);
        while (row.continues()) {
            WrappedText.Row next = rows.step(row, 1);
            assertThat(next.start()).isEqualTo(row.end()).isEqualTo(document.snap(row.end()));
            assertThat(rows.step(next, -1)).isEqualTo(row);
            row = next;
        }
        assertThat(row.end()).isEqualTo(document.lineEnd(1));
    }

    @Test
    void rolesAfterEditsAreThoseOfLexingFromTheStart() throws DatabaseException {
        Dialect dialect = ConnectionPlan.of(List.of()).adapter().dialect();
        Random random = new Random(2);
        List<String> pieces = List.of("'", "/*", "*/", "--", "\n", "$$", "\"", " ", "e'", ",", ";");
        Document document = Document.of("select f(1e3), 'a;b' /* c */ from t; -- d\n".repeat(300));
        Syntax syntax = new Syntax(dialect);
        for (int step = 0; step < 300; step++) {
            Edit edit = new Edit(random.nextInt(document.length()), "", pieces.get(random.nextInt(pieces.size())));
            document = document.apply(edit);
            syntax.edited(edit);
            int from = random.nextInt(document.length() - 200);
            Role[] all = new Syntax(dialect).roles(document, 0, document.length());
            assertThat(syntax.roles(document, from, from + 200)).isEqualTo(Arrays.copyOfRange(all, from, from + 200));
        }
    }
}
