package org.lcm4j.api.board;

import org.lcm4j.api.internal.Checks;

/**
 * Where a PWM output is.
 *
 * @param chip the number in {@code pwmchipN}; or the chip's device, such as {@code 1f00098000.pwm}, which stays the
 *     same between kernels; or {@code auto} for the one on a Raspberry Pi's header, else the only one
 * @param channel the channel on that chip, from 0
 */
public record PwmChannel(String chip, int channel) {
    /** Refuses an empty chip and a channel out of range. */
    public PwmChannel {
        if (chip.isBlank()) {
            throw new IllegalArgumentException("a PWM chip needs a number, a device name or 'auto'");
        }
        Checks.range("a PWM channel", channel, 0, 1023);
    }

    /** Returns a channel of {@code pwmchip<chip>}. */
    public static PwmChannel of(int chip, int channel) {
        return new PwmChannel(Integer.toString(Checks.range("a PWM chip", chip, 0, 1023)), channel);
    }

    /** Returns a channel of the chip that the board finds by itself. */
    public static PwmChannel auto(int channel) {
        return new PwmChannel("auto", channel);
    }

    @Override
    public String toString() {
        return chip + ":" + channel;
    }
}
