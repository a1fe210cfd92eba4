package org.lcm4j.api.board;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.text.PlainText;

/** Where a GPIO line is: by offset (on a Raspberry Pi, the BCM number) or by the name that the kernel gives it. */
public final class Pin {
    private static final int MAX_OFFSET = 65_535;
    private static final String NAME_PREFIX = "name:";

    private final @Nullable String chip;
    private final @Nullable String name;
    private final int offset;

    private Pin(@Nullable String chip, @Nullable String name, int offset) {
        this.chip = chip;
        this.name = name;
        this.offset = Checks.range("a pin number", offset, 0, MAX_OFFSET);
    }

    /** Returns a line of the board's main chip. */
    public static Pin of(int offset) {
        return new Pin(null, null, offset);
    }

    /** Returns a line of a chip given by label ({@code pinctrl-rp1}), name ({@code gpiochip1}) or path. */
    public static Pin of(String chip, int offset) {
        return new Pin(requireText(chip), null, offset);
    }

    /** Returns the line with this name, such as {@code GPIO17}, on whichever chip has it. */
    public static Pin named(String name) {
        return new Pin(null, requireText(name), 0);
    }

    /**
     * Reads a pin as settings write it: {@code 17}, {@code gpiochip1:17}, or a line's name such as {@code GPIO17}. A name
     * without a digit is written {@code name:LED}, since a bare word is more likely a slip.
     */
    public static Pin parse(String pin) {
        String text = pin.strip();
        if (text.regionMatches(true, 0, NAME_PREFIX, 0, NAME_PREFIX.length())) {
            return named(text.substring(NAME_PREFIX.length()));
        }
        int colon = text.lastIndexOf(':');
        String last = text.substring(colon + 1);
        if (Decimals.isWhole(last)) {
            return colon < 0 ? of(Integer.parseInt(last)) : of(text.substring(0, colon), Integer.parseInt(last));
        }
        if (text.matches("(?=.*\\d)\\p{Alpha}[\\w./-]*( ?\\[[\\w ./-]*])?")) {
            return named(text);
        }
        throw new IllegalArgumentException("'" + PlainText.forTerminal(text)
                + "' is not a pin; give a number, CHIP:NUMBER, or a line's name such as GPIO17");
    }

    /** Returns the chip, if one was given. */
    public Optional<String> chip() {
        return Optional.ofNullable(chip);
    }

    /** Returns the line's name, if it was given by name. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the line's offset, unless it was given by name. */
    public OptionalInt offset() {
        return name == null ? OptionalInt.of(offset) : OptionalInt.empty();
    }

    private static String requireText(String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("the name of a GPIO chip or line cannot be empty");
        }
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pin that
                && offset == that.offset
                && Objects.equals(chip, that.chip)
                && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(chip, name, offset);
    }

    /** Returns {@code 17}, {@code gpiochip1:17} or the line's name. */
    @Override
    public String toString() {
        if (name != null) {
            return name;
        }
        return chip == null ? Integer.toString(offset) : chip + ":" + offset;
    }
}
