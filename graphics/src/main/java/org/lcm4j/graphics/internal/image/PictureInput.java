package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a picture, which never waits for more than it is asked for, and the words for what is wrong in them. */
final class PictureInput {
    static final int END = -1;
    static final int MAX_LOOKAHEAD = 8192;
    static final String ANY_CONVERTER = "convert FILE picture.png";

    private final InputStream stream;
    private final String name;
    private final byte[] buffer = new byte[MAX_LOOKAHEAD];
    private String format = "picture";
    private @Nullable String warning;
    private int position;
    private int limit;
    private boolean ended;

    PictureInput(InputStream stream, String name) {
        this.stream = stream;
        this.name = name;
    }

    /** Names the format in later messages. */
    PictureInput as(String newFormat) {
        format = newFormat;
        return this;
    }

    /** Returns a byte that lies ahead, or {@link #END}. */
    int peek(int ahead) throws IOException {
        while (position + ahead >= limit) {
            if (ended) {
                return END;
            }
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
            int count = stream.read(buffer, limit, buffer.length - limit);
            ended = count < 0;
            limit += Math.max(count, 0);
        }
        return buffer[position + ahead] & 0xff;
    }

    boolean hasAt(int ahead, String signature) throws IOException {
        for (int i = 0; i < signature.length(); i++) {
            if (peek(ahead + i) != signature.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    int u8() throws IOException {
        if (position == limit) {
            awaitMore();
        }
        return buffer[position++] & 0xff;
    }

    int bigEndian(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << 8 | u8();
        }
        return value;
    }

    byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        for (int done = 0; done < count; done += read(bytes, done, count - done)) {
            awaitMore();
        }
        return bytes;
    }

    /** Takes as many bytes as have come, and at least one; returns how many, or {@link #END}. */
    int read(byte[] bytes, int offset, int length) throws IOException {
        if (peek(0) == END) {
            return END;
        }
        int count = Math.min(length, buffered());
        System.arraycopy(buffer, position, bytes, offset, count);
        position += count;
        return count;
    }

    int buffered() {
        return limit - position;
    }

    private void awaitMore() throws IOException {
        if (peek(0) == END) {
            throw truncated();
        }
    }

    /** Refuses a size from a header, before anything is allocated for it. */
    void checkSize(int width, int height, int maxPixels) throws IOException {
        if (width <= 0 || height <= 0) {
            throw damaged("its size is " + width + "x" + height);
        }
        if (width > Decoder.MAX_SIDE || height > Decoder.MAX_SIDE || (long) width * height > maxPixels) {
            throw problem("is " + width + "x" + height + " pixels, past the " + format + " limit of "
                    + maxPixels / 1_000_000 + " megapixels and " + Decoder.MAX_SIDE + " a side; scale it down");
        }
    }

    IOException truncated() {
        return problem("is a truncated " + format + " file; copy or save it again");
    }

    IOException damaged(String symptom) {
        return problem("is a damaged " + format + " file (" + symptom + "); copy or save it again");
    }

    /** For what a library could not read, which may be sound. */
    IOException unreadable(String symptom) {
        return problem("is a damaged or unusual " + format + " file (" + symptom.replaceAll("[^ -~]+", " ")
                + "); save it again, or convert it with: " + ANY_CONVERTER);
    }

    IOException unsupported(String kind) {
        return unsupported(kind, ANY_CONVERTER);
    }

    IOException unsupported(String kind, String command) {
        return problem("is " + kind + ", which is not supported; convert it with: " + command);
    }

    /** Notes that a part of the file is not read. */
    void leaveOut(String predicate) {
        warning = name + " " + predicate;
    }

    @Nullable
    String warning() {
        return warning;
    }

    IOException problem(String predicate) {
        return new Refusal(name + " " + predicate);
    }

    /** A message that is ready for the user, however a library wraps it on its way. */
    static final class Refusal extends IOException {
        private Refusal(String message) {
            super(message);
        }
    }

    /** The text of Netpbm and XBM files, in UTF-8. Their syntax is ASCII. */
    static final class Ascii {
        // Keeps an endless run of blanks or an endless comment from looking like a hang.
        private static final int MAX_GAP = 1 << 20;
        private static final int MAX_WORD = 256;
        private static final String MARKS = "\0\032\u00a0\u00bb\u00bf\u00c2\u00ef";

        private final PictureInput in;
        private int gap;

        Ascii(PictureInput in) {
            this.in = in;
        }

        /** White space, no-break spaces, the bytes of a byte-order mark, padding, and the Ctrl-Z of DOS editors. */
        static boolean isBlank(int c) {
            return c == ' ' || (c >= '\t' && c <= '\r') || ((c < ' ' || c > '~') && MARKS.indexOf(c) >= 0);
        }

        static boolean isWordPart(int c) {
            return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
        }

        /** Returns the next character without taking it, or {@link PictureInput#END}. */
        int peek() throws IOException {
            return in.peek(0);
        }

        /** Takes a character that means something. */
        int take() throws IOException {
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
}
