package org.lcm4j.graphics.internal.font;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;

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
    private static final int ASCENT_AT = 12;
    private static final int DESCENT_AT = 16;
    private static final int NO_PICTURE = 0xffff;
    private static final int LONGEST_PROPERTY = 64;

    private record PcfTable(int format, ByteBuffer in) {
        boolean has(int flag) {
            return (format & flag) != 0;
        }
    }

    private final ByteBuffer file;
    private final Map<Integer, Integer> offsets = new HashMap<>();

    PcfReader(ByteBuffer file) {
        this.file = file;
    }

    Face read() throws BadFontException {
        readContents();
        ByteBuffer accelerators = table(offsets.containsKey(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS)
                .in();
        int ascent = LoadedFace.checkOffset(accelerators.getInt(ASCENT_AT));
        int descent = LoadedFace.checkOffset(accelerators.getInt(DESCENT_AT));
        FontEncoding encoding = new FontEncoding(property("CHARSET_REGISTRY"), property("CHARSET_ENCODING"));
        return LoadedFace.of(ascent + descent, encode(readSprites(readBoxes(ascent)), encoding), encoding.warning());
    }

    private void readContents() throws BadFontException {
        ByteBuffer in = at(4);
        int count = in.getInt();
        if (count > MOST_TABLES) {
            throw BadFontException.damaged("it lists " + count + " tables");
        }
        for (int i = 0; i < count; i++) {
            int type = in.getInt();
            // The format is repeated in the table, and bdftopcf overstates some sizes.
            in.getLong();
            offsets.put(type, in.getInt());
        }
    }

    /** Returns the file from an offset on. */
    private ByteBuffer at(int offset) {
        return file.slice(offset, file.limit() - offset).order(ByteOrder.LITTLE_ENDIAN);
    }

    private PcfTable table(int type) throws BadFontException {
        Integer offset = offsets.get(type);
        if (offset == null) {
            throw BadFontException.damaged("a table is missing");
        }
        ByteBuffer in = at(offset);
        PcfTable table = new PcfTable(in.getInt(), in);
        if (table.has(HIGH_BYTE_FIRST)) {
            in.order(ByteOrder.BIG_ENDIAN);
        }
        return table;
    }

    private String property(String wanted) throws BadFontException {
        ByteBuffer in = table(PROPERTIES).in();
        int count = in.getInt();
        // Nine bytes a property, padded to a multiple of four, and then the length of the strings.
        int strings = in.arrayOffset() + in.position() + (9 * count + 3) / 4 * 4 + 4;
        for (int i = 0; i < count; i++) {
            String name = string(strings + in.getInt());
            boolean isString = in.get() != 0;
            int value = in.getInt();
            if (name.equals(wanted)) {
                return isString ? string(strings + value) : Integer.toString(value);
            }
        }
        return "";
    }

    private String string(int offset) {
        ByteBuffer in = at(offset);
        StringBuilder text = new StringBuilder();
        for (byte unit = in.get(); unit != 0 && text.length() < LONGEST_PROPERTY; unit = in.get()) {
            text.append((char) (unit & 0xff));
        }
        return text.toString();
    }

    private List<Sprite.Box> readBoxes(int ascent) throws BadFontException {
        PcfTable table = table(METRICS);
        ByteBuffer in = table.in();
        boolean compressed = table.has(COMPRESSED_METRICS);
        int count = LoadedFace.checkCount(compressed ? in.getChar() : in.getInt());
        List<Sprite.Box> boxes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int left = metric(table);
            int right = metric(table);
            int advance = metric(table);
            int above = metric(table);
            int below = metric(table);
            if (!compressed) {
                in.getShort(); // attributes
            }
            int width = LoadedFace.checkSide(right - left);
            boxes.add(new Sprite.Box(
                    left, ascent - above, width, LoadedFace.checkSide(above + below), Math.abs(advance)));
        }
        return boxes;
    }

    private static int metric(PcfTable table) throws BadFontException {
        return LoadedFace.checkOffset(
                table.has(COMPRESSED_METRICS)
                        ? Byte.toUnsignedInt(table.in().get()) - 0x80
                        : table.in().getShort());
    }

    private List<Sprite> readSprites(List<Sprite.Box> boxes) throws BadFontException {
        PcfTable table = table(BITMAPS);
        ByteBuffer in = table.in();
        if (in.getInt() != boxes.size()) {
            throw BadFontException.damaged("its tables disagree on the number of characters");
        }
        int[] starts = new int[boxes.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = in.getInt();
        }
        int[] lengthByPadding = {in.getInt(), in.getInt(), in.getInt(), in.getInt()};
        int length = lengthByPadding[table.format() & 3];
        byte[] rows = leftmostFirst(in.slice(in.position(), length), table);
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

    private static byte[] leftmostFirst(ByteBuffer stored, PcfTable table) {
        int unit = 1 << (table.format() >> 4 & 3);
        int swap = table.has(HIGH_BYTE_FIRST) == table.has(HIGH_BIT_FIRST) ? 0 : unit - 1;
        byte[] rows = new byte[stored.limit()];
        for (int i = 0; i < rows.length; i++) {
            byte dots = (i ^ swap) < stored.limit() ? stored.get(i ^ swap) : 0;
            rows[i] = table.has(HIGH_BIT_FIRST) ? dots : (byte) (Integer.reverse(dots) >> 24);
        }
        return rows;
    }

    private Map<Integer, Sprite> encode(List<Sprite> sprites, FontEncoding encoding) throws BadFontException {
        ByteBuffer in = table(ENCODINGS).in();
        int firstColumn = in.getChar();
        int lastColumn = in.getChar();
        int firstRow = in.getChar();
        int lastRow = in.getChar();
        if (lastColumn > 0xff || lastRow > 0xff) {
            throw BadFontException.damaged("its character codes are out of range");
        }
        in.getShort(); // the default character
        Map<Integer, Sprite> encoded = new HashMap<>();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int index = in.getChar();
                if (index != NO_PICTURE && index < sprites.size()) {
                    encoded.put(encoding.codePoint(row << 8 | column), sprites.get(index));
                }
            }
        }
        return encoded;
    }
}
