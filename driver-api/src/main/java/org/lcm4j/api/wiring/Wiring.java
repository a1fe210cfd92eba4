package org.lcm4j.api.wiring;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.internal.text.PlainText;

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
 * 0, R/W 1, E 2, backlight 3, and D4 to D7 4 to 7. A module's own {@code wiring()} adds what that module needs, such as a
 * 40x4's second enable.
 */
public final class Wiring {

    private final Values values;

    private Wiring(Values values) {
        this.values = values;
    }

    /** Returns the default wiring of a bus. */
    public static Wiring of(BusKind bus) {
        if (bus == BusKind.I2C) {
            return of(Backpack.PCF8574);
        }
        Values values = new Values(bus);
        for (Signal signal : bus.isGraphic() ? bus.signals() : bus.requiredSignals()) {
            int offset = defaultPin(signal);
            if (offset >= 0) {
                values.pins.put(signal, Pin.of(offset));
            }
        }
        return new Wiring(values);
    }

    /** Returns the wiring of a backpack, at its usual address on bus 1. */
    public static Wiring of(Backpack backpack) {
        Values values = new Values(BusKind.I2C);
        values.backpack = Optional.of(backpack);
        values.pins.putAll(backpack.pins());
        values.i2cAddress = backpack.addresses().get(0);
        return new Wiring(values);
    }

    // /RES and /CS sit on BCM 0 to 8, which pull up, so the picture outlives the program.
    private static int defaultPin(Signal signal) {
        return switch (signal) {
            case A0 -> 16;
            case RESET -> 5;
            case CS -> 6;
            case WR -> 17;
            case RD -> 19;
            case D0, D1, D2, D3, D4, D5, D6, D7 ->
                20 + Integer.parseInt(signal.name().substring(1));
            case SCL, SI, BACKLIGHT -> -1;
        };
    }

    /** Moves a signal to a line of the board's main chip. */
    public Wiring withPin(Signal signal, int offset) {
        return withPin(signal, Pin.of(offset));
    }

    /** Moves a signal to a pin. A signal that this bus lacks is refused. */
    public Wiring withPin(Signal signal, Pin pin) {
        Objects.requireNonNull(pin, "pin");
        if (!bus().signals().contains(Objects.requireNonNull(signal, "signal"))) {
            throw new IllegalArgumentException("the " + bus() + " bus has no " + signal.nameOn(bus()) + " signal");
        }
        if (hasBuiltInI2c()) {
            throw new IllegalArgumentException(
                    "a module with I2C built in has no pins to move; leave out " + signal.nameOn(bus()));
        }
        return with(next -> {
            next.pins.put(signal, pin);
            next.chipSelectPinGiven |= signal == Signal.CS;
        });
    }

    /** Says that a signal does not go to the board. One that the bus cannot do without is refused. */
    public Wiring without(Signal signal) {
        if (bus().requiredSignals().contains(Objects.requireNonNull(signal, "signal"))) {
            throw new IllegalArgumentException("the " + bus() + " bus needs a pin for " + signal.nameOn(bus()));
        }
        return with(next -> next.pins.remove(signal));
    }

    /** Chooses the SPI device; the default is 0.0. */
    public Wiring withSpiDevice(int bus, int chipSelect) {
        return with(next -> {
            next.spiBus = Checks.range("an SPI bus", bus, 0, 32_767);
            next.spiChipSelect = Checks.range("an SPI chip select", chipSelect, 0, 255);
            next.spiDeviceGiven = true;
        });
    }

    /** Sets the SPI clock, from 50 kHz; the default is 4 MHz. More than the module allows is refused when it is opened. */
    public Wiring withSpiHertz(int hertz) {
        // Any slower, and the power circuits could not be started within 5 ms of a reset.
        return with(next -> next.spiHertz = Checks.range("the SPI clock in Hz", hertz, 50_000, Integer.MAX_VALUE));
    }

    /** Chooses the backpack's bus and 7-bit address; the default is bus 1, 0x27. */
    public Wiring withI2cDevice(int bus, int address) {
        if (address < 0x08 || address > 0x77) {
            String halved = address > 0x77 && address / 2 <= 0x77
                    ? "; if that is the 8-bit form that some sellers print, use 0x%02X".formatted(address / 2)
                    : "";
            throw new IllegalArgumentException(
                    "an I2C address must be 0x08 to 0x77, not 0x" + Integer.toHexString(address) + halved);
        }
        return with(next -> {
            next.i2cBus = Checks.range("an I2C bus", bus, 0, 32_767);
            next.i2cAddress = address;
        });
    }

    /**
     * States the I2C bus's clock, for a board that cannot tell it. It does not set the clock. Where the clock is known,
     * a backpack is sent many characters in one transfer; a figure that is too low then garbles the text.
     */
    public Wiring withI2cHertz(int hertz) {
        return with(
                next -> next.i2cHertz = OptionalInt.of(Checks.range("the I2C clock in Hz", hertz, 1_000, 5_000_000)));
    }

    /** Gives your word that a level shifter guards the board's data pins, so a 5 V module may be read. */
    public Wiring withLevelShifter() {
        return with(next -> next.levelShifter = true);
    }

    /** Dims the backlight through one PWM channel, or through three: red, green and blue. */
    public Wiring withBacklightPwm(PwmChannel... channels) {
        if (channels.length != 1 && channels.length != 3) {
            throw new IllegalArgumentException(
                    "a backlight takes one PWM channel, or three for RGB, not " + channels.length);
        }
        return with(next -> next.backlightPwm = List.of(channels));
    }

    /** Says that a chip on the I2C bus drives the backlight. */
    public Wiring withBacklightChip(BacklightChip chip) {
        return with(next -> next.backlightChip = Optional.of(chip));
    }

    /** Says that the backlight is lit while its PWM or switch is low. */
    public Wiring withBacklightActiveLow() {
        return with(next -> next.backlightActiveLow = true);
    }

    /** States what your circuit drives at full duty, per colour for RGB. The default is the module's own figure. */
    public Wiring withBacklightCurrent(Milliamps current) {
        if (current.value() == 0) {
            throw new IllegalArgumentException("the backlight current must be more than 0 mA");
        }
        return with(next -> next.backlightCurrent = Optional.of(current));
    }

    private Wiring with(Consumer<Values> change) {
        Values next = values.copy();
        change.accept(next);
        return new Wiring(next);
    }

    /**
     * Refuses a finished wiring that contradicts itself, such as one that uses a pin twice. Opening a display or a bus
     * does this first.
     */
    public void check() {
        Map<Pin, Signal> users = new HashMap<>();
        pins().forEach((signal, pin) -> {
            Signal other = users.put(pin, signal);
            if (other != null) {
                throw new IllegalArgumentException(
                        "pin " + PlainText.forTerminal(pin.toString()) + " is used twice, for " + other.nameOn(bus())
                                + " and " + signal.nameOn(bus()) + "; move one of them");
            }
        });
        backpack().ifPresent(backpack -> backpack.check(values.pins, i2cAddress()));
        if (pin(Signal.SCL).isPresent() != pin(Signal.SI).isPresent()) {
            throw new IllegalArgumentException("bit-banged SPI needs pins for both scl and si");
        }
        if (pin(Signal.SCL).isPresent() && pin(Signal.CS).isEmpty()) {
            throw new IllegalArgumentException(
                    "bit-banged SPI needs a pin for cs: without it, one stray clock edge garbles every later byte");
        }
        if (namesChipSelectPin()) {
            checkChipSelectPin();
        }
    }

    private void checkChipSelectPin() {
        String given = "cs=" + PlainText.forTerminal(String.valueOf(values.pins.get(Signal.CS)));
        if (chipSelectOfPin() < 0) {
            throw new IllegalArgumentException(given + " is no chip select of SPI" + spiBus()
                    + " (SPI0 has BCM 8 and 7, SPI1 has 18, 17 and 16); use one of those, choose the device with spi,"
                    + " or give scl and si pins too, for bit-banged SPI on any pins");
        }
        if (values.spiDeviceGiven && chipSelectOfPin() != values.spiChipSelect) {
            throw new IllegalArgumentException(given + " is the SPI device " + spiBus() + "." + chipSelectOfPin()
                    + ", but spi is " + spiBus() + "." + values.spiChipSelect + "; keep one");
        }
    }

    private boolean namesChipSelectPin() {
        return usesSpiDevice() && values.chipSelectPinGiven && values.pins.containsKey(Signal.CS);
    }

    private int chipSelectOfPin() {
        Pin pin = values.pins.get(Signal.CS);
        return pin == null ? -1 : PiHeader.chipSelect(spiBus(), pin);
    }

    /** Returns the bus. */
    public BusKind bus() {
        return values.bus;
    }

    /** Returns the backpack, if the bus is I2C. The pins are then bits of its port. */
    public Optional<Backpack> backpack() {
        return values.backpack;
    }

    /** Returns whether the bus is the controller's own I2C interface. */
    public boolean hasBuiltInI2c() {
        return values.backpack.filter(Backpack::isBuiltIn).isPresent();
    }

    /** Returns whether this is SPI on the board's own device, and not bit-banged. */
    public boolean usesSpiDevice() {
        return bus() == BusKind.SPI && !values.pins.containsKey(Signal.SCL);
    }

    /** Returns every signal that has a pin, in the order of {@link Signal}. */
    public Map<Signal, Pin> pins() {
        Map<Signal, Pin> pins = new EnumMap<>(values.pins);
        if (usesSpiDevice()) {
            pins.remove(Signal.CS);
        }
        return Collections.unmodifiableMap(pins);
    }

    /** Returns a signal's pin, if it has one. */
    public Optional<Pin> pin(Signal signal) {
        return Optional.ofNullable(pins().get(Objects.requireNonNull(signal, "signal")));
    }

    /** Returns the SPI bus's number. */
    public int spiBus() {
        return values.spiBus;
    }

    /** Returns the SPI chip select's number: that of the device, or of the CE pin given for {@link Signal#CS}. */
    public int spiChipSelect() {
        return namesChipSelectPin() && chipSelectOfPin() >= 0 ? chipSelectOfPin() : values.spiChipSelect;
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

    /** Returns the I2C clock, if it was stated. */
    public OptionalInt i2cHertz() {
        return values.i2cHertz;
    }

    /** Returns whether a level shifter was vouched for. */
    public boolean hasLevelShifter() {
        return values.levelShifter;
    }

    /** Returns the backlight's PWM channels: none, one or three. */
    public List<PwmChannel> backlightPwm() {
        return values.backlightPwm;
    }

    /** Returns the chip that drives the backlight, if there is one. It is on {@link #i2cBus}. */
    public Optional<BacklightChip> backlightChip() {
        return values.backlightChip;
    }

    /** Returns whether a low level lights the backlight: on its PWM channels if it has any, and else on its switch. */
    public boolean isBacklightActiveLow() {
        // A backpack's own polarity says nothing about a transistor on a PWM pin.
        boolean hasSwitch = values.pins.containsKey(Signal.BACKLIGHT);
        return values.backlightActiveLow
                || backpack()
                        .filter(own -> own.isLitWhenLow() && values.backlightPwm.isEmpty())
                        .filter(own -> hasSwitch || !own.colourBits().isEmpty())
                        .isPresent();
    }

    /** Returns the circuit's current at full duty, if it was stated. */
    public Optional<Milliamps> backlightCurrent() {
        return values.backlightCurrent;
    }

    @Override
    public String toString() {
        return bus() + " " + pins();
    }

    /** Changed only between {@link #copy} and the constructor, whose final field then publishes it safely. */
    private static final class Values implements Cloneable {
        final BusKind bus;
        Map<Signal, Pin> pins = new EnumMap<>(Signal.class);
        boolean chipSelectPinGiven;
        boolean spiDeviceGiven;
        int spiBus;
        int spiChipSelect;
        int spiHertz = 4_000_000;
        int i2cBus = 1;
        int i2cAddress = 0x27;
        OptionalInt i2cHertz = OptionalInt.empty();
        Optional<Backpack> backpack = Optional.empty();
        boolean levelShifter;
        List<PwmChannel> backlightPwm = List.of();
        Optional<BacklightChip> backlightChip = Optional.empty();
        boolean backlightActiveLow;
        Optional<Milliamps> backlightCurrent = Optional.empty();

        Values(BusKind bus) {
            this.bus = bus;
        }

        Values copy() {
            try {
                Values copy = (Values) clone();
                copy.pins = new EnumMap<>(pins);
                return copy;
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }
}
