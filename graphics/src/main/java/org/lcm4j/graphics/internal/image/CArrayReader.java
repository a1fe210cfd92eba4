package org.lcm4j.graphics.internal.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcm4j.graphics.internal.image.PictureInput.Ascii;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/**
 * A bitmap as C source: an X bitmap (XBM), or the array that a converter for LCDs writes. These look alike but order
 * their bits differently, so unless the array's name says which, the order is taken in which the picture makes sense.
 */
final class CArrayReader {
    private static final int MOST_JUDGED_PIXELS = 1 << 20;
    private static final int LEAST_EVIDENCE = 4;

    /** How bits lie in bytes. An array whose name has the ending is read so. */
    private enum Packing {
        LOW_BIT_LEFT("_lsb"),
        HIGH_BIT_LEFT("_msb"),
        LOW_BIT_TOP("_pages");

        private final String ending;

        Packing(String ending) {
            this.ending = ending;
        }
    }

    private final PictureInput in;
    private final Ascii text;
    private int width;
    private int height;
    private int bitsPerValue = 8;
    private String name = "";
    private boolean forMicrocontroller;
    private boolean sizeAssumed;
    private byte[] bytes = {};

    /** Converters that define no size give it in a comment, such as "128x64px", so the start of the text is needed. */
    CArrayReader(PictureInput in, String start) {
        this.in = in;
        this.text = new Ascii(in);
        Matcher size =
                Pattern.compile("\\b([1-9]\\d{0,4}) ?x ?([1-9]\\d{0,4})(?!\\d)").matcher(start);
        if (size.find()) {
            width = Integer.parseInt(size.group(1));
            height = Integer.parseInt(size.group(2));
            forMicrocontroller = !start.contains("#define");
        }
    }

    Tones read() throws IOException {
        readDeclarations();
        // LCD Assistant writes no size, and nearly always a whole 128x64 screen.
        sizeAssumed = width == 0 && height == 0;
        if (sizeAssumed) {
            width = 128;
            height = 64;
        }
        in.checkSize(width, height, Decoder.MAX_PIXELS);
        readValues();
        Packing packing = packing();
        Reducer reducer = new Reducer(width, height).addAll((x, y) -> Pixels.ofBit(dot(packing, x, y)));
        return reducer.finish(Origin.BITMAP, ExifOrientation.UPRIGHT);
    }

    // Writers make the names from the file's name, with its dots and hyphens, so only their ends count.
    private void readDeclarations() throws IOException {
        String previous = "";
        for (String token = token(); !token.equals("{"); token = token()) {
            char first = token.charAt(0);
            if (previous.endsWith("width") && Character.isDigit(first)) {
                width = number(token);
            } else if (previous.endsWith("height") && Character.isDigit(first)) {
                height = number(token);
            } else if ((previous.equals("short") || previous.equals("uint16_t")) && Ascii.isWordPart(first)) {
                bitsPerValue = 16;
            } else if (first == '[') {
                name = previous;
            }
            previous = token.toLowerCase(Locale.ROOT);
            forMicrocontroller |= previous.endsWith("progmem") || previous.equals("uint8_t");
        }
    }

    private void readValues() throws IOException {
        ByteArrayOutputStream values = new ByteArrayOutputStream();
        int most = Math.max(length(Packing.LOW_BIT_LEFT), length(Packing.LOW_BIT_TOP));
        for (String token = tokenAfterComma(); !token.equals("}"); token = tokenAfterComma()) {
            int value = number(token);
            if (value >> bitsPerValue != 0) {
                throw in.damaged(token + " does not fit in " + bitsPerValue + " bits");
            }
            for (int shift = 0; shift < bitsPerValue; shift += 8) {
                values.write(value >> shift);
            }
            if (values.size() > most) {
                throw wrongCount("more");
            }
            text.progress();
        }
        bytes = values.toByteArray();
    }

    private Packing packing() throws IOException {
        boolean plainXbm = name.endsWith("bits") && !forMicrocontroller;
        List<Packing> possible = new ArrayList<>();
        for (Packing packing : Packing.values()) {
            if (length(packing) == bytes.length && name.endsWith(packing.ending)) {
                return packing;
            }
            boolean excluded =
                    bitsPerValue == 16 ? packing != Packing.LOW_BIT_LEFT : plainXbm && packing == Packing.LOW_BIT_TOP;
            if (length(packing) == bytes.length && !excluded) {
                possible.add(packing);
            }
        }
        if (possible.isEmpty()) {
            throw wrongCount(bytes.length < length(Packing.LOW_BIT_LEFT) ? "fewer" : "more");
        }
        return possible.size() == 1 || width * height > MOST_JUDGED_PIXELS ? possible.get(0) : judge(possible);
    }

    private Packing judge(List<Packing> possible) throws IOException {
        int rows = Math.min(edges(Packing.LOW_BIT_LEFT), edges(Packing.HIGH_BIT_LEFT));
        if (possible.contains(Packing.LOW_BIT_TOP) && isFarFewer(edges(Packing.LOW_BIT_TOP), rows, 2, 3)) {
            return Packing.LOW_BIT_TOP;
        }
        // The wrong order tears the picture wherever two bytes meet.
        int low = edgesBefore(0, Packing.LOW_BIT_LEFT);
        int high = edgesBefore(0, Packing.HIGH_BIT_LEFT);
        if (name.endsWith("bits") || name.contains("xbm")) {
            // XBM is believed unless it is plainly torn, with far more edges between its bytes than within them.
            int within = edgesBefore(2, Packing.LOW_BIT_LEFT) + edgesBefore(5, Packing.LOW_BIT_LEFT);
            boolean torn = low >= 4 * LEAST_EVIDENCE && isFarFewer(high, low, 1, 2) && within < low;
            return torn ? Packing.HIGH_BIT_LEFT : Packing.LOW_BIT_LEFT;
        }
        if (hasStrayPadding(Packing.LOW_BIT_LEFT) != hasStrayPadding(Packing.HIGH_BIT_LEFT)) {
            return hasStrayPadding(Packing.LOW_BIT_LEFT) ? Packing.HIGH_BIT_LEFT : Packing.LOW_BIT_LEFT;
        }
        if (isFarFewer(high, low, 1, 2)) {
            return Packing.HIGH_BIT_LEFT;
        }
        if (isFarFewer(low, high, 1, 2) || readsAlikeBothWays()) {
            return Packing.LOW_BIT_LEFT;
        }
        throw in.problem("is a C array whose bit order cannot be told; end the array's name in _msb if the highest bit"
                + " is the leftmost dot, in _lsb if the lowest is (XBM), or in _pages if each byte is a column");
    }

    private static boolean isFarFewer(int count, int other, int numerator, int denominator) {
        return count + LEAST_EVIDENCE <= other && count * denominator <= other * numerator;
    }

    /** Counts the neighbours that differ. */
    private int edges(Packing packing) {
        int edges = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 1; x < width; x++) {
                edges += dot(packing, x, y) ^ dot(packing, x - 1, y);
                edges += y > 0 ? dot(packing, x, y) ^ dot(packing, x, y - 1) : 0;
            }
        }
        return edges;
    }

    /** Counts the edges to the left of one column of every eight, with blank dots beyond either side. */
    private int edgesBefore(int column, Packing packing) {
        int end = Reducer.ceilDiv(width, 8) * 8;
        int edges = 0;
        for (int y = 0; y < height; y++) {
            for (int x = column; x <= end; x += 8) {
                edges += (x < end ? dot(packing, x, y) : 0) ^ (x > 0 ? dot(packing, x - 1, y) : 0);
            }
        }
        return edges;
    }

    private boolean hasStrayPadding(Packing packing) {
        int padding = -width & 7;
        int set = 0;
        for (int i = 0; i < padding * height; i++) {
            set += dot(packing, width + i % padding, i / padding);
        }
        return set > 0 && set < padding * height;
    }

    private boolean readsAlikeBothWays() {
        for (byte value : bytes) {
            if (value != (byte) (Integer.reverse(value) >> 24)) {
                return false;
            }
        }
        return true;
    }

    private int dot(Packing packing, int x, int y) {
        return packing == Packing.LOW_BIT_TOP
                ? bytes[y / 8 * width + x] >> (y % 8) & 1
                : bytes[y * (bytes.length / height) + x / 8] >> (packing == Packing.LOW_BIT_LEFT ? x % 8 : 7 - x % 8)
                        & 1;
    }

    private int length(Packing packing) {
        return packing == Packing.LOW_BIT_TOP
                ? Reducer.ceilDiv(height, 8) * width
                : Reducer.ceilDiv(width, bitsPerValue) * bitsPerValue / 8 * height;
    }

    private IOException wrongCount(String comparison) {
        if (sizeAssumed) {
            return in.problem(
                    "is a C array with no size; add lines such as '#define width 48' and '#define height 32'");
        }
        return in.damaged(
                "it has " + comparison + " values than " + width + "x" + height + " dots need at one bit each");
    }

    private int number(String token) throws IOException {
        try {
            // Arduino sketches write binary numbers as B01010101.
            int binary = token.startsWith("0b") || token.startsWith("0B") ? 2 : token.startsWith("B") ? 1 : 0;
            return binary > 0 ? Integer.parseInt(token.substring(binary), 2) : Integer.decode(token);
        } catch (NumberFormatException e) {
            throw in.damaged("'" + token + "' stands where a number belongs");
        }
    }

    private String tokenAfterComma() throws IOException {
        String token = token();
        return token.equals(",") ? token() : token;
    }

    private String token() throws IOException {
        while (!Ascii.isWordPart(text.peek())) {
            int c = text.skip();
            if (c == '/' && text.peek() == '/') {
                text.skipLine();
            } else if (c == '/' && text.peek() == '*') {
                skipBlockComment();
            } else if (!Ascii.isBlank(c)) {
                return c > ' ' && c <= '~' ? String.valueOf((char) c) : "\\x" + Integer.toHexString(c);
            }
        }
        return text.word();
    }

    private void skipBlockComment() throws IOException {
        text.skip();
        int c;
        do {
            c = text.skip();
        } while (c != '*' || text.peek() != '/');
        text.skip();
    }
}
