package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;

/** A graphic controller's booster, regulator and followers. */
final class PowerCircuit {
    private static final double ST7565_MAXIMUM = 13.5;
    private static final double[] UC1701_GAINS = {3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143};

    final ChipRegister control = new ChipRegister("power", 3, 0);
    final ChipRegister booster = new ChipRegister("booster", 2, 0);
    final ChipRegister ratio = new ChipRegister("ratio", 3, 4);
    final ChipRegister volume = new ChipRegister("volume", 6, 32);
    final ChipRegister steepDrift = new ChipRegister("steep-drift", 1, 1);
    private final GraphicModule module;
    private final Monitor monitor;
    private boolean outputOver;
    private boolean driveOver;

    PowerCircuit(GraphicModule module, Monitor monitor) {
        this.module = module;
        this.monitor = monitor;
    }

    boolean isOn() {
        return control.value == 7;
    }

    double v0(double celsius) {
        return isOn() ? Math.min(target(celsius), output()) : 0;
    }

    /** Reports a voltage once, when it passes its limit. */
    void check(double celsius) {
        // The relatives have their booster inside the chip, and limit only V0.
        boolean outputNowOver =
                module.family() == GraphicFamily.ST7565 && (control.value & 4) != 0 && output() > ST7565_MAXIMUM;
        if (outputNowOver && !outputOver) {
            overVoltage("VOUT", output(), ST7565_MAXIMUM);
        }
        double limit = Math.min(
                output(),
                switch (module.family()) {
                    case ST7565 -> ST7565_MAXIMUM;
                    case ST7567 -> 13.65;
                    case UC1701 -> 11.5;
                });
        boolean driveNowOver = (control.value & 6) == 6 && target(celsius) > limit;
        if (driveNowOver && !driveOver) {
            overVoltage("V0", target(celsius), limit);
        }
        outputOver = outputNowOver;
        driveOver = driveNowOver;
    }

    private void overVoltage(String symbol, double volts, double limit) {
        monitor.report(
                Monitor.Kind.OVER_VOLTAGE,
                symbol,
                "it was set to " + new Volts(volts) + ", and must stay below " + new Volts(limit));
    }

    private double target(double celsius) {
        boolean uc1701 = module.family() == GraphicFamily.UC1701;
        double gain = module.externalDivider().orElse(uc1701 ? UC1701_GAINS[ratio.value] : 3 + ratio.value / 2.0);
        double driftPerDegree = uc1701 && steepDrift.isSet() ? -0.0011 : -0.0005;
        return gain * (uc1701 ? 1.68 : 2.1) * (1 + driftPerDegree * (celsius - 25)) * (99 + volume.value) / 162;
    }

    // Setting 0 leaves the choice of 2 to 4 times to the capacitors. The UC1701's pump has no setting.
    private double output() {
        if (module.family() == GraphicFamily.UC1701) {
            return Double.POSITIVE_INFINITY;
        }
        int times = booster.value == 0
                ? (module.family() == GraphicFamily.ST7567 ? 4 : Math.min(4, module.booster()))
                : booster.value == 1 ? 5 : 6;
        return times * module.supply().value();
    }
}
