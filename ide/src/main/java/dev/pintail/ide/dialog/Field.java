package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.TextField;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.HomeFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** One row of a {@link Form}. Its maker keeps it, and reads it when the form is sent. */
public abstract sealed class Field {
    private final String label;
    private BooleanSupplier shown = () -> true;

    private Field(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    public void showWhen(BooleanSupplier condition) {
        shown = condition;
    }

    boolean isShown() {
        return shown.getAsBoolean();
    }

    abstract void draw(Canvas row, boolean focused);

    /** Returns whether the input meant anything to it. A mouse gesture is a press on its row. */
    abstract boolean take(Input input);

    /** What the form's last row says while this field has the focus. */
    String remark() {
        return "";
    }

    /** Whether Enter must stop here if the user has not been here yet. */
    boolean wantsALook() {
        return false;
    }

    /** A line of text. */
    public static sealed class Text extends Field {
        private final TextField input;

        public Text(String label, String initial) {
            this(label, new TextField(initial));
        }

        public Text(String label, TextField input) {
            super(label);
            this.input = input;
        }

        public String value() {
            return input.text();
        }

        public void set(String text) {
            input.set(text);
        }

        /** What is typed next takes the place of the text. */
        public void selectAll() {
            input.selectAll();
        }

        @Override
        void draw(Canvas row, boolean focused) {
            input.draw(row, focused);
        }

        @Override
        boolean take(Input given) {
            return input.take(given);
        }
    }

    /** A line of text or a null, between which Ctrl+N switches. */
    public static final class Value extends Field {
        private final TextField input;
        private boolean isNull;

        public Value(String label, Optional<String> initial) {
            super(label);
            input = new TextField(initial.orElse("")).selectAll();
            isNull = initial.isEmpty();
        }

        /** Empty for a null. */
        public Optional<String> value() {
            return isNull ? Optional.empty() : Optional.of(input.text());
        }

        @Override
        void draw(Canvas row, boolean focused) {
            (isNull ? new TextField("").hinting("∅ null") : input).draw(row, focused);
        }

        @Override
        boolean take(Input given) {
            if (given instanceof Input.Key key && key.name().equals("ctrl+n")) {
                isNull = !isNull;
                input.selectAll();
                return true;
            }
            isNull &= !(given instanceof Input.Paste
                    || (given instanceof Input.Key key && !key.text().isEmpty()));
            return !isNull && input.take(given);
        }

        @Override
        boolean wantsALook() {
            return !isNull && input.text().isEmpty();
        }

        @Override
        String remark() {
            return isNull ? "Ctrl+N, or typing, makes it text" : "Ctrl+N makes it null";
        }
    }

    /** A path, which Tab completes. */
    public static final class File extends Text {
        private final Workers workers;
        private PathOffers offers = PathOffers.NONE;

        public File(String label, String initial, Workers workers) {
            super(label, initial);
            this.workers = workers;
            look(false);
        }

        /**
         * The typed path, with a leading {@code ~} as the home folder.
         *
         * @throws java.nio.file.InvalidPathException if no file can have that name
         */
        public Path path() {
            return Path.of(HomeFolder.expand(value()));
        }

        @Override
        boolean take(Input given) {
            boolean completes = given instanceof Input.Key key
                    && key.name().equals("tab")
                    && (!offers.typed().equals(value()) || !offers.completed().equals(value()));
            if (completes || super.take(given)) {
                look(completes);
                return true;
            }
            return false;
        }

        private void look(boolean complete) {
            String typed = value();
            workers.submit(
                    Workers.Lane.FILES,
                    () -> PathOffers.of(typed),
                    found -> {
                        offers = found;
                        if (complete
                                && value().equals(typed)
                                && !found.completed().equals(typed)) {
                            set(found.completed());
                            look(false);
                        }
                    },
                    unreadable -> offers = new PathOffers(typed, typed, List.of()));
        }

        @Override
        String remark() {
            return String.join("  ", offers.names());
        }
    }

    /** One of a few words, chosen by the arrows, the space bar or a first letter. */
    public static final class Choice extends Field {
        private final List<String> options;
        private int chosen;
        private int backX;

        public Choice(String label, List<String> options) {
            super(label);
            this.options = List.copyOf(options);
        }

        public String value() {
            return options.get(chosen);
        }

        public int index() {
            return chosen;
        }

        /** A word that is no option changes nothing. */
        public void set(String option) {
            chosen = options.contains(option) ? options.indexOf(option) : chosen;
        }

        @Override
        void draw(Canvas row, boolean focused) {
            Role arrows = focused ? Role.KEY : Role.FAINT;
            backX = row.area().x() + 1;
            Line.of("‹ ", arrows)
                    .and(Glyphs.fit(value(), row.area().width() - 5), focused ? Role.STRONG : Role.TEXT)
                    .and(" ›", arrows)
                    .draw(row, backX, row.area().y());
        }

        @Override
        boolean take(Input input) {
            int step = 0;
            if (input instanceof Input.Mouse mouse) {
                step = mouse.x() < backX ? 0 : mouse.x() == backX ? -1 : 1;
            } else if (input instanceof Input.Key key) {
                step = switch (key.name()) {
                    case "left" -> -1;
                    case "right", "space" -> 1;
                    default -> stepsTo(key.text());
                };
            }
            chosen = Math.floorMod(chosen + step, options.size());
            return step != 0;
        }

        private int stepsTo(String letter) {
            for (int step = 1; step <= options.size() && !letter.isEmpty(); step++) {
                if (options.get((chosen + step) % options.size()).regionMatches(true, 0, letter, 0, letter.length())) {
                    return step;
                }
            }
            return 0;
        }

        @Override
        String remark() {
            return String.join(" · ", options);
        }
    }

    /** Yes or no, switched by the space bar. */
    public static final class Tick extends Field {
        private boolean ticked;

        public Tick(String label, boolean ticked) {
            super(label);
            this.ticked = ticked;
        }

        public boolean value() {
            return ticked;
        }

        @Override
        void draw(Canvas row, boolean focused) {
            row.text(row.area().x() + 1, row.area().y(), ticked ? "☑" : "☐", focused ? Role.KEY : Role.TEXT);
        }

        @Override
        boolean take(Input input) {
            boolean switches = input instanceof Input.Mouse
                    || (input instanceof Input.Key key
                            && Set.of("space", "left", "right").contains(key.name()));
            ticked ^= switches;
            return switches;
        }
    }
}
