package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;

/** The ST7565's booster, regulator and followers. */
final class PowerCircuit {
    private static final double ABSOLUTE_MAXIMUM = 13.5;
    private static final double REFERENCE = 2.1;
    private static final double DRIFT_PER_DEGREE = -0.0005;

    final ChipRegister control = new ChipRegister("power", 3, 0);
    final ChipRegister booster = new ChipRegister("booster", 2, 0);
    final ChipRegister ratio = new ChipRegister("ratio", 3, 4);
    final ChipRegister volume = new ChipRegister("volume", 6, 32);
    private final GraphicModule module;
    private final RuleChecker rules;
    private boolean outputOver;
    private boolean driveOver;

    PowerCircuit(GraphicModule module, RuleChecker rules) {
        this.module = module;
        this.rules = rules;
    }

    boolean isOn() {
        return control.value == 7;
    }

    double v0(double celsius) {
        return isOn() ? Math.min(target(celsius), output()) : 0;
    }

    /** Reports a voltage once, when it passes its limit. */
    void check(double celsius) {
        boolean outputNowOver = (control.value & 4) != 0 && output() > ABSOLUTE_MAXIMUM;
        if (outputNowOver && !outputOver) {
            overVoltage("VOUT", output(), ABSOLUTE_MAXIMUM);
        }
        double limit = Math.min(output(), ABSOLUTE_MAXIMUM);
        boolean driveNowOver = (control.value & 6) == 6 && target(celsius) > limit;
        if (driveNowOver && !driveOver) {
            overVoltage("V0", target(celsius), limit);
        }
        outputOver = outputNowOver;
        driveOver = driveNowOver;
    }

    private void overVoltage(String symbol, double volts, double limit) {
        rules.report(
                RuleChecker.Kind.OVER_VOLTAGE,
                symbol,
                "it was set to " + new Volts(volts) + ", and must stay below " + new Volts(limit));
    }

    private double target(double celsius) {
        double gain = module.externalDivider().orElse(3 + ratio.value / 2.0);
        return gain * REFERENCE * (1 + DRIFT_PER_DEGREE * (celsius - 25)) * (99 + volume.value) / 162;
    }

    // Setting 0 leaves the choice of 2 to 4 times to the capacitors.
    private double output() {
        int times = booster.value == 0 ? Math.min(4, module.booster()) : booster.value == 1 ? 5 : 6;
        return times * module.supply().value();
    }
}
