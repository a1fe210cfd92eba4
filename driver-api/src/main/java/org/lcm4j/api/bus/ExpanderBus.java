package org.lcm4j.api.bus;

import java.util.Objects;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A character module's 4-bit bus behind any port expander. It only writes. The backlight's bit is in every step. */
public final class ExpanderBus implements Bus {
    // More than PWEH and half of tcycE at any supply. An I2C byte is longer by itself.
    private static final int STEP_NANOS = 500;

    private final Clock clock;
    private final PortExpander expander;
    private final int enable;
    private final int registerSelect;
    private final int[] nibbles = new int[16];
    private final int[] lightMasks;
    private final int allLights;
    private final int invertedLights;
    private int litLights;
    private int selected;
    private boolean atRest;
    private boolean interrupted;

    private ExpanderBus(Clock clock, Wiring wiring, PortExpander expander) {
        this.clock = Objects.requireNonNull(clock, "clock");
        this.expander = Objects.requireNonNull(expander, "expander");
        enable = mask(wiring, Signal.E);
        registerSelect = mask(wiring, Signal.RS);
        Signal[] data = {Signal.D4, Signal.D5, Signal.D6, Signal.D7};
        for (int nibble = 1; nibble < nibbles.length; nibble++) {
            nibbles[nibble] =
                    nibbles[nibble & (nibble - 1)] | mask(wiring, data[Integer.numberOfTrailingZeros(nibble)]);
        }
        allLights = mask(wiring, Signal.BACKLIGHT);
        lightMasks = allLights == 0 ? new int[0] : new int[] {allLights};
        invertedLights = wiring.isBacklightActiveLow() ? allLights : 0;
        litLights = allLights;
    }

    /**
     * Makes a bus over an expander of your own. The wiring is a backpack's, with the pins moved to your chip's outputs;
     * its I2C address is not used.
     */
    public static ExpanderBus of(Clock clock, Wiring wiring, PortExpander expander) {
        if (wiring.pins().isEmpty() || wiring.backpack().isEmpty()) {
            throw new IllegalArgumentException("an expander takes the wiring of a backpack, whose pins are its bits");
        }
        wiring.check();
        return new ExpanderBus(clock, wiring, expander);
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int i = offset; i < offset + length; i++) {
            begin(register);
            strobe(bytes[i] >> 4);
            strobe(bytes[i]);
            end();
        }
    }

    @Override
    public boolean isFourBit() {
        return true;
    }

    @Override
    public void writeNibble(Register register, int nibble) {
        begin(register);
        strobe(nibble);
        end();
    }

    /**
     * A PCF8574 powers up all high, which is a read under way, so E falls first and alone. After a transfer that broke
     * off with E high, this is a stray strobe, which the repair undoes.
     */
    @Override
    public void recover() {
        if (atRest && interrupted) {
            put(selected);
        }
        atRest = false;
        expander.configure();
        put(0xFF & ~enable);
        put(0);
        selected = 0;
        end();
        atRest = true;
    }

    /** Returns how many backlight switches the expander has: none, one, or red, green and blue. */
    public int lights() {
        return lightMasks.length;
    }

    /** Lights the switches whose bits are set, the first in bit 0. All are lit until this is called. */
    public void switchLights(int lit) {
        litLights = 0;
        for (int i = 0; i < lightMasks.length; i++) {
            litLights |= (lit >> i & 1) * lightMasks[i];
        }
        if (atRest && !interrupted) {
            interrupted = true;
            put(selected);
            end();
        } else {
            recover();
        }
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public void close() {
        expander.close();
    }

    /** RS must settle before E rises, so a change of it is a step of its own. */
    private void begin(Register register) {
        int wanted = Objects.requireNonNull(register, "register") == Register.DATA ? registerSelect : 0;
        if (interrupted || !atRest) {
            recover();
        }
        interrupted = true;
        if (wanted != selected) {
            selected = wanted;
            put(selected);
        }
    }

    private void strobe(int nibble) {
        put(selected | nibbles[nibble & 0x0F] | enable);
        put(selected | nibbles[nibble & 0x0F]);
    }

    private void put(int levels) {
        expander.set((levels & ~allLights) | (litLights ^ invertedLights));
        if (!(expander instanceof I2cExpander)) {
            clock.waitUntil(clock.nanos() + STEP_NANOS);
        }
    }

    private void end() {
        if (expander instanceof I2cExpander i2c) {
            i2c.flush();
        }
        interrupted = false;
    }

    private static int mask(Wiring wiring, Signal signal) {
        return wiring.pin(signal).map(pin -> 1 << pin.offset().orElseThrow()).orElse(0);
    }
}
