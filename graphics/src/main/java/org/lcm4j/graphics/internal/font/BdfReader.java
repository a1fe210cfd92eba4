package org.lcm4j.graphics.internal.font;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;
import org.lcm4j.graphics.internal.font.LoadedFace.CharacterPlaces;

/** Reads Adobe's Glyph Bitmap Distribution Format, versions 2.1 and 2.2, also as converters write it: with no
 * count of characters, no end, no ascent, or no header at all. */
final class BdfReader implements LoadedFace.SpriteDecoder {
    private static final int UNSTATED = Integer.MIN_VALUE;

    /** A bounding box, whose offset runs from the pen on the baseline to its bottom left, upwards. */
    private record Bounds(int width, int height, int left, int bottom) {}

    /** A character whose rows, if it has any, follow a place in the file. */
    private record BdfCharacter(int code, Bounds bounds, int advance, int rows, int rowsAt) {}

    private final BdfLines in;
    private final CharacterPlaces places = new CharacterPlaces();
    private final Set<Long> shapes = new HashSet<>();
    private @Nullable Bounds fontBounds;
    private int fontAdvance = UNSTATED;
    private int ascent = UNSTATED;
    private int descent = UNSTATED;
    private long lastShape;
    private int highest;
    private int lowest;
    private int statedCount;
    private String registry = "";
    private String encodingName = "";

    BdfReader(BdfLines in) {
        this.in = in;
    }

    Face read() throws BadFontException {
        readHeader();
        FontEncoding encoding = new FontEncoding(registry, encodingName);
        int count = 0;
        for (; in.is("STARTCHAR"); count++) {
            noteCharacter(encoding);
        }
        if (!in.is("ENDFONT") && !in.is("")) {
            throw in.wrong("STARTCHAR or ENDFONT");
        }
        if (ascent <= 0 || descent == UNSTATED || ascent + descent <= 0) {
            ascent = highest;
            descent = Math.max(descent, -lowest);
        }
        String warning = in.is("") && count < statedCount
                ? "ends after " + count + " of its " + statedCount + " characters; get a fresh copy"
                : encoding.warning();
        return LoadedFace.of(ascent + descent, places, this, warning);
    }

    /** Checks a character and notes its place, and moves to the line after it. */
    private void noteCharacter(FontEncoding encoding) throws BadFontException {
        int place = in.position();
        // Most characters differ from an earlier one only in their code and dots, and so are as sound as that was.
        int code = in.next().is("ENCODING") ? in.nextInteger() : UNSTATED;
        long shape = code == UNSTATED ? 0 : in.skipShape();
        if (shape != 0 && (shape == lastShape || !shapes.add(shape))) {
            places.put(encoding.codePoint(code), place);
        } else {
            in.moveTo(place);
            BdfCharacter character = readCharacter();
            places.put(encoding.codePoint(character.code), place);
            if (character.rows > 0) {
                highest = Math.max(highest, character.bounds.bottom + character.rows);
                lowest = Math.min(lowest, character.bounds.bottom);
            }
        }
        lastShape = shape;
        in.nextOrEnd();
    }

    /** The count of characters is not relied on: people edit fonts by hand. */
    private void readHeader() throws BadFontException {
        for (in.next(); !in.is("STARTCHAR") && !in.is("ENDFONT"); in.next()) {
            switch (in.word().toUpperCase(Locale.ROOT)) {
                case "FONT" -> takeEncodingFromName(in.nextWord().word());
                case "FONTBOUNDINGBOX" -> fontBounds = bounds();
                case "FONT_ASCENT" -> ascent = LoadedFace.checkOffset(in.nextInteger());
                case "FONT_DESCENT" -> descent = LoadedFace.checkOffset(in.nextInteger());
                case "CHARSET_REGISTRY" -> registry = in.nextWord().word();
                case "CHARSET_ENCODING" -> encodingName = in.nextWord().word();
                case "DWIDTH" -> fontAdvance = advance();
                case "BITS_PER_PIXEL" -> requireOneBit(in.nextWord().word());
                case "SIZE" ->
                    requireOneBit(in.nextWord().nextWord().nextWord().nextWord().word());
                case "CHARS" -> statedCount = LoadedFace.checkCount(in.nextInteger());
                case "BITMAP", "ENDCHAR" -> throw in.wrong("STARTCHAR before it");
                default -> {}
            }
        }
        if ((ascent == UNSTATED || descent == UNSTATED) && fontBounds != null) {
            ascent = fontBounds.height + fontBounds.bottom;
            descent = -fontBounds.bottom;
        }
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

    private BdfCharacter readCharacter() throws BadFontException {
        int code = UNSTATED;
        int advance = fontAdvance;
        Bounds bounds = fontBounds;
        for (in.next(); !in.is("BITMAP") && !in.is("ENDCHAR"); in.next()) {
            switch (in.word().toUpperCase(Locale.ROOT)) {
                case "ENCODING" -> code = in.nextInteger();
                case "DWIDTH" -> advance = advance();
                case "BBX" -> bounds = bounds();
                case "STARTCHAR", "ENDFONT" -> throw in.wrong("BITMAP");
                default -> {}
            }
        }
        if (code == UNSTATED || bounds == null) {
            throw in.wrong("ENCODING and BBX before it");
        }
        int step = advance == UNSTATED ? Math.max(0, bounds.left + bounds.width) : advance;
        int rowsAt = in.position();
        return new BdfCharacter(code, bounds, step, in.is("BITMAP") ? checkRows(bounds) : 0, rowsAt);
    }

    /** Returns how many rows there are to draw: all that the bounds state, or none. */
    private int checkRows(Bounds bounds) throws BadFontException {
        int rows = 0;
        for (; !in.next().is("ENDCHAR"); rows++) {
            if (!in.isHex((bounds.width + 3) / 4)) {
                throw in.wrong((bounds.width + 7) / 8 * 2 + " hex digits or ENDCHAR");
            }
        }
        if (rows == 0 || bounds.width == 0 || bounds.height == 0) {
            return 0;
        } else if (rows != bounds.height) {
            throw in.wrong("the " + bounds.height + " rows of its BBX before it");
        }
        return rows;
    }

    @Override
    public synchronized Sprite decode(int place) throws BadFontException {
        in.moveTo(place);
        BdfCharacter character = readCharacter();
        Bounds bounds = character.bounds;
        int stride = (bounds.width + 7) / 8;
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        in.moveTo(character.rowsAt);
        for (int row = 0; row < character.rows; row++) {
            in.next();
            rows.writeBytes(HexFormat.of().parseHex(in.word() + "0", 0, 2 * stride));
        }
        int top = ascent - bounds.bottom - bounds.height;
        Sprite.Box box = new Sprite.Box(bounds.left, top, bounds.width, character.rows, character.advance);
        return new Sprite(box, rows.toByteArray(), 0, stride);
    }

    private int advance() throws BadFontException {
        return Math.abs(LoadedFace.checkOffset(in.nextInteger()));
    }

    private Bounds bounds() throws BadFontException {
        return new Bounds(
                LoadedFace.checkSide(in.nextInteger()),
                LoadedFace.checkSide(in.nextInteger()),
                LoadedFace.checkOffset(in.nextInteger()),
                LoadedFace.checkOffset(in.nextInteger()));
    }
}
