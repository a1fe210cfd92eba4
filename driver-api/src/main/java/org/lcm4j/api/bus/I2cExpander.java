package org.lcm4j.api.bus;

import org.lcm4j.api.board.Port;

/** A PCF8574, which puts each byte of a transfer on its port, and the base of other I2C expanders. */
class I2cExpander implements PortExpander {
    /** A CP2112, the usual USB adapter, refuses a write of more than 61 bytes. */
    static final int LONGEST_TRANSFER = 60;

    final Port port;
    /** The least time that a byte takes, or 0 where the clock is not known. */
    final long byteNanos;

    private final byte[] transfer = new byte[LONGEST_TRANSFER];
    private final int start;
    private int length;

    /** Each transfer starts with the bytes of {@code header}. */
    I2cExpander(Port port, long byteNanos, byte... header) {
        this.port = port;
        this.byteNanos = byteNanos;
        System.arraycopy(header, 0, transfer, 0, header.length);
        start = header.length;
        length = start;
    }

    @Override
    public void set(int levels) {
        if (length == transfer.length) {
            flush();
        }
        transfer[length++] = (byte) levels;
    }

    /** Sends the levels that were set since the last time, as one transfer. */
    void flush() {
        int count = length;
        length = start;
        if (count > start) {
            port.write(transfer, 0, count);
        }
    }

    /** Returns the key bits that are low. */
    int pressedKeys() {
        return 0;
    }

    @Override
    public void close() {
        port.close();
    }
}
