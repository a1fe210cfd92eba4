package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** An X bitmap: C source that defines a width and a height, and an array with the leftmost dots in the low bits. */
final class XbmReader {
    private final PictureInput in;
    private final Ascii text;
    private int width;
    private int height;
    private int bitsPerValue = 8;

    XbmReader(PictureInput in) {
        this.in = in;
        this.text = new Ascii(in);
    }

    Tones read() throws IOException {
        readDeclarations();
        in.checkSize(width, height, Decoder.MAX_PIXELS);
        Reducer reducer = new Reducer(width, height);
        int[] pixels = new int[width];
        for (int y = 0; y < height; y++) {
            int bits = 0;
            for (int x = 0; x < width; x++) {
                bits = x % bitsPerValue == 0 ? nextValue() : bits >> 1;
                pixels[x] = (bits & 1) == 1 ? Pixels.BLACK : Pixels.WHITE;
            }
            reducer.add(y, pixels);
        }
        if (!tokenAfterComma().equals("}")) {
            throw wrongCount("more");
        }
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
            }
            previous = token;
        }
    }

    private int nextValue() throws IOException {
        String token = tokenAfterComma();
        if (token.equals("}")) {
            throw wrongCount("fewer");
        }
        int value = number(token);
        if (value >> bitsPerValue != 0) {
            throw in.damaged(token + " does not fit in " + bitsPerValue + " bits");
        }
        text.progress();
        return value;
    }

    private IOException wrongCount(String comparison) {
        return in.damaged("it has " + comparison + " values than " + width + "x" + height + " dots need");
    }

    private int number(String token) throws IOException {
        try {
            return token.startsWith("0b") ? Integer.parseInt(token.substring(2), 2) : Integer.decode(token);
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
