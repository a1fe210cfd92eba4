package org.lcm4j.graphics.internal.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;

/** The Huffman tables of ITU-T T.81, annex K.3. The frames of a webcam use them without holding them. */
final class JpegStandardCodes {
    // As in a segment of tables: the slot, the number of codes of each length, and their symbols.
    private static final String SEGMENT = "00 00010501010101010100000000000000 000102030405060708090a0b"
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

    private JpegStandardCodes() {}

    static void addTo(Map<Integer, JpegCode> bySlot) throws IOException {
        byte[] segment = HexFormat.of().parseHex(SEGMENT.replace(" ", ""));
        Input in = new Input(new ByteArrayInputStream(segment), "the standard tables");
        while (in.peek(0) != Input.END) {
            bySlot.put(in.u8(), new JpegCode(in));
        }
    }
}
