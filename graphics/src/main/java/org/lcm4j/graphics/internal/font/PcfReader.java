package org.lcm4j.graphics.internal.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;
import org.lcm4j.graphics.internal.font.FontFile.FontBytes;

/** Reads X11's Portable Compiled Format: a list of tables, each with its own byte order. */
final class PcfReader {
    private static final int PROPERTIES = 1;
    private static final int ACCELERATORS = 1 << 1;
    private static final int METRICS = 1 << 2;
    private static final int BITMAPS = 1 << 3;
    private static final int ENCODINGS = 1 << 5;
    private static final int BDF_ACCELERATORS = 1 << 8;
    private static final int MOST_TABLES = 64;

    private static final int HIGH_BYTE_FIRST = 1 << 2;
    private static final int HIGH_BIT_FIRST = 1 << 3;
    private static final int COMPRESSED_METRICS = 1 << 8;
    private static final int NO_PICTURE = 0xffff;
    private static final int LONGEST_PROPERTY = 64;

    private record PcfTable(int format, FontBytes in) {
        boolean has(int flag) {
            return (format & flag) != 0;
        }
    }

    private final FontBytes file;
    private final Map<Integer, Integer> offsets = new HashMap<>();

    PcfReader(FontBytes file) {
        this.file = file;
    }

    Face read() throws BadFontException {
        readContents();
        FontBytes accelerators = table(offsets.containsKey(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS)
                .in();
        accelerators.skip(8);
        int ascent = LoadedFace.checkOffset(accelerators.signed32());
        int descent = LoadedFace.checkOffset(accelerators.signed32());
        FontEncoding encoding = new FontEncoding(property("CHARSET_REGISTRY"), property("CHARSET_ENCODING"));
        return LoadedFace.of(ascent + descent, encode(readSprites(readBoxes(ascent)), encoding), encoding.warning());
    }

    private void readContents() throws BadFontException {
        FontBytes in = file.at(4);
        int count = in.signed32();
        if (count > MOST_TABLES) {
            throw BadFontException.damaged("it lists " + count + " tables");
        }
        for (int i = 0; i < count; i++) {
            int type = in.signed32();
            // The format is repeated in the table, and bdftopcf overstates some sizes.
            in.skip(8);
            offsets.put(type, in.signed32());
        }
    }

    private PcfTable table(int type) throws BadFontException {
        Integer offset = offsets.get(type);
        if (offset == null) {
            throw BadFontException.damaged("a table is missing");
        }
        FontBytes in = file.at(offset);
        PcfTable table = new PcfTable(in.signed32(), in);
        if (table.has(HIGH_BYTE_FIRST)) {
            in.turnBigEndian();
        }
        return table;
    }

    private String property(String wanted) throws BadFontException {
        FontBytes in = table(PROPERTIES).in();
        int count = in.signed32();
        // Nine bytes a property, padded to a multiple of four, and then the length of the strings.
        int strings = in.position() + (9 * count + 3) / 4 * 4 + 4;
        for (int i = 0; i < count; i++) {
            String name = string(strings + in.signed32());
            boolean isString = in.unsigned8() != 0;
            int value = in.signed32();
            if (name.equals(wanted)) {
                return isString ? string(strings + value) : Integer.toString(value);
            }
        }
        return "";
    }

    private String string(int offset) throws BadFontException {
        FontBytes in = file.at(offset);
        StringBuilder text = new StringBuilder();
        for (int unit = in.unsigned8(); unit != 0 && text.length() < LONGEST_PROPERTY; unit = in.unsigned8()) {
            text.append((char) unit);
        }
        return text.toString();
    }

    private List<Sprite.Box> readBoxes(int ascent) throws BadFontException {
        PcfTable table = table(METRICS);
        FontBytes in = table.in();
        boolean compressed = table.has(COMPRESSED_METRICS);
        int count = LoadedFace.checkCount(compressed ? in.unsigned16() : in.signed32());
        List<Sprite.Box> boxes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int left = metric(table);
            int right = metric(table);
            int advance = metric(table);
            int above = metric(table);
            int below = metric(table);
            in.skip(compressed ? 0 : 2);
            int width = LoadedFace.checkSide(right - left);
            boxes.add(new Sprite.Box(
                    left, ascent - above, width, LoadedFace.checkSide(above + below), Math.abs(advance)));
        }
        return boxes;
    }

    private static int metric(PcfTable table) throws BadFontException {
        return LoadedFace.checkOffset(
                table.has(COMPRESSED_METRICS)
                        ? table.in().unsigned8() - 0x80
                        : table.in().signed16());
    }

    private List<Sprite> readSprites(List<Sprite.Box> boxes) throws BadFontException {
        PcfTable table = table(BITMAPS);
        FontBytes in = table.in();
        if (in.signed32() != boxes.size()) {
            throw BadFontException.damaged("its tables disagree on the number of characters");
        }
        int[] starts = new int[boxes.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = in.signed32();
        }
        int[] lengthByPadding = {in.signed32(), in.signed32(), in.signed32(), in.signed32()};
        int length = lengthByPadding[table.format() & 3];
        int first = in.skip(length);
        byte[] rows = leftmostFirst(Arrays.copyOfRange(file.array(), first, first + length), table);
        int padding = 1 << (table.format() & 3);
        List<Sprite> sprites = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            Sprite.Box box = boxes.get(i);
            int stride = (box.width() + 8 * padding - 1) / (8 * padding) * padding;
            if (starts[i] < 0 || starts[i] > length - stride * box.height()) {
                throw BadFontException.damaged("a character lies outside its table");
            }
            sprites.add(new Sprite(box, rows, starts[i], stride));
        }
        return sprites;
    }

    private static byte[] leftmostFirst(byte[] stored, PcfTable table) {
        int unit = 1 << (table.format() >> 4 & 3);
        int swap = table.has(HIGH_BYTE_FIRST) == table.has(HIGH_BIT_FIRST) ? 0 : unit - 1;
        byte[] rows = new byte[stored.length];
        for (int i = 0; i < rows.length; i++) {
            byte dots = (i ^ swap) < stored.length ? stored[i ^ swap] : 0;
            rows[i] = table.has(HIGH_BIT_FIRST) ? dots : (byte) (Integer.reverse(dots) >> 24);
        }
        return rows;
    }

    private Map<Integer, Sprite> encode(List<Sprite> sprites, FontEncoding encoding) throws BadFontException {
        FontBytes in = table(ENCODINGS).in();
        int firstColumn = in.unsigned16();
        int lastColumn = in.unsigned16();
        int firstRow = in.unsigned16();
        int lastRow = in.unsigned16();
        if (lastColumn > 0xff || lastRow > 0xff) {
            throw BadFontException.damaged("its character codes are out of range");
        }
        in.skip(2);
        Map<Integer, Sprite> encoded = new HashMap<>();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int index = in.unsigned16();
                if (index != NO_PICTURE && index < sprites.size()) {
                    encoded.put(encoding.codePoint(row << 8 | column), sprites.get(index));
                }
            }
        }
        return encoded;
    }
}
