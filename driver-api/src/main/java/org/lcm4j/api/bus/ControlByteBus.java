package org.lcm4j.api.bus;

import java.util.Objects;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.Backpack;

/** A controller's own I2C interface, where a control byte gives RS for the byte or the run that follows it. */
final class ControlByteBus implements Bus {
    private static final int RS = 0x40;
    private static final int ANOTHER_FOLLOWS = 0x80;
    private static final int BYTE_NANOS_AT_100_KHZ = 90_000;

    private final Port port;
    private final long byteNanos;
    private final Clock clock;
    private final boolean sendsPairs;
    private final byte[] transfer = new byte[I2cExpander.LONGEST_TRANSFER];

    ControlByteBus(Port port, long byteNanos, Clock clock, Backpack.Chip chip) {
        this.port = port;
        this.byteNanos = byteNanos;
        this.clock = clock;
        sendsPairs = chip == Backpack.Chip.AIP31068;
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int control = Objects.requireNonNull(register, "register") == Register.DATA ? RS : 0;
        int most = sendsPairs ? transfer.length / 2 : transfer.length - 1;
        for (int done = 0; done < length; done += most) {
            int count = Math.min(most, length - done);
            if (sendsPairs) {
                sendPairs(control, bytes, offset + done, count);
            } else {
                transfer[0] = (byte) control;
                System.arraycopy(bytes, offset + done, transfer, 1, count);
                port.write(transfer, 0, 1 + count);
            }
        }
    }

    private void sendPairs(int control, byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
            // As Seeed's own library does, commands always follow 80, and a last byte of data 40.
            transfer[2 * i] = (byte) (control == RS && i == length - 1 ? RS : control | ANOTHER_FOLLOWS);
            transfer[2 * i + 1] = bytes[offset + i];
        }
        port.write(transfer, 0, 2 * length);
    }

    /** Nothing can pad a transfer, so one holds several bytes only where the clock is known to be slow enough. */
    @Override
    public void writePaced(Register register, byte[] bytes, int offset, int length, long gapNanos) {
        if ((sendsPairs ? 2 : 1) * byteNanos >= gapNanos) {
            write(register, bytes, offset, length);
        } else {
            Bus.super.writePaced(register, bytes, offset, length, gapNanos);
        }
    }

    /** Each write also takes the address, a control byte, and about one byte's time to start and stop. */
    @Override
    public BusCost cost() {
        int nanos = byteNanos == 0 ? BYTE_NANOS_AT_100_KHZ : (int) byteNanos;
        return new BusCost(nanos, 3 * nanos);
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public void close() {
        port.close();
    }
}
