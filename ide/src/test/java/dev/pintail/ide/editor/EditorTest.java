package dev.pintail.ide.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.DefaultKeymap;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.input.KeyScript;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Palette;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.theme.Theme;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Screen;
import dev.pintail.ide.view.UiThread;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Destination;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.DatabaseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In marked text, {@code ▮} is the cursor, {@code ▯} the other end of a selection, {@code ¶} a line end, {@code ·} a space. */
class EditorTest implements UiThread {
    private static final Theme THEME = Theme.of(Palette.PINTAIL);

    private final List<String> copied = new ArrayList<>();
    private Editors editors;
    private EditorPane editor;
    private CommandRegistry commands;

    @Override
    public void post(Runnable event) {
        event.run();
    }

    @Override
    public long nanoTime() {
        return 0;
    }

    private void open(String marked) {
        String text = marked.replace('¶', '\n').replace('·', ' ');
        int cursor = text.replace("▯", "").indexOf('▮');
        int anchor = text.replace("▮", "").indexOf('▯');
        editors = new Editors(text.replace("▮", "").replace("▯", ""), unconnected());
        editor = editors.current();
        editor.buffer().select(new Selection(anchor < 0 ? cursor : anchor, cursor));
        commands = new CommandRegistry(DefaultKeymap.load());
        EditorCommands.register(
                () -> editor, new Clipboard(copied::add, Map.of(), new Workers(this), new Notices(this)), commands);
        draw();
    }

    /** The text has twenty columns and three rows. */
    private Screen draw() {
        Screen screen = new Screen(27, 5);
        editors.draw(new Canvas(screen, THEME), true);
        return screen;
    }

    private void press(String script) {
        for (Input.Key key : KeyScript.parse(script)) {
            Command command = commands.find(key.name(), EditorPane.SCOPE);
            if (command == null) {
                editor.key(key);
            } else {
                command.action().run();
            }
            draw();
        }
    }

    private String text() {
        return editor.buffer().document().text();
    }

    private String marked() {
        Selection at = editor.buffer().selection();
        StringBuilder text = new StringBuilder(text()).insert(at.end(), at.cursor() == at.end() ? '▮' : '▯');
        if (!at.isEmpty()) {
            text.insert(at.start(), at.cursor() == at.start() ? '▮' : '▯');
        }
        return text.toString().replace('\n', '¶');
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ▮                        => count(*), 'a'                     => count(*), 'a'▮
            select▮ a¶b¶from abc     => <down><down>                      => select a¶b¶from a▮bc
            abc▮d¶東京都             => <down>                            => abcd¶東▮京都
            a▮b¶cd                   => <up>                              => ▮ab¶cd
            a▮b¶cd                   => <down><down>                      => ab¶cd▮
            on▮e two three four five six => <down>                        => one two three four fi▮ve six
            ▮1¶2¶3¶4¶5¶6             => <pagedown>                        => 1¶2¶3¶▮4¶5¶6
            ▮a_b.c  d¶e              => <ctrl+right><ctrl+right>          => a_b.▮c  d¶e
            a bc¶··▮d                => <ctrl+left><ctrl+left><ctrl+left> => a ▮bc¶··d
            ··ab▮                    => <home>                            => ··▮ab
            ··ab▮                    => <home><home>                      => ▮··ab
            a▮b¶cd                   => <ctrl+shift+end>                  => a▯b¶cd▮
            ab▮cd                    => <shift+home><right>               => ab▮cd
            a▯bc▮d                   => <escape>                          => abc▮d
            a▮bc▯d                   => x                                 => ax▮d
            a▮b¶c                    => <ctrl+a><delete>                  => ▮
            ae\u0301▮                => <backspace>                       => a▮
            a👨‍👩‍👧▮b                   => <backspace>                       => a▮b
            ▮🇳🇴🇸🇪                    => <delete>                          => ▮🇸🇪
            🇳🇴🇸🇪▮                    => <left>                            => 🇳🇴▮🇸🇪
            a¶▮b                     => <backspace>                       => a▮b
            select abc▮              => <ctrl+backspace>                  => select ▮
            ··a▮b                    => <enter>                           => ··a¶··▮b
            a▮                       => <tab>                             => a···▮
            ▯a¶¶b¶▮c                 => <tab>                             => ▯····a¶¶····b¶▮c
            ······a▮                 => <shift+tab>                       => ··a▮
            ▯··a¶···b▮               => <ctrl+underscore>                 => ▯··-- a¶··--  b▮
            -- a▮                    => <ctrl+underscore>                 => a▮
            a¶b▮¶c                   => <shift+delete>                    => a¶▮c
            a¶b▮                     => <shift+delete>                    => ▮a
            ▯ab▮c                    => <ctrl+x><end><ctrl+v>             => cab▮
            a▮¶b                     => <ctrl+x><ctrl+u><ctrl+u>          => a¶a¶▮b
            ▯ab▮                     => <ctrl+v>                          => ▯ab▮
            ▮                        => select one<ctrl+z>                => select ▮
            ▮                        => ab<left>c<ctrl+z>                 => a▮b
            abc▮                     => <backspace><backspace><ctrl+z>    => abc▮
            a▯bc▮                    => xy<ctrl+z>                        => a▯bc▮
            ▮                        => a b<ctrl+z><ctrl+z><ctrl+y>       => a ▮
            ▮                        => f(['a                             => f(['a▮'])
            ▮                        => f('it''s', "a(", E'x') -- don't   => f('it''s', "a(", E'x') -- don't▮
            ▮a                       => (                                 => (▮a
            f(a▮)                    => )                                 => f(a)▮)
            ▯a b▮                    => ("                                => ("▯a b▮")
            ▮                        => ('<backspace><backspace>          => ▮
            'a'▮'b'                  => <backspace>                       => 'a▮'b'
            ··in ▮                   => (<enter>1                         => ··in (¶······1▮¶··)
            ··in ▮                   => (<enter>1<enter>);                => ··in (¶······1¶··);▮
            ▮                        => (<enter>1)                        => (¶····1)▮
            ▮                        => a<ctrl+z>b<ctrl+y>                => b▮
            """)
    void editsByKeys(String before, String keys, String after) {
        open(before);
        press(keys);
        assertThat(marked()).isEqualTo(after.replace('·', ' '));
    }

    @Test
    void copyingWithoutASelectionSendsTheLineToTheTerminal() {
        open("one¶t▮wo");
        press("<ctrl+c>");
        assertThat(copied).containsExactly("two\n");
    }

    @Test
    void tabsOnDifferentConnectionsSayWhichInItsWarningColour() throws DatabaseException {
        open("▮");
        Destination live = new Destination(ConnectionPlan.of(List.of()), "live", OptionalInt.of(0xCC0000), true);
        editors.open("", new Database(live, new Workers(this)));
        Screen screen = new Screen(60, 5);
        editors.draw(new Canvas(screen, THEME), true);
        assertThat(screen.text()).startsWith("╭ Tab 1 @memory  Tab 2 ×  @live  + ─");
        assertThat(screen.style(screen.text().indexOf("live"), 0).background()).isEqualTo(0xCC0000);
    }

    @Test
    void highlightsWrapsAndNeverShowsAControlCharacter() {
        open("select 'a\033', f(12) -- from here▮");
        Screen screen = draw();
        assertThat(screen.text()).contains("│  1  select 'a␛', f(12)  │", "│     -- from here        │");
        assertThat(List.of(screen.style(6, 1), screen.style(14, 1), screen.style(19, 1), screen.style(10, 2)))
                .map(style -> style.foreground())
                .isEqualTo(List.of(Role.KEYWORD, Role.STRING, Role.FUNCTION, Role.COMMENT).stream()
                        .map(role -> THEME.style(role).foreground())
                        .toList());
    }

    @Test
    void anyEditingLooksLikeAFreshEditorAndCanBeUndoneAndRedone() {
        List<String> keys =
                List.of(("a;e;1;+;.; ; ;(;);';-;/;*;$;東;🦆;\u0301;select ;<enter>;<tab>;<shift+tab>;<backspace>;"
                                + "<delete>;<left>;<right>;<up>;<down>;<home>;<end>;<shift+up>;<shift+left>;<ctrl+shift+right>;"
                                + "<ctrl+backspace>;<shift+delete>;<ctrl+underscore>;<ctrl+x>;<ctrl+v>;<ctrl+z>;<ctrl+y>")
                        .split(";", -1));
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            open("select 1,¶\t'a line that is long enough to wrap' ▮¶from t");
            String original = text();
            for (int step = 0; step < 120; step++) {
                press(keys.get(random.nextInt(keys.size())));
                assertIncrementalStateIsFresh(seed);
            }
            press("z");
            String edited = text();
            IntStream.range(0, 250).forEach(i -> editor.buffer().undo());
            assertThat(text()).as("seed %d", seed).isEqualTo(original);
            IntStream.range(0, 250).forEach(i -> editor.buffer().redo());
            assertThat(text()).as("seed %d", seed).isEqualTo(edited);
        }
    }

    private void assertIncrementalStateIsFresh(int seed) {
        Screen edited = draw();
        Editors fresh = new Editors(text(), unconnected());
        fresh.current().buffer().select(editor.buffer().selection());
        Screen expected = new Screen(edited.width(), edited.height());
        fresh.draw(new Canvas(new Screen(edited.width(), edited.height()), THEME), true);
        fresh.current().view().scrollTo(editor.view().top(), 0);
        fresh.draw(new Canvas(expected, THEME), true);
        assertThat(edited.cursor().isEmpty())
                .as("seed %d hides the cursor", seed)
                .isFalse();
        assertThat(IntStream.range(0, edited.width() * edited.height())
                        .allMatch(i -> edited.sameCell(expected, i % edited.width(), i / edited.width())))
                .as("seed %d:%n%s%s", seed, edited.text(), expected.text())
                .isTrue();
    }

    private Database unconnected() {
        try {
            return new Database(Destination.of(ConnectionPlan.of(List.of())), new Workers(this));
        } catch (DatabaseException e) {
            throw new AssertionError(e);
        }
    }
}
