package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.sim.Simulator;

@ParameterizedClass(name = "{0}")
@MethodSource("org.lcm4j.verification.contract.WiredModule#eachBus")
class FailedFlushTest {
    private final Simulator sim;
    private final Lcd lcd;
    private final List<String> wanted;

    FailedFlushTest(WiredModule wired) {
        sim = wired.simulator().build();
        lcd = wired.on(sim).open();
        Pictures.fill(lcd, 1);
        wanted = Pictures.rows(lcd, 2);
    }

    @AfterEach
    void showsWhatWasAskedFor() {
        assertThat(sim.rows()).isEqualTo(wanted);
        // An I2C transfer that breaks off leaves the port unknown, so E cannot be lowered alone.
        assertThat(sim.violations())
                .allMatch(violation -> violation.isTiming() && sim.wiring().bus() == BusKind.I2C);
        lcd.close();
    }

    private void failPartwayThrough() {
        sim.faults().afterStrobes(45, () -> sim.faults().failTransfers(Integer.MAX_VALUE));
        assertThatThrownBy(() -> Pictures.fill(lcd, 2)).isInstanceOf(HardwareException.class);
        sim.faults().clear();
    }

    @Test
    void oneFailureIsMadeGoodWithinTheCall() {
        sim.faults().failTransfers(1);

        Pictures.fill(lcd, 2);

        assertThat(lcd.status().busFaults()).isOne();
    }

    @Test
    void theSameFrameAgainIsNotTakenForUnchanged() {
        failPartwayThrough();

        Pictures.fill(lcd, 2);
    }

    @Test
    void theRefreshShowsTheLostFrame() {
        failPartwayThrough();

        sim.advance(Duration.ofSeconds(10));
    }

    @Test
    void anyOtherCallShowsTheLostFrame() {
        failPartwayThrough();

        lcd.wake();
    }
}
