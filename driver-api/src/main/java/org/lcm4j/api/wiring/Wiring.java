package org.lcm4j.api.wiring;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Checks;

/**
 * How a module is connected: its bus, its pins and its backlight circuit. Immutable; start from a bus's defaults and
 * change what differs.
 *
 * <pre>{@code
 * Wiring.of(BusKind.SPI).withPin(Signal.A0, 25).withBacklightPwm(PwmChannel.auto(0))
 * }</pre>
 *
 * <p>The default pins, in BCM numbers, are A0 or RS 16, /RES 5, /CS 6, /WR or R/W 17, /RD or E 19, and D0 to D7 20 to
 * 27; a character module's R/W is not wired. On {@link BusKind#I2C} a pin is a bit of the backpack's port, by default RS
 * 0, R/W 1, E 2, backlight 3, and D4 to D7 4 to 7.
 */
public final class Wiring {
    private final Values values;

    private Wiring(Values values) {
        this.values = values;
    }

    /** Returns the default wiring of a bus. */
    public static Wiring of(BusKind bus) {
        return new Wiring(new Values(bus, BusSignals.defaults(bus)));
    }

    /** Moves a signal to a line of the board's main chip. */
    public Wiring withPin(Signal signal, int offset) {
        return withPin(signal, Pin.of(offset));
    }

    /** Moves a signal to a pin. A signal that this bus lacks is refused. */
    public Wiring withPin(Signal signal, Pin pin) {
        if (!BusSignals.allowed(bus()).contains(signal)) {
            throw new IllegalArgumentException("the " + bus() + " bus has no " + signal.nameOn(bus()) + " signal");
        }
        Values next = values.copy();
        next.pins.put(signal, pin);
        return new Wiring(next);
    }

    /** Says that a signal does not go to the board. One that the bus cannot do without is refused. */
    public Wiring without(Signal signal) {
        if (BusSignals.required(bus()).contains(signal)) {
            throw new IllegalArgumentException("the " + bus() + " bus needs a pin for " + signal.nameOn(bus()));
        }
        Values next = values.copy();
        next.pins.remove(signal);
        return new Wiring(next);
    }

    /** Chooses the SPI device; the default is 0.0. */
    public Wiring withSpiDevice(int bus, int chipSelect) {
        Values next = values.copy();
        next.spiBus = Checks.range("an SPI bus", bus, 0, 32_767);
        next.spiChipSelect = Checks.range("an SPI chip select", chipSelect, 0, 255);
        return new Wiring(next);
    }

    /** Sets the SPI clock, from 50 kHz; the default is 4 MHz. More than the module allows is refused when it is opened. */
    public Wiring withSpiHertz(int hertz) {
        Values next = values.copy();
        // Any slower, and the power circuits could not be started within 5 ms of a reset.
        next.spiHertz = Checks.range("the SPI clock in Hz", hertz, 50_000, Integer.MAX_VALUE);
        return new Wiring(next);
    }

    /** Chooses the backpack's bus and 7-bit address; the default is bus 1, 0x27. */
    public Wiring withI2cDevice(int bus, int address) {
        if (address < 0x08 || address > 0x77) {
            throw new IllegalArgumentException(
                    "an I2C address must be 0x08 to 0x77, not 0x" + Integer.toHexString(address));
        }
        Values next = values.copy();
        next.i2cBus = Checks.range("an I2C bus", bus, 0, 32_767);
        next.i2cAddress = address;
        return new Wiring(next);
    }

    /** Gives your word that a level shifter guards the board's data pins, so a 5 V module may be read. */
    public Wiring withLevelShifter() {
        Values next = values.copy();
        next.levelShifter = true;
        return new Wiring(next);
    }

    /** Dims the backlight through one PWM channel, or through three: red, green and blue. */
    public Wiring withBacklightPwm(PwmChannel... channels) {
        if (channels.length != 1 && channels.length != 3) {
            throw new IllegalArgumentException(
                    "a backlight takes one PWM channel, or three for RGB, not " + channels.length);
        }
        Values next = values.copy();
        next.backlightPwm = List.of(channels);
        return new Wiring(next);
    }

    /** Says that the backlight is lit while its PWM or switch is low. */
    public Wiring withBacklightActiveLow() {
        Values next = values.copy();
        next.backlightActiveLow = true;
        return new Wiring(next);
    }

    /** States what your circuit drives at full duty, per colour for RGB. The default is the module's own figure. */
    public Wiring withBacklightCurrent(Milliamps current) {
        if (current.value() == 0) {
            throw new IllegalArgumentException("the backlight current must be more than 0 mA");
        }
        Values next = values.copy();
        next.backlightCurrent = current;
        return new Wiring(next);
    }

    /** Returns the bus. */
    public BusKind bus() {
        return values.bus;
    }

    /** Returns every signal that has a pin, in the order of {@link Signal}. */
    public Map<Signal, Pin> pins() {
        Map<Signal, Pin> pins = new EnumMap<>(values.pins);
        if (bus() == BusKind.SPI && !pins.containsKey(Signal.SCL)) {
            pins.remove(Signal.CS);
        }
        return Collections.unmodifiableMap(pins);
    }

    /** Returns a signal's pin, if it has one. */
    public Optional<Pin> pin(Signal signal) {
        return Optional.ofNullable(pins().get(signal));
    }

    /** Returns the SPI bus's number. */
    public int spiBus() {
        return values.spiBus;
    }

    /** Returns the SPI chip select's number. */
    public int spiChipSelect() {
        return values.spiChipSelect;
    }

    /** Returns the SPI clock. */
    public int spiHertz() {
        return values.spiHertz;
    }

    /** Returns the I2C bus's number. */
    public int i2cBus() {
        return values.i2cBus;
    }

    /** Returns the backpack's address. */
    public int i2cAddress() {
        return values.i2cAddress;
    }

    /** Returns whether a level shifter was vouched for. */
    public boolean hasLevelShifter() {
        return values.levelShifter;
    }

    /** Returns the backlight's PWM channels: none, one or three. */
    public List<PwmChannel> backlightPwm() {
        return values.backlightPwm;
    }

    /** Returns whether a low level lights the backlight. */
    public boolean isBacklightActiveLow() {
        return values.backlightActiveLow;
    }

    /** Returns the circuit's current at full duty, if it was stated. */
    public Optional<Milliamps> backlightCurrent() {
        return Optional.ofNullable(values.backlightCurrent);
    }

    @Override
    public String toString() {
        return bus() + " " + pins();
    }

    /** Changed only between {@link #copy} and the constructor, whose final field then publishes it safely. */
    private static final class Values {
        final BusKind bus;
        final Map<Signal, Pin> pins;
        int spiBus;
        int spiChipSelect;
        int spiHertz = 4_000_000;
        int i2cBus = 1;
        int i2cAddress = 0x27;
        boolean levelShifter;
        List<PwmChannel> backlightPwm = List.of();
        boolean backlightActiveLow;

        @Nullable
        Milliamps backlightCurrent;

        Values(BusKind bus, Map<Signal, Pin> pins) {
            this.bus = bus;
            this.pins = new EnumMap<>(pins);
        }

        Values copy() {
            Values copy = new Values(bus, pins);
            copy.spiBus = spiBus;
            copy.spiChipSelect = spiChipSelect;
            copy.spiHertz = spiHertz;
            copy.i2cBus = i2cBus;
            copy.i2cAddress = i2cAddress;
            copy.levelShifter = levelShifter;
            copy.backlightPwm = backlightPwm;
            copy.backlightActiveLow = backlightActiveLow;
            copy.backlightCurrent = backlightCurrent;
            return copy;
        }
    }
}
