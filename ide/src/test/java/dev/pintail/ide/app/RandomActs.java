package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.Keymap.Binding;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.input.Input.Gesture;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Overlay;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** Makes up what a user does next. Most keys are taken from those that mean something where the user is. */
final class RandomActs {
    private static final List<String> QUERIES = List.of(
            "from ducks",
            "select * from ducks d join ponds p on d.pond = p.id order by 1",
            "select range as n, range % 7 as k, range / 3 as x, date '2024-01-01' + range::int as day from range(5000)",
            "select null as a, 'nan'::double, 'inf'::float, 1e308, -1e308, 170141183460469231731687303715884105727::hugeint",
            "select [1, null] l, {'a': '東京'} s, map {1: 'x'} m, '{\"k\": [1]}'::json j, '\\xff'::blob b, uuid() u",
            "select 'infinity'::timestamp t, interval 3 day i, time '01:02' as \"\t\", true as \"🦆\", 'b'::enum('a', 'b'), '01'::bit",
            "select chr(27) || '[2J' as n, repeat('👩‍👩‍👧 é', 500) as n, e'a\\nb' as n, '' as n",
            "select 1 as n where false; select 2; select nope",
            "select * from ducks where id > :least",
            "create table if not exists eggs(n int); insert into eggs values (1) returning n",
            "begin; delete from ducks",
            "drop table eggs",
            "commit",
            "-- only a comment");
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "\n",
            "\r\n\t",
            "東京",
            "👩‍👩‍👧",
            "e\u0301",
            "\u202e",
            "\033[2J",
            "\0",
            "\ud83e",
            "'",
            "\"",
            "(",
            "/*",
            "$$",
            "%",
            "\\",
            "*",
            "[",
            "0",
            "3",
            "-1",
            "99999999999999999999",
            "n > 3",
            "d",
            "ducks",
            "sel",
            "select d. from ducks d",
            "out.csv",
            "out.parquet",
            "out.json",
            "out.xlsx",
            "a.sql",
            "data.csv",
            "x".repeat(3000),
            "select 1;\n".repeat(200));
    private static final List<String> PLAIN_KEYS = List.of(
            "enter",
            "enter",
            "escape",
            "tab",
            "shift+tab",
            "up",
            "down",
            "left",
            "right",
            "backspace",
            "delete",
            "space",
            "home",
            "end",
            "pageup",
            "pagedown",
            "ctrl+u");
    private static final int[] SIDES = {1, 2, 3, 4, 5, 7, 11, 12, 13, 24, 39, 59, 60, 80, 120};

    private final Random random;
    private final List<Binding> bindings;
    /** The scopes in which the user has been. */
    final Set<String> reached = new HashSet<>();

    int width = 80;
    int height = 24;

    RandomActs(long seed, Keymap keymap) {
        random = new Random(seed);
        bindings = keymap.bindings();
    }

    /** Does one thing on the UI thread, and says what to {@code trail} first. */
    void act(Workspace ide, Consumer<String> trail) {
        Overlay top = ide.shell.overlays().top();
        String scope =
                top != null ? top.scope() : ide.parts.desk.focus.current().scope();
        reached.add(scope);
        int roll = random.nextInt(100);
        if (roll < 4) {
            boolean usual = random.nextInt(3) > 0;
            width = usual ? 80 + 80 * random.nextInt(2) : SIDES[random.nextInt(SIDES.length)];
            height = usual ? 24 + 26 * random.nextInt(2) : SIDES[random.nextInt(SIDES.length - 4)];
            trail.accept(width + "x" + height);
        } else if (roll < 8 && top == null) {
            runCommand(pick(ide.shell.commands().in(random.nextBoolean() ? scope : Command.GLOBAL)), trail);
        } else if (roll < 12 && top == null) {
            String sql = pick(QUERIES);
            trail.accept("run " + sql);
            ide.parts.desk.focus.set(ide.parts.desk.editor);
            ide.handle(Input.Key.named("ctrl+a"));
            ide.handle(new Input.Paste(sql));
            ide.shell.commands().get("run_buffer").runIfEnabled();
        } else {
            for (Input input : inputs(roll, scope)) {
                trail.accept(scope + ": " + Glyphs.fit(input.toString(), 70));
                ide.handle(input);
            }
        }
    }

    private static void runCommand(Command command, Consumer<String> trail) {
        trail.accept(command.id());
        command.runIfEnabled();
    }

    private List<Input> inputs(int roll, String scope) {
        if (roll < 20) {
            return List.of(new Input.Paste(pick(TEXTS)));
        } else if (roll < 32) {
            return gestures();
        } else if (roll < 40) {
            return List.of(Input.Key.typing(' ' + random.nextInt(95)));
        } else if (roll < 54) {
            return keys(pick(PLAIN_KEYS));
        }
        String wanted = roll < 88 ? scope : Command.GLOBAL;
        List<Binding> near = bindings.stream()
                .filter(binding -> binding.scope().equals(wanted))
                .toList();
        return keys(pick(roll > 97 || near.isEmpty() ? bindings : near).key());
    }

    private static List<Input> keys(String sequence) {
        List<Input> keys = new ArrayList<>();
        for (String name : sequence.split(",", 0)) {
            keys.add(name.length() == 1 ? Input.Key.typing(name.charAt(0)) : Input.Key.named(name));
        }
        return keys;
    }

    /** A terminal may report a place beyond its edge, and a drag without its press. */
    private List<Input> gestures() {
        List<Input> gestures = new ArrayList<>();
        boolean drags = random.nextInt(3) == 0;
        Gesture any = random.nextBoolean() ? Gesture.PRESS : pick(List.of(Gesture.values()));
        for (Gesture gesture :
                drags ? List.of(Gesture.PRESS, Gesture.DRAG, Gesture.DRAG, Gesture.RELEASE) : List.of(any)) {
            gestures.add(new Input.Mouse(
                    gesture,
                    random.nextInt(width + 2),
                    random.nextInt(height + 2),
                    Math.max(1, random.nextInt(6) - 2)));
        }
        return gestures;
    }

    /** Whether to let the workers finish before the next act. */
    boolean isPatient() {
        return random.nextInt(5) > 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
