package org.lcm4j.pi4j;

import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.header.PiHeader;

/** The header's lines, as one of Pi4J's plugins offers them to one handle. Failures are Pi4J's own exceptions. */
interface Gpio {
    /** Returns a pin's BCM number, once it is known to exist and be free. */
    int locate(Pin pin);

    Line output(int offset, int level);

    /** Frees every line, at its present level. */
    void close();

    /** One claimed line. Levels are 0 and 1. */
    interface Line {
        void set(int level);

        int get();

        void makeInput();

        void makeOutput(int level);
    }

    static void requireHeader(Pin pin) {
        if (pin.chip().isPresent() && !PiHeader.isChip(pin.chip().get())) {
            throw new HardwareException("pin " + pin
                    + " names a chip, and Pi4J reaches only the header; give a BCM number or use the linux backend");
        }
    }

    static HardwareException failed(String action, Throwable cause) {
        if (cause instanceof HardwareException worded) {
            return worded;
        }
        return new HardwareException(
                "cannot " + action + " through Pi4J (" + PluginChoice.reason(cause) + "); try the linux backend",
                cause);
    }
}
