package org.lcm4j.api.bus;

import org.lcm4j.api.board.Port;

/** A PCF8574, which puts each byte of a transfer on its port. Levels are collected, and sent by {@link #flush}. */
class I2cExpander implements PortExpander {
    final Port port;
    private final byte[] transfer = new byte[256];
    private int length;

    I2cExpander(Port port) {
        this.port = port;
    }

    @Override
    public void set(int levels) {
        transfer[length++] = (byte) levels;
    }

    void flush() {
        int count = length;
        length = 0;
        port.write(transfer, 0, count);
    }

    @Override
    public void close() {
        port.close();
    }
}
