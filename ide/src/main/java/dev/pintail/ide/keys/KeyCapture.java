package dev.pintail.ide.keys;

import dev.pintail.ide.command.KeyNames;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Takes the next key, whatever it is bound to, and shows what else has it before the user accepts it. */
final class KeyCapture implements Overlay {
    private static final int WIDTH = 64;
    private static final int LONGEST_SEQUENCE = 2;

    private final Overlays overlays;
    private final String title;
    private final Function<String, List<String>> warnings;
    private final Consumer<String> onAccept;
    private final List<String> pressed = new ArrayList<>();

    /** {@code warnings} gives the sentences for a key. */
    KeyCapture(Overlays overlays, String title, Function<String, List<String>> warnings, Consumer<String> onAccept) {
        this.overlays = overlays;
        this.title = title;
        this.warnings = warnings;
        this.onAccept = onAccept;
    }

    @Override
    public String scope() {
        return "key_capture";
    }

    @Override
    public boolean claims(Input.Key key) {
        return true;
    }

    @Override
    public void key(Input.Key key) {
        if (!pressed.isEmpty() && (key.name().equals("enter") || key.name().equals("escape"))) {
            dismiss();
            if (key.name().equals("enter")) {
                onAccept.accept(String.join(",", pressed));
            }
        } else if (KeyNames.isWritable(key.name())) {
            if (pressed.size() == LONGEST_SEQUENCE) {
                pressed.clear();
            }
            pressed.add(KeyNames.usual(key.name()));
        }
    }

    @Override
    public Rect draw(Canvas screen) {
        int width = Math.max(1, Math.min(WIDTH, screen.area().width() - 6));
        List<Line> lines = new ArrayList<>();
        if (pressed.isEmpty()) {
            lines.add(Line.of("Press the key.", Role.STRONG));
            lines.add(Line.BLANK);
            lines.add(Line.of("Esc Esc", Role.KEY).and(" Cancel", Role.MUTED));
        } else {
            String key = String.join(",", pressed);
            lines.add(Line.of(" " + Keymap.spell(key) + " ", Role.BUTTON));
            lines.add(Line.BLANK);
            List<String> sentences = warnings.apply(key);
            sentences.forEach(sentence -> lines.addAll(Line.wrapped(sentence, width, Role.WARNING)));
            lines.addAll(
                    sentences.isEmpty()
                            ? List.of(Line.of("It is free.", Role.SUCCESS), Line.BLANK)
                            : List.of(Line.BLANK));
            lines.add(Line.of("Enter", Role.KEY)
                    .and(" Bind  ", Role.MUTED)
                    .and("Esc", Role.KEY)
                    .and(" Cancel", Role.MUTED)
                    .and(pressed.size() < LONGEST_SEQUENCE ? "  A second key makes a sequence." : "", Role.FAINT));
        }
        screen.tint(screen.area(), Role.BACKDROP);
        Rect area = screen.area().centered(width + 6, lines.size() + 4);
        Box box = Box.floating(screen.clip(area), true);
        box.title(title);
        for (int i = 0; i < lines.size(); i++) {
            lines.get(i).draw(box.inside(), area.x() + 3, area.y() + 2 + i);
        }
        return area;
    }

    @Override
    public void mouse(Input.Mouse mouse) {}

    @Override
    public void dismiss() {
        overlays.close(this);
    }
}
