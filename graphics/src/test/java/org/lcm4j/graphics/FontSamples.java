package org.lcm4j.graphics;

import java.awt.AWTError;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Assumptions;

/** One small font in each format, written from the formats' descriptions. It has "A" and "Ж". */
final class FontSamples {
    static final String TEXT = "AЖ";
    static final String PICTURE = """
            .#.#...#...#
            #.#.#..#..#.
            ###..#####..
            #.##...#...#
            """;
    static final String BDF = """
            STARTFONT 2.1
            COMMENT Größe 4
            FONT -test-tiny-medium-r-normal--4-40-75-75-p-30-iso10646-1
            SIZE 4 75 75
            FONTBOUNDINGBOX 9 4 0 -1
            STARTPROPERTIES 2
            FONT_ASCENT 3
            FONT_DESCENT 1
            ENDPROPERTIES
            CHARS 2
            STARTCHAR A
            ENCODING 65
            DWIDTH 3 0
            BBX 3 4 0 -1
            BITMAP
            40
            A0
            E0
            A0
            ENDCHAR
            STARTCHAR zhe
            ENCODING 1046
            DWIDTH 9 0
            BBX 9 4 0 -1
            BITMAP
            8880
            4900
            3E00
            8880
            ENDCHAR
            ENDFONT
            """;

    private static final int[] ROWS = {0x4000, 0xa000, 0xe000, 0xa000, 0x8880, 0x4900, 0x3e00, 0x8880};

    private FontSamples() {}

    /** Returns a BDF file of so many characters from U+4E00 on, alike but for their top row, which counts them. */
    static String evenBdf(int count) {
        StringBuilder file = new StringBuilder();
        for (int i = 0; i < count; i++) {
            file.append(
                    "STARTCHAR c\nENCODING %d\nBBX 12 2 0 0\nBITMAP\n%03X0\n8010\nENDCHAR\n".formatted(0x4e00 + i, i));
        }
        return file.toString();
    }

    static byte[] psf1(int mode) {
        ByteBuffer out = buffer().put(new byte[] {0x36, 4, (byte) mode, 2});
        int count = (mode & 1) == 0 ? 256 : 512;
        for (int i = 0; i < count; i++) {
            out.put((byte) (i >> 8)).put((byte) i);
        }
        for (int i = 0; i < count && mode > 1; i++) {
            out.putChar((char) (0x100 + i))
                    .putChar('\ufffe')
                    .putChar('e')
                    .putChar('\u0301')
                    .putChar('\uffff');
        }
        return written(out);
    }

    static byte[] psf2() {
        ByteBuffer out = ints(buffer(), 0x864ab572, 0, 32, 1, 2, 8, 4, 9);
        for (int row : ROWS) {
            out.put((byte) (row >> 8)).put((byte) row);
        }
        out.put(new byte[] {'A', (byte) 0xfe, 'B', 'C', -1});
        return written(out.put("Ж𝔛".getBytes(StandardCharsets.UTF_8)).put((byte) -1));
    }

    /** The format's lowest bits are two for the padding, high byte first, high bit first and two for the unit. */
    static byte[] pcf(int format) {
        int layout = format & 0xff;
        ByteBuffer properties = ints(table(layout), 2, 0).put((byte) 1);
        ints(properties, 17, 22).put((byte) 1).putInt(39).putShort((short) 0).putInt(41);
        properties.put("CHARSET_REGISTRY\0KOI8\0CHARSET_ENCODING\0R\0".getBytes(StandardCharsets.US_ASCII));
        ByteBuffer encodings = shorts(table(layout), 0x41, 0xf6, 0, 0, 0);
        for (int code = 0x41; code <= 0xf6; code++) {
            shorts(encodings, code == 0x41 ? 0 : code == 0xf6 ? 1 : 0xffff);
        }
        List<ByteBuffer> tables =
                List.of(properties, ints(table(layout), 0, 0, 3, 1), pcfMetrics(format), pcfBitmaps(layout), encodings);
        int[] types = {1, 2, 4, 8, 32};
        ByteBuffer out = ints(buffer(), 0x70636601, 5);
        ByteBuffer bodies = buffer();
        for (int i = 0; i < types.length; i++) {
            ints(out, types[i], i == 2 ? format : layout, tables.get(i).position(), 88 + bodies.position());
            bodies.put(written(tables.get(i)));
        }
        return written(out.put(written(bodies)));
    }

    private static ByteBuffer pcfMetrics(int format) {
        if ((format & 0x100) == 0) {
            return shorts(table(format).putInt(2), 0, 3, 3, 3, 1, 0, 0, 9, 9, 3, 1, 0);
        }
        ByteBuffer out = shorts(table(format), 2);
        IntStream.of(0, 3, 3, 3, 1, 0, 9, 9, 3, 1).forEach(value -> out.put((byte) (value + 0x80)));
        return out;
    }

    private static ByteBuffer pcfBitmaps(int format) {
        int padding = 1 << (format & 3);
        int unit = 1 << (format >> 4);
        ByteBuffer rows = buffer();
        for (int i = 0; i < ROWS.length; i++) {
            byte[] row = {(byte) (ROWS[i] >> 8), (byte) ROWS[i]};
            rows.put(Arrays.copyOf(row, Math.max(padding, i < 4 ? 1 : 2)));
        }
        ByteBuffer out = ints(table(format), 2, 0, 4 * padding, 12, 16, 32, 64);
        for (int at = 0; at < rows.position(); at += unit) {
            long word = 0;
            for (int dot = 0; dot < 8 * unit; dot++) {
                long bit = rows.get(at + dot / 8) >> (7 - dot % 8) & 1;
                word |= bit << ((format & 8) != 0 ? 8 * unit - 1 - dot : dot);
            }
            for (int i = 0; i < unit; i++) {
                out.put((byte) (word >> 8 * ((format & 4) != 0 ? unit - 1 - i : i)));
            }
        }
        return out;
    }

    /** An em of 1,024 units, 768 of them above the baseline. "A" is a square of 512, with an advance of 768. */
    static byte[] trueType() {
        Map<String, ByteBuffer> tables = new TreeMap<>();
        tables.put(
                "head",
                words(
                        1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1024, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 512, 512, 0, 4, 2, 0,
                        0));
        tables.put("hhea", words(1, 0, 768, -256, 0, 768, 0, 0, 512, 1, 0, 0, 0, 0, 0, 0, 0, 2));
        tables.put("maxp", words(1, 0, 2, 4, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0));
        tables.put("hmtx", words(768, 0, 768, 0));
        tables.put("cmap", words(0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, 'A', -1, 0, 'A', -1, 1 - 'A', 1, 0, 0));
        tables.put("loca", words(0, 0, 17));
        tables.put("glyf", words(1, 0, 0, 512, 512, 3, 0, 0x0101, 0x0101, 0, 0, 512, 0, 0, 512, 0, -512, 0));
        tables.put("name", words(0, 2, 30, 3, 1, 0x409, 1, 2, 0, 3, 1, 0x409, 4, 2, 0, 'T'));
        ByteBuffer out = words(1, 0, tables.size(), 128, 3, 0);
        ByteBuffer bodies = buffer();
        tables.forEach((tag, table) -> {
            ints(out.put(tag.getBytes(StandardCharsets.US_ASCII)), 0, 140 + bodies.position(), table.position());
            bodies.put(Arrays.copyOf(written(table), (table.position() + 3) / 4 * 4));
        });
        return written(out.put(written(bodies)));
    }

    /** Puts the 16 bytes of a collection's header before a font, whose tables move by as much. */
    static byte[] collectionOf(byte[] font) {
        ByteBuffer out = words(0x7474, 0x6366, 1, 0, 0, 1, 0, 16).put(font);
        for (int table = 0; table < out.getShort(20); table++) {
            int offsetAt = 36 + 16 * table;
            out.putInt(offsetAt, out.getInt(offsetAt) + 16);
        }
        return written(out);
    }

    /** Skips a test on a machine without fontconfig or any font, where AWT cannot start. */
    static void assumeAwtDrawsText() {
        try {
            new java.awt.Font("Dialog", java.awt.Font.PLAIN, 12)
                    .getLineMetrics("H", new FontRenderContext(null, false, false));
        } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
            Assumptions.abort("AWT cannot draw text here: " + e);
        }
    }

    static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static ByteBuffer table(int format) {
        return buffer().putInt(format).order((format & 4) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer words(int... values) {
        return shorts(buffer().order(ByteOrder.BIG_ENDIAN), values);
    }

    private static ByteBuffer shorts(ByteBuffer out, int... values) {
        IntStream.of(values).forEach(value -> out.putShort((short) value));
        return out;
    }

    private static ByteBuffer ints(ByteBuffer out, int... values) {
        IntStream.of(values).forEach(out::putInt);
        return out;
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] written(ByteBuffer buffer) {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
