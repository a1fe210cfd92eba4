package org.lcm4j.graphics.internal.font;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.font.BuiltInFace.FontSheet;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;

/** Reads Adobe's Glyph Bitmap Distribution Format, versions 2.1 and 2.2, also as converters write it: with no
 * count of characters, no end, no ascent, or no header at all. */
final class BdfReader {
    private static final int UNSTATED = Integer.MIN_VALUE;

    /** A bounding box, whose offset runs from the pen on the baseline to its bottom left, upwards. */
    private record Bounds(int width, int height, int left, int bottom) {}

    private final BdfLines in;
    private final Map<Integer, Sprite> sprites = new HashMap<>();
    private @Nullable Bounds fontBounds;
    private int fontAdvance = UNSTATED;
    private int ascent = UNSTATED;
    private int descent = UNSTATED;
    private int statedCount;
    private String registry = "";
    private String encodingName = "";

    BdfReader(BdfLines in) {
        this.in = in;
    }

    Face read() throws BadFontException {
        String keyword = readHeader();
        FontEncoding encoding = new FontEncoding(registry, encodingName);
        int count = 0;
        for (; !keyword.equals("ENDFONT") && !keyword.isEmpty(); keyword = in.nextOrNothing()) {
            if (!keyword.equals("STARTCHAR")) {
                throw in.wrong("STARTCHAR or ENDFONT");
            }
            readCharacter(encoding);
            LoadedFace.checkCount(sprites.size());
            count++;
        }
        if (ascent <= 0 || descent == UNSTATED || ascent + descent <= 0) {
            measureHeight();
        }
        sprites.replaceAll(
                (codePoint, sprite) -> sprite.moved(0, ascent, sprite.box().advance()));
        String warning = keyword.isEmpty() && count < statedCount
                ? "ends after " + count + " of its " + statedCount + " characters; get a fresh copy"
                : encoding.warning();
        return LoadedFace.of(ascent + descent, sprites, warning);
    }

    // Until the ascent is known, a character's top is counted from the baseline.
    private void measureHeight() {
        ascent = 0;
        descent = Math.max(0, descent);
        for (Sprite sprite : sprites.values()) {
            if (sprite.box().height() > 0) {
                ascent = Math.max(ascent, -sprite.box().top());
                descent = Math.max(descent, sprite.box().top() + sprite.box().height());
            }
        }
    }

    /** Returns the keyword after the header. Its count of characters is not relied on: people edit fonts by hand. */
    private String readHeader() throws BadFontException {
        String keyword = in.next();
        for (; !keyword.equals("STARTCHAR") && !keyword.equals("ENDFONT"); keyword = in.next()) {
            switch (keyword) {
                case "FONT" -> takeEncodingFromName(in.word(1));
                case "FONTBOUNDINGBOX" -> fontBounds = bounds();
                case "FONT_ASCENT" -> ascent = LoadedFace.checkOffset(in.integer(1));
                case "FONT_DESCENT" -> descent = LoadedFace.checkOffset(in.integer(1));
                case "CHARSET_REGISTRY" -> registry = in.word(1);
                case "CHARSET_ENCODING" -> encodingName = in.word(1);
                case "DWIDTH" -> fontAdvance = advance();
                case "BITS_PER_PIXEL" -> requireOneBit(in.word(1));
                case "SIZE" -> requireOneBit(in.word(4));
                case "CHARS" -> statedCount = LoadedFace.checkCount(in.integer(1));
                case "BITMAP", "ENDCHAR" -> throw in.wrong("STARTCHAR before it");
                default -> {}
            }
        }
        if ((ascent == UNSTATED || descent == UNSTATED) && fontBounds != null) {
            ascent = fontBounds.height + fontBounds.bottom;
            descent = -fontBounds.bottom;
        }
        return keyword;
    }

    // An X font name has 14 fields, each after a hyphen, and ends in its character set.
    private void takeEncodingFromName(String name) {
        String[] fields = name.split("-", -1);
        if (fields.length == 15) {
            registry = fields[13];
            encodingName = fields[14];
        }
    }

    private static void requireOneBit(String bits) throws BadFontException {
        if (!bits.isEmpty() && !bits.equals("1")) {
            throw new BadFontException("has grey levels; export it with one bit a pixel");
        }
    }

    private void readCharacter(FontEncoding encoding) throws BadFontException {
        int code = UNSTATED;
        int advance = fontAdvance;
        Bounds bounds = fontBounds;
        String keyword = in.next();
        for (; !keyword.equals("BITMAP") && !keyword.equals("ENDCHAR"); keyword = in.next()) {
            switch (keyword) {
                case "ENCODING" -> code = in.integer(1);
                case "DWIDTH" -> advance = advance();
                case "BBX" -> bounds = bounds();
                case "STARTCHAR", "ENDFONT" -> throw in.wrong("BITMAP");
                default -> {}
            }
        }
        if (code == UNSTATED || bounds == null) {
            throw in.wrong("ENCODING and BBX before it");
        }
        byte[] rows = keyword.equals("BITMAP") ? readRows(bounds) : new byte[0];
        int top = -bounds.bottom - bounds.height;
        int step = advance == UNSTATED ? Math.max(0, bounds.left + bounds.width) : advance;
        Sprite.Box box = new Sprite.Box(bounds.left, top, bounds.width, rows.length == 0 ? 0 : bounds.height, step);
        sprites.put(encoding.codePoint(code), new Sprite(box, rows, 0, (bounds.width + 7) / 8));
    }

    // Rows must be whole, so a font never takes more memory than its file.
    private byte[] readRows(Bounds bounds) throws BadFontException {
        int stride = (bounds.width + 7) / 8;
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        for (String row = in.next(); !row.equals("ENDCHAR"); row = in.next()) {
            if (row.length() < (bounds.width + 3) / 4 || !row.chars().allMatch(HexFormat::isHexDigit)) {
                throw in.wrong(2 * stride + " hex digits or ENDCHAR");
            }
            rows.writeBytes(HexFormat.of().parseHex(row + "0", 0, 2 * stride));
        }
        if (rows.size() != stride * bounds.height && rows.size() > 0 && bounds.height > 0) {
            throw in.wrong("the " + bounds.height + " rows of its BBX before it");
        }
        return rows.toByteArray();
    }

    private int advance() throws BadFontException {
        return Math.abs(LoadedFace.checkOffset(in.integer(1)));
    }

    private Bounds bounds() throws BadFontException {
        return new Bounds(
                LoadedFace.checkSide(in.integer(1)),
                LoadedFace.checkSide(in.integer(2)),
                LoadedFace.checkOffset(in.integer(3)),
                LoadedFace.checkOffset(in.integer(4)));
    }

    /**
     * The lines of a BDF file, as words. All that matters in one is ASCII, so passing over every other byte reads it alike
     * in UTF-8, UTF-16 and any code page, with or without a byte-order mark.
     */
    static final class BdfLines {
        private static final int LONGEST_KEPT = 1024;

        private final byte[] file;
        private List<String> words = List.of();
        private int position;
        private int number;
        private byte lastEnd;

        BdfLines(byte[] file) {
            this.file = file;
        }

        static boolean startLikeBdf(byte[] head) {
            return List.of("STARTFONT", "STARTCHAR").contains(new BdfLines(head).nextOrNothing());
        }

        /** Moves to the next line that is neither blank nor a comment, and returns its first word in capitals. */
        String next() throws BadFontException {
            String keyword = nextOrNothing();
            if (keyword.isEmpty()) {
                throw BadFontException.damaged("it ends too soon");
            }
            return keyword;
        }

        /** Does as {@link #next}, but returns nothing at the end of the file. */
        String nextOrNothing() {
            while (position < file.length) {
                words = FontSheet.words(readLine());
                String keyword = words.isEmpty() ? "COMMENT" : words.get(0).toUpperCase(Locale.ROOT);
                if (!keyword.equals("COMMENT")) {
                    return keyword;
                }
            }
            return "";
        }

        /** Returns a word of this line, or nothing if the line is shorter. */
        String word(int index) {
            return index < words.size() ? words.get(index) : "";
        }

        int integer(int index) throws BadFontException {
            try {
                return Integer.parseInt(word(index));
            } catch (NumberFormatException e) {
                throw wrong("a whole number as word " + (index + 1));
            }
        }

        BadFontException wrong(String expected) {
            return new BadFontException(
                    "is damaged: line " + number + " should have " + expected + "; correct it or get a fresh copy");
        }

        private String readLine() {
            StringBuilder line = new StringBuilder();
            while (position < file.length) {
                byte unit = file[position++];
                boolean secondHalfOfEnd = unit == '\n' && lastEnd == '\r';
                lastEnd = unit == 0 ? lastEnd : unit;
                if ((unit == '\n' || unit == '\r') && !secondHalfOfEnd) {
                    break;
                }
                // 0xA0 ends a no-break space in every usual encoding, as in a font pasted from a web page.
                boolean parts = unit == '\t' || unit == '"' || unit == (byte) 0xa0;
                if ((parts || unit >= ' ') && line.length() < LONGEST_KEPT) {
                    line.append(parts ? ' ' : (char) unit);
                }
            }
            number++;
            return line.toString();
        }
    }
}
