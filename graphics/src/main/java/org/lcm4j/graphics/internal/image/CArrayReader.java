package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.BitOrder;
import org.lcm4j.graphics.internal.image.PictureInput.Ascii;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** A bitmap as C source: an X bitmap (XBM), or the array that a converter for LCDs writes. */
final class CArrayReader {
    private static final int MOST_UNDECLARED_VALUES = 1 << 20;

    private record Extent(int width, int height) {}

    private final PictureInput in;
    private final Ascii text;
    private final String start;
    private final BitSet bits = new BitSet();
    private int width;
    private int height;
    private int bitsPerValue = 8;
    private String name = "";
    private int count;
    private int binaryDigits;
    private boolean allBinary = true;

    /** Converters that define no size give it in a comment, such as "128x64px", so the start of the text is needed. */
    CArrayReader(PictureInput in, String start) {
        this.in = in;
        this.text = new Ascii(in);
        this.start = start;
    }

    /** Reads it in this order, or with null in the one that the source tells. */
    Tones read(@Nullable BitOrder given) throws IOException {
        readDeclarations();
        readValues();
        BitOrder order = given != null ? given : toldOrder();
        Extent size = size(order);
        if (size == null) {
            throw wrongCount(order);
        }
        in.checkSize(size.width, size.height, Decoder.MAX_PIXELS);
        return new Reducer(size.width, size.height)
                .addAll((x, y) -> Pixels.ofBit(bits.get(place(order, size.width, x, y)) ? 1 : 0))
                .finish(Origin.BITMAP, ExifOrientation.UPRIGHT);
    }

    // Writers make the names from the file's name, with its dots and hyphens, so only their ends count.
    private void readDeclarations() throws IOException {
        String previous = "";
        for (String token = token(); !token.equals("{"); token = token()) {
            char first = token.charAt(0);
            if (previous.endsWith("width") && !previous.endsWith("bytewidth") && Character.isDigit(first)) {
                width = number(token);
            } else if (previous.endsWith("height") && Character.isDigit(first)) {
                height = number(token);
            } else if ((previous.equals("short") || previous.equals("uint16_t")) && Ascii.isWordPart(first)) {
                bitsPerValue = 16;
            } else if (first == '[') {
                name = previous;
            }
            previous = token.toLowerCase(Locale.ROOT);
        }
        in.checkSize(Math.max(1, width), Math.max(1, height), Decoder.MAX_PIXELS);
    }

    private void readValues() throws IOException {
        long most = Math.max(MOST_UNDECLARED_VALUES, (width + 7L) * (height + 7L) / 8);
        for (String token = tokenAfterComma(); !token.equals("}"); token = tokenAfterComma()) {
            int value = number(token);
            if (value >> bitsPerValue != 0) {
                throw in.damaged(token + " does not fit in " + bitsPerValue + " bits");
            }
            if (count == most) {
                throw in.problem("has over " + most + " values; define its width and height, or scale it down");
            }
            for (int bit = 0; bit < bitsPerValue; bit++) {
                bits.set(count * bitsPerValue + bit, (value >> bit & 1) != 0);
            }
            count++;
            allBinary &= value == 0 || binaryPrefix(token) > 0;
            binaryDigits = Math.max(binaryDigits, binaryPrefix(token) > 0 ? token.length() - binaryPrefix(token) : 0);
            text.progress();
        }
    }

    private BitOrder toldOrder() throws IOException {
        // "_pages_msb" comes first, since it also ends in "_msb".
        for (BitOrder order : List.of(BitOrder.PAGES_MSB, BitOrder.PAGES, BitOrder.LSB, BitOrder.MSB)) {
            if (name.endsWith("_" + order.name().toLowerCase(Locale.ROOT))) {
                return order;
            }
        }
        if (allBinary) {
            return BitOrder.MSB;
        } else if (name.endsWith("xbm") || (name.endsWith("bits") && width > 0 && height > 0)) {
            return BitOrder.LSB;
        } else if (size(BitOrder.MSB) == null && size(BitOrder.PAGES) == null) {
            throw wrongCount(BitOrder.MSB);
        }
        throw in.problem("is a C array that does not tell its bit order; give --bit-order msb (Adafruit GFX), lsb"
                + " (u8g2), pages (LCD Assistant) or pages-msb, or end the array's name so, as in logo_msb");
    }

    /** Returns the first size that the values fill exactly: the defined one, one in a comment, or a whole screen. */
    private @Nullable Extent size(BitOrder order) {
        List<Extent> sizes = new ArrayList<>();
        if (width > 0) {
            int rows = isPaged(order) ? count / width * bitsPerValue : count / Reducer.ceilDiv(width, bitsPerValue);
            sizes.add(new Extent(width, height > 0 ? height : rows));
        }
        Matcher comment =
                Pattern.compile("\\b([1-9]\\d{0,4}) ?x ?([1-9]\\d{0,4})(?!\\d)").matcher(start);
        while (comment.find()) {
            sizes.add(new Extent(Integer.parseInt(comment.group(1)), Integer.parseInt(comment.group(2))));
        }
        if (width == 0) {
            // LCD Assistant writes no size, and nearly always a whole screen.
            sizes.add(new Extent(128, 64));
        }
        for (Extent size : sizes) {
            if (length(order, size) == count) {
                return size;
            }
        }
        return null;
    }

    private long length(BitOrder order, Extent size) {
        return isPaged(order)
                ? (long) Reducer.ceilDiv(size.height, bitsPerValue) * size.width
                : (long) Reducer.ceilDiv(size.width, bitsPerValue) * size.height;
    }

    /** Returns which of all the values' bits is a dot. */
    private int place(BitOrder order, int across, int x, int y) {
        int index = isPaged(order)
                ? y / bitsPerValue * across + x
                : y * Reducer.ceilDiv(across, bitsPerValue) + x / bitsPerValue;
        int along = (isPaged(order) ? y : x) % bitsPerValue;
        // A row such as B00100, of a character five dots wide, starts at its own first digit.
        int highest = (binaryDigits == across && across < bitsPerValue ? across : bitsPerValue) - 1;
        return index * bitsPerValue
                + switch (order) {
                    case LSB, PAGES -> along;
                    case MSB -> highest - along;
                    case PAGES_MSB -> bitsPerValue - 1 - along;
                };
    }

    private static boolean isPaged(BitOrder order) {
        return order == BitOrder.PAGES || order == BitOrder.PAGES_MSB;
    }

    private IOException wrongCount(BitOrder order) {
        if (width == 0) {
            return in.problem("is a C array with no size that fits its " + count
                    + " values; add a line such as '#define width 48'");
        } else if (height == 0) {
            return in.damaged("its " + count + " values do not fill whole rows of " + width + " dots");
        }
        return in.damaged("it has " + (count < length(order, new Extent(width, height)) ? "fewer" : "more")
                + " values than " + width + "x" + height + " dots need at one bit each");
    }

    private int number(String token) throws IOException {
        try {
            int binary = binaryPrefix(token);
            return binary > 0 ? Integer.parseInt(token.substring(binary), 2) : Integer.decode(token);
        } catch (NumberFormatException e) {
            throw in.damaged("'" + token + "' stands where a number belongs");
        }
    }

    // Arduino sketches write binary numbers as B01010101.
    private static int binaryPrefix(String token) {
        return token.startsWith("0b") || token.startsWith("0B") ? 2 : token.startsWith("B") ? 1 : 0;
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
