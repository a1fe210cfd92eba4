package org.lcm4j.keys;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.PlainText;

/** A key, known by its name. One detent of a knob is a key too. */
public final class Key {
    /** Moves up a list, and raises a number. */
    public static final Key UP = new Key("up");

    /** Moves down a list, and lowers a number. */
    public static final Key DOWN = new Key("down");

    /** Goes back in a menu. */
    public static final Key LEFT = new Key("left");

    /** Goes forward in a menu. */
    public static final Key RIGHT = new Key("right");

    /** Chooses or confirms. The push switch of a knob is usually this key. */
    public static final Key ENTER = new Key("enter");

    /** Cancels an edit, or leaves a submenu. */
    public static final Key ESCAPE = new Key("escape");

    /** Opens and closes the menu. */
    public static final Key MENU = new Key("menu");

    /** One detent of a knob, which moves down a list and raises a number. */
    public static final Key CLOCKWISE = new Key("clockwise");

    /** One detent of a knob, which moves up a list and lowers a number. */
    public static final Key ANTICLOCKWISE = new Key("anticlockwise");

    private static final List<String> NAMES = List.of(("up down left right enter escape menu clockwise anticlockwise"
                    + " space star hash plus minus play pause stop next previous mute volume-up volume-down power")
            .split(" ", -1));
    private static final Pattern NUMBERED = Pattern.compile("[a-z0-9]|f([1-9]|1[0-2])|code-[1-9][0-9]{0,4}");

    private final String name;

    private Key(String name) {
        this.name = name;
    }

    /**
     * Returns the key of a name, in any letter case. Beside the constants, keypads and remote controls have the digits,
     * the letters, {@code f1} to {@code f12}, {@code space star hash plus minus play pause stop next previous mute
     * volume-up volume-down power}, and {@code code-N} for any other Linux key code.
     *
     * @throws IllegalArgumentException if no key has that name
     */
    public static Key named(String name) {
        String plain = name.toLowerCase(Locale.ROOT);
        if (!NAMES.contains(plain) && !NUMBERED.matcher(plain).matches()) {
            String shown = PlainText.forTerminal(name.length() > 40 ? name.substring(0, 40) + "..." : name);
            throw new IllegalArgumentException("there is no key '" + shown + "'; use " + String.join(", ", NAMES)
                    + ", a digit, a letter, f1 to f12 or code-N");
        }
        return new Key(plain);
    }

    /** Returns the name, as {@code lcmctl keys} prints it. */
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
