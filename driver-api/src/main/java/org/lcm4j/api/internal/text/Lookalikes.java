package org.lcm4j.api.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Properties;

/** What to show for a character that a font or a character ROM lacks. */
public final class Lookalikes {
    /** Read on first use, which text in ASCII never makes. */
    private static final class Tables {
        static final Properties SAME_SHAPES = read("same-shapes");
        static final Properties STAND_INS = read("stand-ins");

        private static Properties read(String name) {
            String path = "org/lcm4j/api/internal/text/" + name + ".properties";
            try (InputStream in =
                    Objects.requireNonNull(Tables.class.getModule().getResourceAsStream(path), path)) {
                Properties table = new Properties();
                table.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                return table;
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + path + "; reinstall lcm4j", e);
            }
        }
    }

    private static final int FULL_WIDTH_OFFSET = 0xff01 - '!';

    private Lookalikes() {}

    /** Returns the representative of the characters that look the same as this one, ASCII or Latin-1 where one does. */
    public static int sameShape(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint;
        }
        if (codePoint >= '!' + FULL_WIDTH_OFFSET && codePoint <= '~' + FULL_WIDTH_OFFSET) {
            return codePoint - FULL_WIDTH_OFFSET;
        }
        if (Character.getType(codePoint) == Character.SPACE_SEPARATOR) {
            return ' ';
        }
        String character = Character.toString(codePoint);
        return Tables.SAME_SHAPES.getProperty(character, character).codePointAt(0);
    }

    /**
     * Returns an unaccented or transliterated stand-in in ASCII, whose first character serves where there is only one
     * cell. It is empty if there is none, and for ASCII itself.
     */
    public static String plainer(int codePoint) {
        return codePoint < 0x80 ? "" : inAscii(codePoint);
    }

    private static String inAscii(int codePoint) {
        String listed = listed(codePoint);
        if (!listed.isEmpty()) {
            return listed;
        }
        String small = listed(Character.toLowerCase(codePoint));
        if (!small.isEmpty()) {
            return Character.toUpperCase(small.charAt(0)) + small.substring(1);
        }
        int shape = sameShape(codePoint);
        return shape < 0x80 ? Character.toString(shape) : fromParts(codePoint);
    }

    private static String listed(int codePoint) {
        return Tables.STAND_INS.getProperty(Character.toString(codePoint), "");
    }

    private static String fromParts(int codePoint) {
        String whole = Character.toString(codePoint);
        String parts = Normalizer.normalize(whole, Normalizer.Form.NFKD);
        if (parts.equals(whole)) {
            int shape = sameShape(codePoint);
            return shape == codePoint ? "" : inAscii(shape);
        }
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < parts.length(); at = parts.offsetByCodePoints(at, 1)) {
            int part = parts.codePointAt(at);
            if (Character.getType(part) != Character.NON_SPACING_MARK) {
                String standIn = inAscii(part);
                if (standIn.isEmpty()) {
                    return "";
                }
                plain.append(standIn);
            }
        }
        return plain.toString();
    }
}
