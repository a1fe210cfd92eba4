package org.lcm4j.server.internal.socket;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The fields of one request or reply, big-endian. It is either written or read. Reading past its end is refused. */
final class Message {
    private ByteBuffer bytes;

    /** Starts one to write, with room for its length in front. */
    Message() {
        bytes = ByteBuffer.allocate(64).putInt(0);
    }

    Message(ByteBuffer received) {
        bytes = received;
    }

    /** Returns what was written, after its length. */
    ByteBuffer framed() {
        return bytes.duplicate().flip().putInt(0, bytes.position() - Integer.BYTES);
    }

    Message reserve(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), bytes.position() + more))
                    .put(bytes.flip());
        }
        return this;
    }

    Message putByte(int value) {
        reserve(1).bytes.put((byte) value);
        return this;
    }

    Message putFlag(boolean value) {
        return putByte(value ? 1 : 0);
    }

    Message putInt(int value) {
        reserve(Integer.BYTES).bytes.putInt(value);
        return this;
    }

    Message putLong(long value) {
        reserve(Long.BYTES).bytes.putLong(value);
        return this;
    }

    Message putDouble(double value) {
        return putLong(Double.doubleToLongBits(value));
    }

    Message putBytes(byte[] value) {
        putInt(value.length).reserve(value.length).bytes.put(value);
        return this;
    }

    Message putText(String value) {
        return putBytes(value.getBytes(StandardCharsets.UTF_8));
    }

    int getByte() {
        return need(1).get() & 0xFF;
    }

    boolean getFlag() {
        return getByte() != 0;
    }

    int getInt() {
        return need(Integer.BYTES).getInt();
    }

    long getLong() {
        return need(Long.BYTES).getLong();
    }

    double getDouble() {
        return Double.longBitsToDouble(getLong());
    }

    byte[] getBytes() {
        int length = getInt();
        ByteBuffer source = need(length);
        byte[] value = new byte[length];
        source.get(value);
        return value;
    }

    String getText() {
        return new String(getBytes(), StandardCharsets.UTF_8);
    }

    <E extends Enum<E>> E getName(Class<E> type) {
        return Enum.valueOf(type, getText());
    }

    private ByteBuffer need(int count) {
        if (count < 0 || bytes.remaining() < count) {
            throw new IllegalArgumentException("a message on the server's socket ends too soon");
        }
        return bytes;
    }
}
