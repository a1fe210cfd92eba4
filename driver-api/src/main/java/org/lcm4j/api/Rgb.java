package org.lcm4j.api;

import java.util.HexFormat;
import java.util.Locale;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.PlainText;

/**
 * A backlight colour, in sRGB.
 *
 * @param red 0 to 255
 * @param green 0 to 255
 * @param blue 0 to 255
 */
public record Rgb(int red, int green, int blue) {
    /** White, balanced from the module's luminances. */
    public static final Rgb WHITE = new Rgb(255, 255, 255);

    /** Red alone. */
    public static final Rgb RED = new Rgb(255, 0, 0);

    /** Green alone. */
    public static final Rgb GREEN = new Rgb(0, 255, 0);

    /** Blue alone. */
    public static final Rgb BLUE = new Rgb(0, 0, 255);

    /** The amber of a signal lamp. */
    public static final Rgb AMBER = new Rgb(255, 191, 0);

    /** Refuses a component out of range. */
    public Rgb {
        Checks.range("red", red, 0, 255);
        Checks.range("green", green, 0, 255);
        Checks.range("blue", blue, 0, 255);
    }

    /**
     * Reads {@code #ff8000}, {@code ff8000}, {@code #f80} or a name, in any letter case: white, red, green, blue, amber,
     * orange, yellow, cyan, magenta, purple or pink.
     */
    public static Rgb parse(String colour) {
        String text = colour.strip().toLowerCase(Locale.ROOT);
        return switch (text) {
            case "white" -> WHITE;
            case "red" -> RED;
            case "green" -> GREEN;
            case "blue" -> BLUE;
            case "amber" -> AMBER;
            case "orange" -> new Rgb(255, 128, 0);
            case "yellow" -> new Rgb(255, 255, 0);
            case "cyan" -> new Rgb(0, 255, 255);
            case "magenta" -> new Rgb(255, 0, 255);
            case "purple" -> new Rgb(160, 0, 255);
            case "pink" -> new Rgb(255, 128, 192);
            default -> parseHex(text);
        };
    }

    private static Rgb parseHex(String text) {
        if (text.matches("#[0-9a-f]{3}")) {
            return parseHex(text.substring(1).replaceAll("\\w", "$0$0"));
        }
        if (!text.matches("#?[0-9a-f]{6}")) {
            throw new IllegalArgumentException("'" + PlainText.forTerminal(text) + "' is not a colour; give hex such as"
                    + " #ff8000, or white, red, green, blue, amber, orange, yellow, cyan, magenta, purple or pink");
        }
        int bits = Integer.parseInt(text.substring(text.length() - 6), 16);
        return new Rgb(bits >> 16, bits >> 8 & 255, bits & 255);
    }

    /** Returns the colour as {@code #rrggbb}. */
    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(red << 16 | green << 8 | blue).substring(2);
    }
}
