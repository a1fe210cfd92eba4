package org.lcm4j.internal.menu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lcm4j.keys.Key;

/** A value that is being changed. Each can be worked by turning and enter alone. */
abstract class MenuEditor {
    /** What enter has led to. */
    enum Progress {
        EDITING,
        CONFIRMED,
        CANCELLED
    }

    /** Returns null for a control that has no editor. */
    static @Nullable MenuEditor of(MenuControl control) {
        if (control instanceof MenuControl.Quantity number) {
            return new NumberEditor(number);
        } else if (control instanceof MenuControl.Letters text) {
            return new TextEditor(text);
        } else if (control instanceof MenuControl.Ipv4 address) {
            return new AddressEditor(address);
        }
        return control instanceof MenuControl.Confirmation question ? new YesOrNo(question) : null;
    }

    /** Goes up (1) or down (-1). {@code repeats} is how often the key has repeated so far. */
    abstract void turn(int direction, int repeats);

    /** Goes right (1) or left (-1). */
    void move(int direction, int repeats) {
        turn(direction, repeats);
    }

    /** Takes a keypad's key. */
    void type(Key key) {}

    abstract Progress enter();

    abstract void paint(String title, MenuPainter painter);

    /** Returns how many steps a held key takes at once: ten times more every two seconds, while the range is long. */
    private static double stride(int repeats, double stepsInRange) {
        return Math.pow(10, Math.floor(Math.max(0, Math.min(repeats / 20.0, Math.log10(stepsInRange / 20)))));
    }

    private static final class NumberEditor extends MenuEditor {
        private final MenuControl.Quantity number;
        private double value;

        NumberEditor(MenuControl.Quantity number) {
            this.number = number;
            this.value = inRange(Double.isNaN(number.value()) ? number.min() : number.value());
        }

        private double inRange(double wanted) {
            return number.rounded(Math.max(number.min(), Math.min(number.max(), wanted)))
                    .doubleValue();
        }

        @Override
        void turn(int direction, int repeats) {
            double steps = Math.max(1, (number.max() - number.min()) / Math.max(Double.MIN_NORMAL, number.step()));
            value = inRange(value + direction * number.step() * stride(repeats, steps));
            number.stepped().accept(value);
        }

        @Override
        Progress enter() {
            number.confirmed().accept(value);
            return Progress.CONFIRMED;
        }

        @Override
        void paint(String title, MenuPainter painter) {
            double span = number.max() - number.min();
            painter.number(
                    title,
                    number.withUnit(value, painter.words()),
                    span > 0 ? (value - number.min()) / span : 1,
                    painter.words().number(number.rounded(number.min())),
                    painter.words().number(number.rounded(number.max())));
        }
    }

    /** Adds to the end of a text from a wheel, on which the letters follow three commands. */
    private static final class TextEditor extends MenuEditor {
        private static final int CANCEL = 0;
        private static final int DELETE = 1;
        private static final int DONE = 2;

        private final MenuControl.Letters letters;
        private final List<String> wheel = new ArrayList<>(List.of("cancel", "delete", "ok"));
        private String value;
        private int at = DONE;

        TextEditor(MenuControl.Letters letters) {
            this.letters = letters;
            this.value = letters.value();
            letters.alphabet().codePoints().distinct().forEach(letter -> wheel.add(Character.toString(letter)));
        }

        private int length() {
            return value.codePointCount(0, value.length());
        }

        @Override
        void turn(int direction, int repeats) {
            at = Math.floorMod(at + direction, wheel.size());
        }

        @Override
        void type(Key key) {
            String typed = key.name().equals("space") ? " " : key.name();
            wheel.stream()
                    .skip(DONE + 1)
                    .filter(typed::equalsIgnoreCase)
                    .reduce((first, last) -> last)
                    .ifPresent(this::append);
        }

        private void append(String letter) {
            value += length() < letters.maxLength() ? letter : "";
            at = DONE;
        }

        @Override
        Progress enter() {
            if (at == DONE && length() >= letters.minLength() && length() <= letters.maxLength()) {
                letters.confirmed().accept(value);
                return Progress.CONFIRMED;
            } else if (at == DELETE && !value.isEmpty()) {
                value = value.substring(0, value.offsetByCodePoints(value.length(), -1));
            } else if (at > DONE) {
                append(wheel.get(at));
            }
            return at == CANCEL ? Progress.CANCELLED : Progress.EDITING;
        }

        @Override
        void paint(String title, MenuPainter painter) {
            List<String> shown = new ArrayList<>(wheel);
            shown.subList(0, DONE + 1).replaceAll(painter.words()::get);
            painter.wheel(title, letters.masked(value) + (length() < letters.maxLength() ? "_" : ""), shown, at);
        }
    }

    private static final class AddressEditor extends MenuEditor {
        private final MenuControl.Ipv4 address;
        private final int[] octets = new int[4];
        private int at;
        private int typed;

        AddressEditor(MenuControl.Ipv4 address) {
            this.address = address;
            String[] parts = address.value().strip().split("\\.", -1);
            for (int i = 0; i < Math.min(parts.length, octets.length); i++) {
                octets[i] = parts[i].matches("[0-9]{1,3}") ? Math.min(255, Integer.parseInt(parts[i])) : 0;
            }
        }

        @Override
        void turn(int direction, int repeats) {
            octets[at] = Math.floorMod(octets[at] + direction * (int) stride(repeats, 256), 256);
        }

        @Override
        void move(int direction, int repeats) {
            at = Math.max(0, Math.min(octets.length - 1, at + direction));
            typed = 0;
        }

        @Override
        void type(Key key) {
            if (key.name().matches("[0-9]")) {
                int longer = typed * 10 + Integer.parseInt(key.name());
                typed = longer > 255 ? longer % 10 : longer;
                octets[at] = typed;
            }
        }

        @Override
        Progress enter() {
            if (at < octets.length - 1) {
                move(1, 0);
                return Progress.EDITING;
            }
            address.confirmed()
                    .accept(Arrays.stream(octets).mapToObj(Integer::toString).collect(Collectors.joining(".")));
            return Progress.CONFIRMED;
        }

        @Override
        void paint(String title, MenuPainter painter) {
            painter.address(
                    title, Arrays.stream(octets).mapToObj(Integer::toString).toList(), at);
        }
    }

    private static final class YesOrNo extends MenuEditor {
        private final MenuControl.Confirmation confirmation;
        private boolean yes;

        YesOrNo(MenuControl.Confirmation confirmation) {
            this.confirmation = confirmation;
        }

        @Override
        void turn(int direction, int repeats) {
            // Either way, so that nobody has to guess which of up and down means right.
            yes ^= repeats == 0;
        }

        @Override
        Progress enter() {
            if (yes) {
                confirmation.confirmed().run();
            }
            return yes ? Progress.CONFIRMED : Progress.CANCELLED;
        }

        @Override
        void paint(String title, MenuPainter painter) {
            painter.question(
                    title,
                    confirmation.question(),
                    List.of(painter.words().get("no"), painter.words().get("yes")),
                    yes ? 1 : 0);
        }
    }
}
