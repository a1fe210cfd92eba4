package org.lcm4j.cli.wiring;

import java.util.List;
import java.util.OptionalInt;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.Wiring;

/** The 40-pin header of a Raspberry Pi. */
final class Header {
    private static final int[] PIN_OF_BCM = {
        27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13
    };
    private static final int LAST_PULLED_UP = 8;

    // For each SPI bus: data out, clock, then its chip selects.
    private static final int[][] SPI = {{10, 11, 8, 7}, {20, 21, 18, 17, 16}};

    // The first two are right on every model; only a Pi 5 has the others.
    private static final int[] PWM = {12, 13, 18, 19};

    private Header() {}

    /** Returns the BCM number of a line, if it is one of the header's. */
    static OptionalInt bcm(Pin pin) {
        boolean onHeader = pin.chip().isEmpty() && pin.offset().orElse(PIN_OF_BCM.length) < PIN_OF_BCM.length;
        return onHeader ? pin.offset() : OptionalInt.empty();
    }

    static int pinOf(int bcm) {
        return PIN_OF_BCM[bcm];
    }

    /** Returns whether the line falls once no program holds it. */
    static boolean pullsDown(Pin pin) {
        return bcm(pin).orElse(0) > LAST_PULLED_UP;
    }

    static OptionalInt spiData(Wiring wiring) {
        return spi(wiring, 0);
    }

    static OptionalInt spiClock(Wiring wiring) {
        return spi(wiring, 1);
    }

    static OptionalInt spiChipSelect(Wiring wiring) {
        return spi(wiring, 2 + wiring.spiChipSelect());
    }

    private static OptionalInt spi(Wiring wiring, int index) {
        return wiring.spiBus() < SPI.length ? at(SPI[wiring.spiBus()], index) : OptionalInt.empty();
    }

    static OptionalInt i2cData(Wiring wiring) {
        return wiring.i2cBus() == 1 ? OptionalInt.of(2) : OptionalInt.empty();
    }

    static OptionalInt i2cClock(Wiring wiring) {
        return wiring.i2cBus() == 1 ? OptionalInt.of(3) : OptionalInt.empty();
    }

    /** Returns where a channel comes out, if it is on the header's own chip as far as its name can tell. */
    static OptionalInt pwm(PwmChannel channel) {
        boolean own = List.of("auto", "0", "1f00098000.pwm").contains(channel.chip());
        return own ? at(PWM, channel.channel()) : OptionalInt.empty();
    }

    private static OptionalInt at(int[] lines, int index) {
        return index < lines.length ? OptionalInt.of(lines[index]) : OptionalInt.empty();
    }
}
