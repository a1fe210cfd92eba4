package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Steps through a PNG's chunks, and verifies the checksum of each one that is read. */
final class PngChunks {
    private final PictureInput in;
    private final CRC32 checksum = new CRC32();
    private String type = "";
    private int left;

    PngChunks(PictureInput in) throws IOException {
        this.in = in;
        in.skip(4);
        if (in.bigEndian(4) != 0x0d0a1a0a) {
            throw in.damaged("its line ends were converted as if it were text");
        }
        begin();
    }

    String type() {
        return type;
    }

    /** Returns up to {@code max} more bytes of this chunk; none at its end. */
    byte[] read(int max) throws IOException {
        byte[] bytes = in.bytes(Math.min(max, left));
        checksum.update(bytes);
        left -= bytes.length;
        return bytes;
    }

    /** Verifies this chunk and goes on to the next. */
    void next() throws IOException {
        while (left > 0) {
            read(PictureInput.MAX_LOOKAHEAD);
        }
        if (in.bigEndian(4) != (int) checksum.getValue()) {
            throw in.damaged("a checksum is wrong");
        }
        begin();
    }

    /** Goes on to the next chunk; damage in this one does no harm. */
    void ignore() throws IOException {
        in.skip(left);
        in.skip(4);
        begin();
    }

    private void begin() throws IOException {
        left = in.bigEndian(4);
        byte[] name = in.bytes(4);
        type = new String(name, StandardCharsets.ISO_8859_1);
        checksum.reset();
        checksum.update(name);
        for (byte letter : name) {
            if (left < 0 || !Character.isLetter(letter)) {
                throw in.damaged("a chunk is malformed");
            }
        }
    }
}
