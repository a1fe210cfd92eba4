package org.lcm4j.api.wiring;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lcm4j.api.board.Pin;

/** Which signals each bus has, and where they are by default. */
final class BusSignals {
    private BusSignals() {}

    static Set<Signal> required(BusKind bus) {
        Set<Signal> signals = switch (bus) {
            case SPI -> EnumSet.noneOf(Signal.class);
            case FOUR_BIT, I2C -> EnumSet.range(Signal.D4, Signal.D7);
            case PARALLEL_8080, PARALLEL_6800, EIGHT_BIT -> EnumSet.range(Signal.D0, Signal.D7);
        };
        signals.add(Signal.A0);
        if (bus != BusKind.SPI) {
            signals.add(bus == BusKind.PARALLEL_8080 ? Signal.WR : Signal.E);
        }
        return signals;
    }

    static Set<Signal> allowed(BusKind bus) {
        Set<Signal> signals = required(bus);
        signals.add(Signal.BACKLIGHT);
        signals.addAll(
                switch (bus) {
                    case SPI -> List.of(Signal.RESET, Signal.CS, Signal.SCL, Signal.SI);
                    case PARALLEL_8080, PARALLEL_6800 -> List.of(Signal.RESET, Signal.CS, Signal.WR, Signal.RD);
                    case FOUR_BIT, EIGHT_BIT, I2C -> List.of(Signal.RW);
                });
        return signals;
    }

    static Map<Signal, Pin> defaults(BusKind bus) {
        Set<Signal> wired = bus == BusKind.FOUR_BIT || bus == BusKind.EIGHT_BIT ? required(bus) : allowed(bus);
        Map<Signal, Pin> pins = new EnumMap<>(Signal.class);
        for (Signal signal : wired) {
            int offset = bus == BusKind.I2C ? backpackBit(signal) : headerPin(signal);
            if (offset >= 0) {
                pins.put(signal, Pin.of(offset));
            }
        }
        return pins;
    }

    // /RES and /CS sit on BCM 0 to 8, which pull up, so the picture outlives the program.
    private static int headerPin(Signal signal) {
        return switch (signal) {
            case A0 -> 16;
            case RESET -> 5;
            case CS -> 6;
            case WR -> 17;
            case RD -> 19;
            case SCL, SI, BACKLIGHT -> -1;
            default -> 20 + dataBit(signal);
        };
    }

    private static int backpackBit(Signal signal) {
        return switch (signal) {
            case A0 -> 0;
            case WR -> 1;
            case RD -> 2;
            case BACKLIGHT -> 3;
            default -> dataBit(signal);
        };
    }

    private static int dataBit(Signal signal) {
        return signal.name().charAt(1) - '0';
    }
}
