package org.lcm4j.sim.internal.chip;

import java.util.List;
import org.lcm4j.api.Volts;
import org.lcm4j.sim.internal.chip.Monitor.MinimumTime;

/** The ST7032's instruction table 1, and the booster and follower that it works. Its icons are not drawn. */
final class ExtensionTable {
    private static final double[] GAINS = {1, 1.25, 1.5, 1.8, 2, 2.5, 3, 3.75};
    private static final double MOST_VOLTS = 7;
    private static final MinimumTime POWER_STABLE =
            new MinimumTime("Fon", "the wait from the follower to the display", 200_000_000);

    final ChipRegister selected = new ChipRegister("instruction-table", 1, 0);
    final ChipRegister inIconRam = new ChipRegister("icon-ram", 1, 0);
    final ChipRegister follower = new ChipRegister("follower", 1, 0);
    private final ChipRegister gain = new ChipRegister("gain", 3, 2);
    private final ChipRegister booster = new ChipRegister("booster", 1, 0);
    private final ChipRegister contrast = new ChipRegister("contrast", 6, 32);
    private final ChipRegister bias = new ChipRegister("bias", 1, 0);
    private final ChipRegister oscillator = new ChipRegister("oscillator", 3, 4);
    private final Monitor monitor;
    private final double supply;
    private long followerOnAt = Monitor.NEVER;

    ExtensionTable(Monitor monitor, Volts supply) {
        this.monitor = monitor;
        this.supply = supply.value();
    }

    List<ChipRegister> registers() {
        return List.of(selected, inIconRam, follower, gain, booster, contrast, bias, oscillator);
    }

    /** Returns whether the instruction was one of this table, and so means nothing else. */
    boolean takes(int instruction) {
        if (!selected.isSet()) {
            return false;
        }
        switch (instruction >> 4) {
            case 1 -> {
                bias.load(instruction >> 3);
                oscillator.load(instruction);
            }
            case 4 -> inIconRam.load(1);
            case 5 -> {
                booster.load(instruction >> 2);
                contrast.load(instruction << 4 | contrast.value % 16);
            }
            case 6 -> {
                followerOnAt = follower.isSet() ? followerOnAt : monitor.now();
                follower.load(instruction >> 3);
                gain.load(instruction);
            }
            case 7 -> contrast.load(contrast.value / 16 * 16 + instruction % 16);
            default -> {
                return false;
            }
        }
        if (output() > MOST_VOLTS) {
            monitor.report(
                    Monitor.Kind.OVER_VOLTAGE,
                    "VOUT",
                    "the booster makes " + new Volts(output()) + ", and may make 7 V");
        }
        return true;
    }

    void displaySwitchedOn() {
        monitor.require(POWER_STABLE, followerOnAt);
    }

    double v0() {
        return follower.isSet() ? Math.min(output(), GAINS[gain.value] * supply * (contrast.value + 36) / 100) : 0;
    }

    private double output() {
        return booster.isSet() ? 2 * supply : supply;
    }
}
