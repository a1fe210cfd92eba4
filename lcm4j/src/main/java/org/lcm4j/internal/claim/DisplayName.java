package org.lcm4j.internal.claim;

import java.util.Map;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** Names a display after the one connection that no other display can share. A name is safe in a file's name. */
public final class DisplayName {
    private static final int LONGEST = 32;

    private DisplayName() {}

    public static String of(Wiring wiring) {
        Map<Signal, Pin> pins = wiring.pins();
        if (wiring.bus() == BusKind.I2C) {
            return "i2c" + wiring.i2cBus() + "-" + Integer.toHexString(wiring.i2cAddress());
        }
        if (wiring.bus() == BusKind.SPI && !pins.containsKey(Signal.SCL)) {
            return "spi" + wiring.spiBus() + "-" + wiring.spiChipSelect();
        }
        boolean character = wiring.bus() == BusKind.FOUR_BIT || wiring.bus() == BusKind.EIGHT_BIT;
        Signal selector = character ? Signal.E : pins.containsKey(Signal.CS) ? Signal.CS : Signal.A0;
        String pin = String.valueOf(pins.get(selector));
        return "gpio" + safe(pin.startsWith("/dev/") ? pin.substring("/dev/".length()) : pin);
    }

    private static String safe(String pin) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < Math.min(pin.length(), LONGEST); i++) {
            char c = pin.charAt(i);
            name.append(c < 0x80 && Character.isLetterOrDigit(c) ? c : '-');
        }
        return pin.length() > LONGEST ? name + Integer.toHexString(pin.hashCode()) : name.toString();
    }
}
