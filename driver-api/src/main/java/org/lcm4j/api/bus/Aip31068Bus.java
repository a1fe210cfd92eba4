package org.lcm4j.api.bus;

import java.util.Objects;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Port;

/** The AiP31068's own I2C interface, where a control byte gives RS for the byte that follows it. */
record Aip31068Bus(Port port, long byteNanos, Clock clock) implements Bus {
    private static final int RS = 0x40;
    private static final int ANOTHER_FOLLOWS = 0x80;
    private static final int MOST_BYTES = I2cExpander.LONGEST_TRANSFER / 2;

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int control = Objects.requireNonNull(register, "register") == Register.DATA ? RS : 0;
        for (int done = 0; done < length; done += MOST_BYTES) {
            send(control, bytes, offset + done, Math.min(MOST_BYTES, length - done));
        }
    }

    private void send(int control, byte[] bytes, int offset, int length) {
        byte[] transfer = new byte[2 * length];
        for (int i = 0; i < length; i++) {
            // As Seeed's own library does, commands always follow 80, and a last byte of data 40.
            transfer[2 * i] = (byte) (control == RS && i == length - 1 ? RS : control | ANOTHER_FOLLOWS);
            transfer[2 * i + 1] = bytes[offset + i];
        }
        port.write(transfer, 0, transfer.length);
    }

    /** Nothing can pad a transfer, so one holds several bytes only where the clock is known to be slow enough. */
    @Override
    public void writePaced(Register register, byte[] bytes, int offset, int length, long gapNanos) {
        if (2 * byteNanos >= gapNanos) {
            write(register, bytes, offset, length);
        } else {
            Bus.super.writePaced(register, bytes, offset, length, gapNanos);
        }
    }

    @Override
    public void close() {
        port.close();
    }
}
