package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.module.CharacterController;
import org.lcm4j.sim.internal.chip.Monitor.MinimumTime;

/** How long a character controller is busy. */
final class BusyTimer {
    // For the typical, the slow and the slowest oscillator.
    private static final long[] SPLC780D_NANOS = {38_000, 53_000, 100_000};
    private static final long[] AIP31068_NANOS = {43_000, 61_000, 100_000};
    private static final long[] CLEAR_NANOS = {1_520_000, 2_160_000, 4_100_000};
    private static final long[] ST7032_NANOS = {18_500, 26_300, 28_600};
    private static final long[] ST7032_CLEAR_NANOS = {760_000, 1_080_000, 1_173_000};
    private static final long[] START_NANOS = {4_100_000, 100_000};

    private final Monitor monitor;
    private final CharacterController kind;
    private final MinimumTime powerUp;
    private final long shortNanos;
    private final long clearNanos;
    private long doneAt;
    private int startSteps;
    private boolean flagValid = true;

    BusyTimer(Monitor monitor, CharacterController kind, int oscillator) {
        this.monitor = monitor;
        this.kind = kind;
        boolean oled = kind == CharacterController.WS0010;
        boolean aip = kind == CharacterController.AIP31068;
        powerUp = new MinimumTime("tPOR", "the wait after power-up", oled ? 10_000_000 : aip ? 30_000_000 : 40_000_000);
        boolean st7032 = kind == CharacterController.ST7032;
        // The WS0010's sheet gives no time but that of a clear; 50 µs is what other drivers allow.
        shortNanos = oled ? 50_000 : (aip ? AIP31068_NANOS : st7032 ? ST7032_NANOS : SPLC780D_NANOS)[oscillator];
        clearNanos = oled ? 6_200_000 : (st7032 ? ST7032_CLEAR_NANOS : CLEAR_NANOS)[oscillator];
    }

    /** Returns whether the controller can take an access now, and reports it if not. */
    boolean admits() {
        if (!monitor.require(powerUp, 0)) {
            return false;
        }
        long left = doneAt - monitor.now();
        if (left > 0) {
            monitor.report(Monitor.Kind.BUSY, "BF", "the controller was busy for another " + left + " ns");
        }
        return left <= 0;
    }

    boolean busyFlag() {
        return flagValid && monitor.now() < doneAt;
    }

    void beginData() {
        begin(shortNanos);
    }

    void beginInstruction(int instruction) {
        int step = startSteps;
        if (instruction >> 4 == 3 && kind == CharacterController.HD44780 && step < START_NANOS.length) {
            // The first two 8-bit function sets after power-up take fixed times, which the busy flag does not show.
            begin(START_NANOS[step]);
            startSteps = step + 1;
            flagValid = false;
        } else {
            boolean slowHome = instruction >> 1 == 1 && kind != CharacterController.WS0010;
            begin(instruction == 1 || slowHome ? clearNanos : shortNanos);
        }
    }

    void skipStartUp() {
        startSteps = START_NANOS.length;
    }

    void restart() {
        doneAt = 0;
        startSteps = 0;
    }

    private void begin(long nanos) {
        doneAt = monitor.now() + nanos;
        startSteps = START_NANOS.length;
        flagValid = true;
    }
}
