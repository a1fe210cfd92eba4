package org.lcm4j.graphics.internal.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import org.lcm4j.graphics.internal.image.JpegScan.JpegBits;

/** One of a JPEG's Huffman codes. */
final class JpegCode {
    private static final int MAX_LENGTH = 16;
    private static final int QUICK_LENGTH = 9;

    // ITU-T T.81, annex K.3, as a file holds it: the slot, the count of codes of each length, and their symbols.
    private static final String STANDARD_TABLES = "00 00010501010101010100000000000000 000102030405060708090a0b"
            + "01 00030101010101010101010000000000 000102030405060708090a0b"
            + "10 0002010303020403050504040000017d 01020300041105122131410613516107227114328191a108"
            + "2342b1c11552d1f02433627282090a161718191a25262728292a3435363738393a434445464748494a"
            + "535455565758595a636465666768696a737475767778797a838485868788898a92939495969798999a"
            + "a2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9da"
            + "e1e2e3e4e5e6e7e8e9eaf1f2f3f4f5f6f7f8f9fa"
            + "11 00020102040403040705040400010277 000102031104052131061241510761711322328108144291"
            + "a1b1c109233352f0156272d10a162434e125f11718191a262728292a35363738393a434445464748494a"
            + "535455565758595a636465666768696a737475767778797a82838485868788898a92939495969798999a"
            + "a2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9da"
            + "e2e3e4e5e6e7e8e9eaf2f3f4f5f6f7f8f9fa";

    // By code length: the first 16-bit pattern that needs a longer code, and what to add to a code to find its symbol.
    private final int[] ends = new int[MAX_LENGTH + 1];
    private final int[] offsets = new int[MAX_LENGTH + 1];
    private final byte[] shortestLengths = new byte[1 << QUICK_LENGTH];
    private final byte[] symbols;

    JpegCode(PictureInput in) throws IOException {
        int code = 0;
        int total = 0;
        for (int length = 1; length <= MAX_LENGTH; length++) {
            int codes = in.u8();
            offsets[length] = total - code;
            total += codes;
            code += codes;
            if (code > 1 << length) {
                throw in.damaged("a Huffman table is impossible");
            }
            ends[length] = code << (MAX_LENGTH - length);
            code <<= 1;
        }
        symbols = in.bytes(total);
        for (int prefix = 0; prefix < shortestLengths.length; prefix++) {
            shortestLengths[prefix] = (byte) lengthOf(prefix << (MAX_LENGTH - QUICK_LENGTH), 1);
        }
    }

    /** Adds the standard tables, which the frames of a webcam use without holding them. */
    static void addStandardTo(Map<Integer, JpegCode> bySlot) throws IOException {
        byte[] segment = HexFormat.of().parseHex(STANDARD_TABLES.replace(" ", ""));
        PictureInput in = new PictureInput(new ByteArrayInputStream(segment), "the standard tables");
        while (in.peek(0) != PictureInput.END) {
            bySlot.put(in.u8(), new JpegCode(in));
        }
    }

    int sizeInFile() {
        return MAX_LENGTH + symbols.length;
    }

    int decode(JpegBits bits) throws IOException {
        int pattern = bits.peek();
        int length = lengthOf(pattern, shortestLengths[pattern >> (MAX_LENGTH - QUICK_LENGTH)]);
        if (length > MAX_LENGTH) {
            throw bits.garbled();
        }
        bits.drop(length);
        return symbols[(pattern >> (MAX_LENGTH - length)) + offsets[length]] & 0xff;
    }

    private int lengthOf(int pattern, int atLeast) {
        int length = atLeast;
        while (length <= MAX_LENGTH && pattern >= ends[length]) {
            length++;
        }
        return length;
    }
}
