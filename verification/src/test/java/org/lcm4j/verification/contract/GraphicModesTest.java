package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.BitSet;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.GraphicLcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.sim.Simulator;

@ParameterizedClass(name = "{0}")
@MethodSource("org.lcm4j.verification.contract.WiredModule#eachGraphicBus")
class GraphicModesTest {
    private static final Framebuffer PICTURE = Pictures.noise(128, 64, 1);

    private final WiredModule wired;
    private final Simulator sim;
    private final GraphicLcd lcd;

    GraphicModesTest(WiredModule wired) {
        this.wired = wired;
        sim = wired.simulator().build();
        lcd = wired.graphicOn(sim).open();
        lcd.show(PICTURE);
    }

    @AfterEach
    void brokeNoRule() {
        lcd.close();
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void invertsWithOneCommand() {
        Framebuffer inverted = PICTURE.copy();
        Canvas.on(inverted).invert();
        sim.resetMeters();

        lcd.setPolarity(Polarity.NEGATIVE);

        assertThat(sim.traffic().writes()).isOne();
        assertThat(sim.glass()).isEqualTo(inverted);
    }

    @Test
    void aScrollMovesTheStartLineAndSendsOnlyTheNewRows() {
        Framebuffer scrolled = Pictures.scrolled(PICTURE, 5);
        sim.resetMeters();

        lcd.show(scrolled);

        assertThat(sim.registers()).containsEntry("start-line", 5);
        assertThat(sim.traffic().dataWrites()).isLessThanOrEqualTo(128);
        assertThat(sim.glass()).isEqualTo(scrolled);
    }

    @Test
    void attachingToAScrolledPictureAndDrawingItAgainLeavesIt() {
        Framebuffer scrolled = Pictures.scrolled(PICTURE, 5);
        lcd.show(scrolled);
        lcd.close();

        try (GraphicLcd next = wired.graphicOn(sim).attach()) {
            assertThat(sim.glass()).isEqualTo(scrolled);
            next.show(scrolled);
        }

        assertThat(sim.glass()).isEqualTo(scrolled);
    }

    @Test
    void drivesTheIconRowBesideThePicture() {
        Framebuffer icons = new Framebuffer(128, 1);
        Canvas.on(icons).dot(0, 0).dot(127, 0);
        BitSet columns = new BitSet();
        columns.set(0);
        columns.set(127);

        lcd.setIcons(columns);
        lcd.show(Pictures.scrolled(PICTURE, 5));

        assertThat(sim.icons()).isEqualTo(icons);
        assertThat(sim.glass()).isEqualTo(lcd.frame());
        columns.set(128);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> lcd.setIcons(columns))
                .withMessageContaining("0 to 127");
    }

    @Test
    void theIndicatorRestsDuringSleepAndComesBack() {
        for (Indicator indicator : Indicator.values()) {
            lcd.setIndicator(indicator);
            assertThat(sim.indicator()).isEqualTo(indicator);
        }

        lcd.sleep();
        lcd.setIndicator(Indicator.FAST_BLINK);
        assertThat(sim.indicator()).isEqualTo(Indicator.OFF);
        assertThat(sim.v0().value()).isZero();

        lcd.wake();
        assertThat(sim.indicator()).isEqualTo(Indicator.FAST_BLINK);
    }

    @Test
    void theStatusTellsWhetherTheDisplayIsOnOrCannotBeReadAtAll() {
        if (!lcd.canRead()) {
            assertThatThrownBy(lcd::readStatus)
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("parallel bus");
            return;
        }
        assertThat(lcd.readStatus().displayOn()).isTrue();
        assertThat(lcd.readStatus().resetting()).isFalse();
        lcd.sleep();
        assertThat(lcd.readStatus().displayOn()).isFalse();
    }

    @Test
    void aPowerDownDischargesTheGlassBeforeItReturns() {
        Duration before = sim.elapsed();

        lcd.powerDown();

        assertThat(sim.v0().value()).isZero();
        assertThat(sim.elapsed().minus(before)).isGreaterThanOrEqualTo(Duration.ofMillis(250));
    }

    @Test
    void modesThatMainsNoiseFlipsOvernightAreRightAgainAfterOneRefresh() {
        lcd.setIndicator(Indicator.STEADY);
        lcd.repair();
        Map<String, Integer> registers = sim.registers();

        for (String register : registers.keySet()) {
            sim.faults().flipRegisterBit(register, 0);
            sim.faults().flipRamBit();
            sim.advance(Duration.ofSeconds(10));

            assertThat(sim.registers()).as(register).isEqualTo(registers);
            assertThat(sim.glass()).as(register).isEqualTo(PICTURE);
        }
        // A flipped booster is an over-voltage of the noise's making.
        sim.clearViolations();
    }
}
