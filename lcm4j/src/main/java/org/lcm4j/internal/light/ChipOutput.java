package org.lcm4j.internal.light;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.BacklightChip;

/** A module's own LED driver on I2C. Each change writes every register that matters, and so mends any that noise hit. */
public final class ChipOutput implements BacklightOutput {
    private static final int SGM31323 = 0x30;
    private static final int SN3218 = 0x54;
    private static final long SGM31323_RESET_NANOS = 200_000;
    // Steps of 0.125 mA.
    private static final int SGM31323_STEPS = 192;
    private static final long PCA9633_OSCILLATOR_NANOS = 500_000;

    private final Board board;
    private final int bus;
    private final List<Integer> addresses;
    private @Nullable Port port;
    private int address;

    public ChipOutput(Board board, int bus, BacklightChip chip) {
        this.board = board;
        this.bus = bus;
        this.addresses = chip.addresses();
    }

    @Override
    public boolean isRgb() {
        return true;
    }

    @Override
    public void drive(double[] duties) {
        if (port == null) {
            find(duties);
        } else {
            send(duties);
        }
    }

    // These chips cannot all be read, so one is known only by taking a write.
    private void find(double[] duties) {
        String cause = "";
        for (int candidate : addresses) {
            try {
                address = candidate;
                port = board.i2c(bus, address);
                if (address == SGM31323) {
                    resetSgm31323();
                }
                send(duties);
                return;
            } catch (HardwareException e) {
                close();
                cause = String.valueOf(e.getMessage());
            }
        }
        List<String> tried =
                addresses.stream().map(each -> "0x" + Integer.toHexString(each)).toList();
        throw new HardwareException("the backlight's chip is not at " + String.join(" or ", tried) + ": " + cause);
    }

    private void resetSgm31323() {
        try {
            write(0x00, 0x07);
        } catch (HardwareException unacknowledged) {
            // Its twin, the KTD2026, resets before it has acknowledged. The next write tells whether it is there.
        }
        pause(SGM31323_RESET_NANOS);
    }

    private void send(double[] duties) {
        switch (address) {
            case SGM31323 -> sendSgm31323(duties);
            case SN3218 -> sendSn3218(duties);
            default -> sendPca9633(duties);
        }
    }

    private void sendSgm31323(double[] duties) {
        int enabled = 0;
        for (int colour = 0; colour < 3; colour++) {
            int steps = steps(duties[colour], SGM31323_STEPS);
            write(0x06 + colour, Math.max(0, steps - 1));
            // The lowest current is not darkness, so a dark colour is disabled.
            enabled |= steps > 0 ? 1 << (2 * colour) : 0;
        }
        write(0x04, enabled);
    }

    private void sendPca9633(double[] duties) {
        write(0x00, 0x00);
        pause(PCA9633_OSCILLATOR_NANOS);
        // Auto-increment from MODE2: blue, green, red, an unused output, GRPPWM, GRPFREQ and LEDOUT.
        write(0x81, 0x00, steps(duties[2], 255), steps(duties[1], 255), steps(duties[0], 255), 0, 0xFF, 0, 0xAA);
    }

    // The GFX HAT has six zones, each wired blue, green, red.
    private void sendSn3218(double[] duties) {
        int[] levels = new int[19];
        levels[0] = 0x01;
        for (int channel = 0; channel < 18; channel++) {
            levels[1 + channel] = steps(duties[2 - channel % 3], 255);
        }
        write(0x00, 0x01);
        write(levels);
        // Enables the three banks of six, and then writes the register that makes it all take effect.
        write(0x13, 0x3F, 0x3F, 0x3F, 0xFF);
    }

    private static int steps(double duty, int most) {
        return duty > 0 ? (int) Math.max(1, duty * most + 1e-6) : 0;
    }

    private void write(int... registerAndValues) {
        byte[] bytes = new byte[registerAndValues.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) registerAndValues[i];
        }
        requireNonNull(port).write(bytes, 0, bytes.length);
    }

    private void pause(long nanos) {
        board.clock().sleepUntil(board.clock().nanos() + nanos);
    }

    public void close() {
        if (port != null) {
            port.close();
            port = null;
        }
    }
}
