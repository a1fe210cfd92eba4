package org.lcm4j.sim.internal.chip;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.sim.internal.chip.Monitor.MinimumTime;

/** A chip that drives a red, a green and a blue backlight. Each is dark after power-up. */
public abstract class LedChipModel extends I2cChip {
    long startedAt = Monitor.NEVER;
    int pointer;
    private final Consumer<double[]> leds;

    LedChipModel(int address, int count, Monitor monitor, Consumer<double[]> leds, Map<Integer, Integer> initial) {
        super(address, monitor);
        this.leds = leds;
        for (int at = 0; at < count; at++) {
            register("light-" + Monitor.hex(at), initial.getOrDefault(at, 0));
        }
    }

    /** Returns the chip that modules have at this address. It gives {@code leds} the duties of red, green and blue. */
    public static LedChipModel at(int address, Monitor monitor, Consumer<double[]> leds) {
        return switch (address) {
            case 0x30 -> new Sgm31323(monitor, leds);
            case 0x54 -> new Sn3218(monitor, leds);
            default -> new Pca9633(address, monitor, leds);
        };
    }

    /** Takes a value for the register at the pointer, and moves the pointer on as the chip does. */
    abstract void store(int value);

    /** Returns how far red (0), green (1) or blue (2) is lit, from 0 to 1. */
    abstract double duty(int colour);

    @Override
    public void write(int index, int value) {
        if (index == 0) {
            pointer = value;
        } else {
            store(value);
            apply();
        }
    }

    @Override
    public void apply() {
        leds.accept(new double[] {duty(0), duty(1), duty(2)});
    }

    final int get(int at) {
        return registers.get(at).value();
    }

    final void put(int at, int value) {
        if (at < registers.size()) {
            registers.get(at).load(value);
        } else {
            monitor.undefined("register", "the backlight's chip has no register " + Monitor.hex(at));
        }
    }

    /** The PCA9633 or PCA9632: blue, green and red are its outputs 0 to 2. */
    private static final class Pca9633 extends LedChipModel {
        private static final MinimumTime OSCILLATOR =
                new MinimumTime("SLEEP", "the wait for the PCA9633's oscillator", 500_000);
        private static final int SLEEP = 0x10;
        private static final int INVRT = 0x10;
        private static final int GRPPWM = 6;
        private static final int LEDOUT = 8;

        Pca9633(int address, Monitor monitor, Consumer<double[]> leds) {
            super(address, 13, monitor, leds, Map.of(0, 0x11, 1, 0x05, GRPPWM, 0xFF));
        }

        @Override
        void store(int value) {
            int at = pointer & 0x0F;
            if (at == 0 && (get(0) & ~value & SLEEP) != 0) {
                startedAt = monitor.now();
            } else if (at >= 2 && at < LEDOUT) {
                monitor.require(OSCILLATOR, startedAt);
            }
            put(at, value);
            advance();
        }

        @Override
        public int read() {
            int value = (pointer & 0x0F) < registers.size() ? get(pointer & 0x0F) : 0xFF;
            advance();
            return value;
        }

        // Its top three bits choose the registers that it goes round: all, the colours', the group's or both.
        private void advance() {
            int range = pointer >> 5 & 3;
            int first = range == 0 ? 0 : range == 2 ? GRPPWM : 2;
            int last = range == 0 ? 12 : range == 1 ? 5 : 7;
            if (pointer >= 0x80) {
                pointer = (pointer & 0xE0) | ((pointer & 0x0F) >= last ? first : (pointer & 0x0F) + 1);
            }
        }

        @Override
        double duty(int colour) {
            int output = 2 - colour;
            int mode = get(LEDOUT) >> (2 * output) & 3;
            double own = (get(0) & SLEEP) != 0 ? 0 : get(2 + output) / 255.0;
            double duty = mode < 2 ? mode : mode == 2 ? own : own * get(GRPPWM) / 255;
            return (get(1) & INVRT) != 0 ? 1 - duty : duty;
        }
    }

    /** The SGM31323, which sets currents in 192 steps. The lowest is not dark. */
    private static final class Sgm31323 extends LedChipModel {
        private static final MinimumTime RESET =
                new MinimumTime("reset", "the wait after the SGM31323's reset", 200_000);
        private static final int MODES = 4;
        private static final int CURRENTS = 6;

        Sgm31323(Monitor monitor, Consumer<double[]> leds) {
            super(0x30, 10, monitor, leds, Map.of(6, 0x4F, 7, 0x4F, 8, 0x4F));
        }

        // No source says that the pointer advances, so it stays.
        @Override
        void store(int value) {
            if (!monitor.require(RESET, startedAt)) {
                return;
            }
            put(pointer, value);
            if (pointer == 0 && (value & 7) == 7) {
                reset();
                startedAt = monitor.now();
                // So does its twin, the KTD2026.
                throw new HardwareException(
                        "the SGM31323 has reset, and did not acknowledge the byte that asked for it");
            }
        }

        // Modes 2 and 3 blink, with the duty in the register of that number.
        @Override
        double duty(int colour) {
            int mode = get(MODES) >> (2 * colour) & 3;
            return (mode < 2 ? mode : get(mode) / 255.0) * Math.min(192, get(CURRENTS + colour) + 1) / 192;
        }
    }

    /** The SN3218: six zones of blue, green and red, which change only when its update register is written. */
    private static final class Sn3218 extends LedChipModel {
        private static final int ENABLES = 0x13;
        private static final int UPDATE = 0x16;
        private static final int RESET = 0x17;

        private final double[] shown = new double[3];

        Sn3218(Monitor monitor, Consumer<double[]> leds) {
            super(0x54, UPDATE, monitor, leds, Map.of());
        }

        @Override
        void store(int value) {
            if (pointer == RESET) {
                reset();
            } else if (pointer == UPDATE) {
                int[] sums = new int[3];
                for (int channel = 0; channel < 18; channel++) {
                    sums[2 - channel % 3] += (get(ENABLES + channel / 6) >> (channel % 6) & 1) * get(1 + channel);
                }
                Arrays.setAll(shown, colour -> sums[colour] / (6 * 255.0));
            } else {
                put(pointer, value);
            }
            pointer++;
        }

        @Override
        public void reset() {
            Arrays.fill(shown, 0);
            super.reset();
        }

        @Override
        double duty(int colour) {
            return (get(0) & 1) * shown[colour];
        }
    }
}
