package org.lcm4j.graphics.internal.font;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;
import org.lcm4j.graphics.internal.font.LoadedFace.CharacterPlaces;
import org.lcm4j.graphics.internal.font.LoadedFace.SpriteDecoder;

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
        PcfTable metrics = table(METRICS);
        int count = LoadedFace.checkCount(
                metrics.has(COMPRESSED_METRICS)
                        ? metrics.in().getChar()
                        : metrics.in().getInt());
        SpriteDecoder decoder = decoder(metrics, count, ascent);
        return LoadedFace.of(ascent + descent, encode(count, decoder, encoding), decoder, encoding.warning());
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

    private static Sprite.Box box(PcfTable metrics, int index, int ascent) throws BadFontException {
        int left = metric(metrics, index, 0);
        int right = metric(metrics, index, 1);
        int advance = Math.abs(metric(metrics, index, 2));
        int above = metric(metrics, index, 3);
        int height = LoadedFace.checkSide(above + metric(metrics, index, 4));
        return new Sprite.Box(left, ascent - above, LoadedFace.checkSide(right - left), height, advance);
    }

    // After the table's format and count, a character has five bytes, or else six shorts.
    private static int metric(PcfTable metrics, int index, int field) throws BadFontException {
        return metrics.has(COMPRESSED_METRICS)
                ? Byte.toUnsignedInt(metrics.in().get(6 + 5 * index + field)) - 0x80
                : LoadedFace.checkOffset(metrics.in().getShort(8 + 12 * index + 2 * field));
    }

    private SpriteDecoder decoder(PcfTable metrics, int count, int ascent) throws BadFontException {
        PcfTable table = table(BITMAPS);
        ByteBuffer in = table.in();
        if (in.getInt() != count) {
            throw BadFontException.damaged("its tables disagree on the number of characters");
        }
        int[] starts = new int[count + 4];
        in.asIntBuffer().get(starts);
        // The starts are followed by the length of all the rows, for each of the four paddings.
        int length = starts[count + (table.format() & 3)];
        byte[] rows = leftmostFirst(in.slice(in.position() + Integer.BYTES * starts.length, length), table);
        int padding = 1 << (table.format() & 3);
        return index -> {
            Sprite.Box box = box(metrics, index, ascent);
            int stride = (box.width() + 8 * padding - 1) / (8 * padding) * padding;
            if (starts[index] < 0 || starts[index] > length - stride * box.height()) {
                throw BadFontException.damaged("a character lies outside its table");
            }
            return new Sprite(box, rows, starts[index], stride);
        };
    }

    private static byte[] leftmostFirst(ByteBuffer stored, PcfTable table) {
        int unit = 1 << (table.format() >> 4 & 3);
        int swap = table.has(HIGH_BYTE_FIRST) == table.has(HIGH_BIT_FIRST) ? 0 : unit - 1;
        byte[] rows = new byte[stored.limit()];
        if (swap == 0 && table.has(HIGH_BIT_FIRST)) {
            stored.get(rows);
            return rows;
        }
        for (int i = 0; i < rows.length; i++) {
            byte dots = (i ^ swap) < stored.limit() ? stored.get(i ^ swap) : 0;
            rows[i] = table.has(HIGH_BIT_FIRST) ? dots : (byte) (Integer.reverse(dots) >> 24);
        }
        return rows;
    }

    private CharacterPlaces encode(int count, SpriteDecoder decoder, FontEncoding encoding) throws BadFontException {
        ByteBuffer in = table(ENCODINGS).in();
        int firstColumn = in.getChar();
        int lastColumn = in.getChar();
        int firstRow = in.getChar();
        int lastRow = in.getChar();
        if (lastColumn > 0xff || lastRow > 0xff) {
            throw BadFontException.damaged("its character codes are out of range");
        }
        in.getShort(); // the default character
        CharacterPlaces encoded = new CharacterPlaces();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int index = in.getChar();
                if (index != NO_PICTURE && index < count) {
                    decoder.decode(index); // only to find damage now
                    encoded.put(encoding.codePoint(row << 8 | column), index);
                }
            }
        }
        return encoded;
    }
}
