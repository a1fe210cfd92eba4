package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

class OpenDisplayTest {
    static Stream<Simulator> displays() {
        return Stream.of(
                Simulator.of(Modules.AMG12864R2, Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.auto(0))),
                Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C)));
    }

    private static Lcd open(Simulator sim) {
        return Lcm.of(sim.module()).on(sim).wiring(sim.wiring()).open();
    }

    @ParameterizedTest
    @MethodSource("displays")
    void aPoweredDownDisplaySendsNothingAndWakesAsItWas(Simulator sim) {
        try (Lcd lcd = open(sim)) {
            lcd.backlight().set(0.5);
            List<Double> duties = sim.backlightDuties();
            lcd.text("kept");
            SessionLcd.sessionOf(lcd).change(Change.Action.POWER_DOWN);
            sim.resetMeters();
            if (lcd instanceof GraphicLcd graphic) {
                graphic.setTrim(new Volts(0.2));
            }
            sim.advance(Duration.ofMinutes(1));
            assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
            assertThat(sim.text()).isBlank();
            assertThat(sim.backlightCurrent().value()).isZero();

            lcd.wake();
            assertThat(sim.text().strip()).isEqualTo("kept");
            assertThat(sim.backlightDuties()).isEqualTo(duties);
            if (lcd instanceof GraphicLcd) {
                assertThat(sim.v0().value()).isCloseTo(9.2, within(0.05));
            }
        }
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("displays")
    void darknessAndSleepLastThroughEveryKindOfDrawing(Simulator sim) {
        try (Lcd lcd = open(sim)) {
            lcd.backlight().set(0.3);
            lcd.backlight().off();
            lcd.sleep();
            List<Runnable> drawings = List.of(
                    () -> lcd.text("text"),
                    () -> lcd.line(1, "line"),
                    () -> lcd.scroll(2, "a line that is too long for the display"),
                    () -> lcd.bar(3, "bar", 0.5),
                    () -> lcd.textFor(Duration.ofSeconds(1), "message"),
                    lcd::repair,
                    () -> SessionLcd.sessionOf(lcd).change(Change.Action.POWER_DOWN),
                    () -> lcd.line(1, "line"));
            for (Runnable drawing : drawings) {
                drawing.run();
                sim.advance(Duration.ofSeconds(2));
                assertThat(sim.text()).isBlank();
                assertThat(sim.backlightCurrent().value()).isZero();
            }
            lcd.wake();
            lcd.backlight().on();
            assertThat(sim.text()).startsWith("text\nline\n");
            assertThat(lcd.backlight().level()).isEqualTo(0.3);
        }
    }

    @ParameterizedTest
    @MethodSource("displays")
    void aLineChangesOnlyItsRowWhateverItHolds(Simulator sim) {
        try (Lcd lcd = open(sim)) {
            for (String text : List.of("", "x".repeat(99), "a\nb\nc", "\f\t", "Ågjpq_|")) {
                lcd.text("above\nrow\nbelow");
                lcd.line(1, text);
                assertThat(sim.rows().get(0).strip()
                                + sim.rows().get(2).strip()
                                + sim.rows().get(3).strip())
                        .isEqualTo("abovebelow");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("displays")
    void whatCannotBeShownIsWarnedOfOnceHoweverItIsDrawn(Simulator sim) {
        List<String> warnings = new ArrayList<>();
        Duration time = Duration.ofSeconds(1);
        try (Lcd lcd = Lcm.of(sim.module())
                .on(sim)
                .wiring(sim.wiring())
                .onWarning(warnings::add)
                .open()) {
            Map<String, Consumer<String>> ways = Map.of(
                    "漢", lcd::text,
                    "字", text -> lcd.line(0, text),
                    "山", text -> lcd.scroll(0, text),
                    "川", text -> lcd.bar(0, text, 0),
                    "海", text -> lcd.textFor(time, text),
                    "空", text -> lcd.lineFor(time, 0, text),
                    "森", text -> lcd.show(new HomeScreen().text(text)));
            ways.forEach((text, way) -> {
                warnings.clear();
                way.accept(text);
                way.accept(text);
                assertThat(warnings).singleElement().asString().contains(text, "--font");
            });
        }
    }

    @ParameterizedTest
    @MethodSource("displays")
    void afterRawBytesTheNextDrawingSendsEverything(Simulator sim) {
        try (Lcd lcd = open(sim)) {
            lcd.text("shown");
            byte displayOff = (byte) (lcd instanceof GraphicLcd ? 0xAE : 0x08);
            lcd.sendRaw(new byte[] {displayOff}, new byte[] {'x'});
            assertThat(sim.text()).isBlank();
            lcd.text("shown");
            assertThat(sim.text().strip()).isEqualTo("shown");
        }
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("displays")
    void overABusThereIsNoBoardYetTheDisplayLooksAfterItself(Simulator sim) {
        try (Bus bus = Buses.open(sim, sim.wiring(), sim.module())) {
            int handles = sim.openHandles();
            try (Lcd lcd = Lcm.of(sim.module())
                    .over(bus)
                    .thermometer(sim::ambient)
                    .onWarning(warning -> {})
                    .open()) {
                lcd.text("over a bus");
                sim.faults().scrambleRegisters();
                sim.ambient(new Celsius(-20));
                sim.advance(Duration.ofSeconds(11));
                assertThat(sim.text().strip()).isEqualTo("over a bus");
                if (lcd instanceof GraphicLcd) {
                    assertThat(sim.v0().value()).isCloseTo(9.5, within(0.05));
                    assertThatThrownBy(lcd::backlight).hasMessageContaining("backlight(output)");
                }
            }
            assertThat(sim.openHandles()).isEqualTo(handles);
        }
    }
}
