package org.lcm4j.api.wiring;

import static org.lcm4j.api.wiring.Signal.A0;
import static org.lcm4j.api.wiring.Signal.CS;
import static org.lcm4j.api.wiring.Signal.E;
import static org.lcm4j.api.wiring.Signal.E2;
import static org.lcm4j.api.wiring.Signal.RD;
import static org.lcm4j.api.wiring.Signal.RESET;
import static org.lcm4j.api.wiring.Signal.RS;
import static org.lcm4j.api.wiring.Signal.RW;
import static org.lcm4j.api.wiring.Signal.SCL;
import static org.lcm4j.api.wiring.Signal.SI;
import static org.lcm4j.api.wiring.Signal.WR;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The ways in which a module can be connected. */
@SuppressWarnings("ImmutableEnumChecker") // The sets change only in the constructor.
public enum BusKind {
    /** 4-line SPI: on the board's SPI device, or bit-banged when {@link Signal#SCL} and {@link Signal#SI} have pins. */
    SPI("spi", 0, List.of(A0), List.of(RESET, CS, SCL, SI)),
    /** Eight data lines with /WR and /RD strobes. */
    PARALLEL_8080("8080", 8, List.of(A0, WR), List.of(RESET, CS, RD)),
    /** Eight data lines with R/W and an E strobe. */
    PARALLEL_6800("6800", 8, List.of(A0, E), List.of(RESET, CS, RW)),
    /** A character module on D4 to D7. */
    FOUR_BIT("4bit", 4, List.of(RS, E), List.of(RW, E2)),
    /** A character module on D0 to D7. */
    EIGHT_BIT("8bit", 8, List.of(RS, E), List.of(RW, E2)),
    /** A character module behind a {@link Backpack}, or a module of either kind with I2C built in. */
    I2C("i2c", 4, List.of(RS, E), List.of(RW, E2));

    private final String id;
    private final Set<Signal> required = EnumSet.noneOf(Signal.class);
    private final Set<Signal> allowed = EnumSet.of(Signal.BACKLIGHT);

    BusKind(String id, int dataLines, List<Signal> controls, List<Signal> optional) {
        this.id = id;
        required.addAll(controls);
        if (dataLines > 0) {
            required.addAll(EnumSet.range(dataLines == 4 ? Signal.D4 : Signal.D0, Signal.D7));
        }
        allowed.addAll(required);
        allowed.addAll(optional);
    }

    /** Returns whether this is a bus of graphic modules only. */
    public boolean isGraphic() {
        return allowed.contains(RESET);
    }

    Set<Signal> requiredSignals() {
        return required;
    }

    /** Returns every signal that may have a pin on this bus. */
    public Set<Signal> signals() {
        return Collections.unmodifiableSet(allowed);
    }

    /** Returns the name that settings use, such as {@code 4bit}. */
    @Override
    public String toString() {
        return id;
    }
}
