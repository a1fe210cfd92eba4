package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;

class YearTest {
    private static final int SECONDS_A_DAY = 86_400;
    private static final Duration BETWEEN_READINGS = Duration.ofSeconds(2);

    static List<String> modules() {
        return Datasheets.IDS;
    }

    /**
     * The temperature moves between every two readings, and each check comes just before the next reading, when the
     * display knows least. The refresh, which is proved elsewhere, runs hourly to keep this quick.
     */
    @ParameterizedTest
    @MethodSource("modules")
    void aYearOfDailySwingsKeepsCurrentAndVoltageInBounds(String id) {
        LcdModule module = Modules.named(id);
        double worstCurrent = 0;
        double leastCurrent = 0;
        double worstVoltage = 0;
        try (Bench bench =
                new Bench(module, Bench.dimmed(module), -20, builder -> builder.refreshEvery(Duration.ofHours(1)))) {
            bench.lcd.text("All year");
            for (int second = 0; second < 365 * SECONDS_A_DAY; second += 2) {
                double celsius = 25 - 45 * Math.cos(2 * Math.PI * second / SECONDS_A_DAY);
                bench.sim.ambient(new Celsius(celsius));
                double over = bench.sim.backlightPeak().value() - Datasheets.whiteLimit(id, celsius);
                worstCurrent = Math.max(worstCurrent, over);
                leastCurrent = Math.min(leastCurrent, over);
                worstVoltage = Math.max(worstVoltage, Math.abs(bench.sim.v0().value() - Datasheets.vop(id, celsius)));
                bench.sim.advance(BETWEEN_READINGS);
                bench.sim.resetMeters();
            }
            assertThat(bench.sim.text()).startsWith("All year");
            assertThat(bench.sim.violations()).isEmpty();
            assertThat(bench.warnings).isEmpty();
        }
        assertThat(worstCurrent).as("mA over the limit").isLessThan(1e-9);
        assertThat(leastCurrent).as("mA under the limit").isGreaterThan(-0.05);
        if (module instanceof GraphicModule) {
            // The narrowest window of the four is 0.2 V either way.
            assertThat(worstVoltage).as("volts off the curve").isLessThanOrEqualTo(0.05);
        }
    }
}
