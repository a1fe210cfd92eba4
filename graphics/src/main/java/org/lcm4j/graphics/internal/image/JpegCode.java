package org.lcm4j.graphics.internal.image;

import java.io.IOException;

/** One of a JPEG's Huffman codes. */
final class JpegCode {
    private static final int MAX_LENGTH = 16;
    private static final int QUICK_LENGTH = 9;

    // By code length: the first 16-bit pattern that needs a longer code, and what to add to a code to find its symbol.
    private final int[] ends = new int[MAX_LENGTH + 1];
    private final int[] offsets = new int[MAX_LENGTH + 1];
    private final byte[] shortestLengths = new byte[1 << QUICK_LENGTH];
    private final byte[] symbols;

    JpegCode(Input in) throws IOException {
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
