package org.lcm4j.api.bus;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.BackpackControls;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A character module's 4-bit bus behind any port expander. It only writes. The backlight's bit is in every step. */
final class ExpanderBus implements Bus, BackpackControls {
    // More than PWEH and half of tcycE at any supply. An I2C byte is longer by itself.
    private static final int STEP_NANOS = 500;

    private final Clock clock;
    private final PortExpander expander;
    // The same object, if it is one of ours. Those collect their levels into transfers.
    private final @Nullable I2cExpander i2c;
    private final int powerUpLevels;
    private final int enables;
    private final int secondEnable;
    private final int registerSelect;
    private final int[] nibbles = new int[16];
    private final int[] lightMasks;
    private final int allLights;
    private final int invertedLights;
    private final Map<String, Integer> keyBits;
    private int enable;
    private int litLights;
    private int selected;
    private boolean atRest;
    private boolean interrupted;

    ExpanderBus(Clock clock, Wiring wiring, PortExpander expander) {
        this.clock = Objects.requireNonNull(clock, "clock");
        this.expander = Objects.requireNonNull(expander, "expander");
        i2c = expander instanceof I2cExpander own ? own : null;
        enable = mask(wiring, Signal.E);
        secondEnable = mask(wiring, Signal.E2);
        enables = enable | secondEnable;
        registerSelect = mask(wiring, Signal.RS);
        Signal[] data = {Signal.D4, Signal.D5, Signal.D6, Signal.D7};
        for (int nibble = 1; nibble < nibbles.length; nibble++) {
            nibbles[nibble] =
                    nibbles[nibble & (nibble - 1)] | mask(wiring, data[Integer.numberOfTrailingZeros(nibble)]);
        }
        Backpack backpack = wiring.backpack().orElseThrow();
        powerUpLevels = backpack.chip() == Backpack.Chip.PCF8574 ? 0xFF : 0;
        keyBits = backpack.keyBits();
        lightMasks = wiring.pin(Signal.BACKLIGHT).isPresent()
                ? new int[] {mask(wiring, Signal.BACKLIGHT)}
                : backpack.colourBits().stream().mapToInt(bit -> 1 << bit).toArray();
        allLights = IntStream.of(lightMasks).sum();
        invertedLights = wiring.isBacklightActiveLow() || backpack.isLitWhenLow() ? allLights : 0;
        litLights = allLights;
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        send(register, bytes, offset, length, 0);
    }

    /** Where the I2C clock is known, bytes share transfers, and repeated levels do the waiting. */
    @Override
    public void writePaced(Register register, byte[] bytes, int offset, int length, long gapNanos) {
        if (i2c != null && i2c.byteNanos > 0) {
            // The controller takes a nibble as E falls, which is two steps after the last one by itself.
            send(register, bytes, offset, length, (gapNanos + i2c.byteNanos - 1) / i2c.byteNanos - 2);
        } else {
            Bus.super.writePaced(register, bytes, offset, length, gapNanos);
        }
    }

    private void send(Register register, byte[] bytes, int offset, int length, long padding) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        begin(register);
        for (int i = offset; i < offset + length; i++) {
            for (long step = 0; i > offset && step < padding; step++) {
                put(selected | nibbles[bytes[i - 1] & 0x0F]);
            }
            strobe(bytes[i] >> 4);
            strobe(bytes[i]);
        }
        end();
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
            end();
        }
        atRest = false;
        expander.configure();
        put(powerUpLevels & ~enables);
        put(0);
        selected = 0;
        end();
        atRest = true;
    }

    @Override
    public int lights() {
        return lightMasks.length;
    }

    @Override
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
    public Set<String> pressedKeys() {
        if (!atRest) {
            recover();
        }
        int pressed = i2c != null ? i2c.pressedKeys() : 0;
        return keyBits.entrySet().stream()
                .filter(key -> (pressed >> key.getValue() & 1) != 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public void selectController(int index) {
        if (index != 1 || secondEnable == 0) {
            Bus.super.selectController(index);
        }
        enable = index == 0 ? enables & ~secondEnable : secondEnable;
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
        if (i2c == null) {
            clock.waitUntil(clock.nanos() + STEP_NANOS);
        }
    }

    private void end() {
        if (i2c != null) {
            i2c.flush();
        }
        interrupted = false;
    }

    static int mask(Wiring wiring, Signal signal) {
        return wiring.pin(signal).map(pin -> 1 << pin.offset().orElseThrow()).orElse(0);
    }
}
