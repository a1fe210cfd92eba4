package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

/** What every module does on every bus. Each test also ends with no violation and nothing left open. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.lcm4j.verification.contract.WiredModule#all")
class ContractTest {
    private final WiredModule wired;
    private Simulator sim;

    ContractTest(WiredModule wired) {
        this.wired = wired;
        this.sim = wired.simulator().seed(wired.toString().hashCode()).build();
    }

    @AfterEach
    void brokeNoRuleAndLeftNothingOpen() {
        assertThat(sim.violations()).isEmpty();
        assertThat(sim.openHandles()).isZero();
    }

    private void assertFills(Lcd lcd, long seed) {
        List<String> rows = Pictures.fill(lcd, seed);
        assertThat(sim.rows()).isEqualTo(rows);
    }

    @Test
    void opensBlankWithoutEverShowingTheRandomRam() {
        List<Framebuffer> seen = new ArrayList<>();
        sim.onGlassChange(seen::add);

        wired.on(sim).open().close();

        assertThat(seen).allMatch(Pictures::isBlank);
        assertThat(sim.text()).isBlank();
    }

    @Test
    void showsEveryCellThenChangesOneRowThenClears() {
        try (Lcd lcd = wired.on(sim).open()) {
            List<String> rows = new ArrayList<>(Pictures.fill(lcd, 1));
            assertThat(sim.rows()).isEqualTo(rows);

            lcd.line(lcd.rows() - 1, "LAST");
            rows.set(lcd.rows() - 1, "LAST" + " ".repeat(lcd.columns() - 4));
            assertThat(sim.rows()).isEqualTo(rows);

            lcd.clear();
            assertThat(sim.glass()).matches(Pictures::isBlank);
        }
    }

    @Test
    void worksOnABoardThatChangesOneLineAtATime() {
        sim = wired.simulator()
                .oneLinePerCall()
                .gpioCallCost(Duration.ofNanos(70))
                .build();

        try (Lcd lcd = wired.on(sim).open()) {
            assertFills(lcd, 1);
        }
    }

    @Test
    void aStaticScreenSendsNothing() {
        try (Lcd lcd = wired.on(sim).withoutRefresh().open()) {
            Pictures.fill(lcd, 1);
            sim.resetMeters();

            Pictures.fill(lcd, 1);
            sim.advance(Duration.ofHours(1));

            assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
        }
    }

    @Test
    void aRefreshChangesNeitherGlassNorDriveVoltageAtAnyInstant() {
        try (Lcd lcd = wired.on(sim).open()) {
            Pictures.fill(lcd, 1);
            List<Framebuffer> seen = new ArrayList<>();
            sim.onGlassChange(seen::add);
            sim.resetMeters();

            sim.advance(Duration.ofSeconds(10));

            assertThat(sim.traffic().dataWrites()).isGreaterThanOrEqualTo((long) lcd.columns() * lcd.rows());
            assertThat(seen).isEmpty();
            assertThat(sim.v0Minimum()).isEqualTo(sim.v0Peak());
        }
    }

    @Test
    void staysDarkWhileAsleepAndWakesToWhatWasDrawnMeanwhile() {
        try (Lcd lcd = wired.on(sim).open()) {
            Pictures.fill(lcd, 1);
            lcd.sleep();
            List<String> rows = Pictures.fill(lcd, 2);
            sim.advance(Duration.ofSeconds(10));
            assertThat(sim.glass()).matches(Pictures::isBlank);

            lcd.wake();

            assertThat(sim.rows()).isEqualTo(rows);
        }
    }

    @Test
    void thePictureStaysWhenTheProgramEndsAndWhenTheNextOneAttaches() {
        List<String> rows;
        try (Lcd lcd = wired.on(sim).open()) {
            rows = Pictures.fill(lcd, 1);
        }
        List<Framebuffer> seen = new ArrayList<>();
        sim.onGlassChange(seen::add);

        try (Lcd lcd = wired.on(sim).attach()) {
            sim.advance(Duration.ofMinutes(1));
            assertThat(seen).isEmpty();
            lcd.sleep();
            lcd.wake();
            assertThat(sim.rows()).isEqualTo(rows);

            assertFills(lcd, 2);
        }
    }

    @Test
    void opensAgainAfterAPowerDown() {
        Lcd first = wired.on(sim).open();
        Pictures.fill(first, 1);

        first.powerDown();

        assertThat(sim.glass()).matches(Pictures::isBlank);
        try (Lcd lcd = wired.on(sim).open()) {
            assertFills(lcd, 2);
        }
    }

    @Test
    void readsBackExactlyWhereTheWiringAllowsIt() {
        Wiring wiring = wired.wiring();
        boolean wiredToRead =
                wiring.bus() != BusKind.I2C && wiring.pins().keySet().containsAll(List.of(Signal.WR, Signal.RD));
        try (Lcd lcd = wired.on(sim).open()) {
            Pictures.fill(lcd, 1);

            assertThat(lcd.canRead()).isEqualTo(wiredToRead);
            if (wiredToRead) {
                assertThat(readBack(lcd))
                        .isEqualTo(lcd instanceof GraphicLcd dots ? dots.frame() : ((CharacterLcd) lcd).screen());
            } else {
                assertThatThrownBy(() -> readBack(lcd)).isInstanceOf(UnsupportedOperationException.class);
            }
            assertFills(lcd, 2);
        }
    }

    private static Object readBack(Lcd lcd) {
        return lcd instanceof GraphicLcd dots ? dots.readBack() : ((CharacterLcd) lcd).readBack();
    }
}
