package org.lcm4j.graphics.internal.image;

import java.io.IOException;

/** The text of Netpbm and XBM files. Their syntax is ASCII, so UTF-16 differs only by NULs, which are passed over. */
final class Ascii {
    // Keeps an endless run of blanks or an endless comment from looking like a hang.
    private static final int MAX_GAP = 1 << 20;
    private static final int MAX_WORD = 256;
    private static final String MARKS = "\0\032\u00a0\u00bb\u00bf\u00c2\u00ef\u00fe\u00ff";

    private final PictureInput in;
    private int gap;

    Ascii(PictureInput in) {
        this.in = in;
    }

    /** White space, no-break spaces, the bytes of byte-order marks, and the Ctrl-Z of DOS editors. */
    static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || ((c < ' ' || c > '~') && MARKS.indexOf(c) >= 0);
    }

    static boolean isWordPart(int c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }

    /** Returns the next character without taking it, or {@link PictureInput#END}. */
    int peek() throws IOException {
        while (in.peek(0) == 0) {
            skip();
        }
        return in.peek(0);
    }

    /** Takes a character that means something. */
    int take() throws IOException {
        peek();
        gap = 0;
        return in.u8();
    }

    /** Passes over a byte that means nothing, and returns it. */
    int skip() throws IOException {
        if (++gap > MAX_GAP) {
            throw in.damaged("over a megabyte of it holds no pixels");
        }
        return in.u8();
    }

    /** Goes on to the end of the line. */
    void skipLine() throws IOException {
        while (peek() != '\n' && peek() != '\r' && peek() != PictureInput.END) {
            skip();
        }
    }

    /** Passes over letters, digits and underscores, and returns them. */
    String word() throws IOException {
        StringBuilder word = new StringBuilder();
        while (word.length() < MAX_WORD && isWordPart(peek())) {
            word.append((char) skip());
        }
        return word.toString();
    }

    /** Notes that what was passed over did hold pixels. */
    void progress() {
        gap = 0;
    }

    IOException unexpected(String wanted) throws IOException {
        int c = peek();
        if (c == PictureInput.END) {
            return in.truncated();
        }
        String found = c > ' ' && c <= '~' ? "'" + (char) c + "'" : "byte " + c;
        return in.damaged(found + " stands where " + wanted + " belongs");
    }
}
