package org.lcm4j.graphics.internal.font;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A place in a binary font file. Whatever would lie outside the file is an error. */
final class FontBytes {
    private final ByteBuffer buffer;

    FontBytes(byte[] file) {
        this.buffer = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] array() {
        return buffer.array();
    }

    /** Returns a reader of its own at an offset from the start of the file, little-endian at first. */
    FontBytes at(int offset) throws BadFontException {
        FontBytes other = new FontBytes(array());
        other.skip(offset);
        return other;
    }

    void turnBigEndian() {
        buffer.order(ByteOrder.BIG_ENDIAN);
    }

    int position() {
        return buffer.position();
    }

    /** Passes over some bytes, and returns the offset of the first. */
    int skip(long count) throws BadFontException {
        if (count < 0 || count > buffer.remaining()) {
            throw BadFontException.cutShort();
        }
        int start = buffer.position();
        buffer.position(start + (int) count);
        return start;
    }

    int unsigned8() throws BadFontException {
        return buffer.get(skip(1)) & 0xff;
    }

    int signed16() throws BadFontException {
        return buffer.getShort(skip(2));
    }

    int unsigned16() throws BadFontException {
        return signed16() & 0xffff;
    }

    int signed32() throws BadFontException {
        return buffer.getInt(skip(4));
    }
}
