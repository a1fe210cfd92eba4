package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

class LcdTest {
    static Stream<LcdModule> bothKinds() {
        return Stream.of(Modules.AMG12864R2, Modules.AGM2004A_802);
    }

    @ParameterizedTest
    @MethodSource("bothKinds")
    void textCodeRunsUnchangedOnEitherKind(LcdModule module) {
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).open()) {
            assertThat(lcd.text("Łódź 21.5 °C\nsecond\nthird")).isTrue();
            assertThat(lcd.line(1, "2nd")).isTrue();
            assertThat(sim.text()).startsWith("Łódź 21.5 °C\n2nd\nthird\n");
            assertThat(lcd.line(0, "x".repeat(22))).isFalse();
            assertThat(lcd.text("line\n".repeat(9))).isFalse();
            assertThatIllegalArgumentException().isThrownBy(() -> lcd.line(lcd.rows(), "below"));
            lcd.clear();
            assertThat(sim.text()).isBlank();
        }
    }

    @ParameterizedTest
    @MethodSource("bothKinds")
    void aClosedDisplayRefusesWorkAndSendsNothingMore(LcdModule module) {
        Simulator sim = Simulator.of(module);
        Lcd lcd = Lcm.of(module).on(sim).open();
        Backlight light = lcd.backlight();
        lcd.close();
        lcd.close();
        sim.resetMeters();
        sim.advance(Duration.ofMinutes(1));
        assertThatIllegalStateException().isThrownBy(lcd::clear).withMessageContaining("closed");
        assertThatIllegalStateException().isThrownBy(light::off);
        assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
        assertThat(sim.openHandles()).isZero();
    }

    @ParameterizedTest
    @MethodSource("bothKinds")
    void anAttachedDisplayKeepsAPictureThatItDoesNotKnow(LcdModule module) {
        Simulator sim = Simulator.of(module);
        try (Lcd first = Lcm.of(module).on(sim).open()) {
            first.text("left here");
        }
        try (Lcd second = Lcm.of(module).on(sim).attach()) {
            second.sleep();
            assertThat(second.status().isAsleep()).isTrue();
            second.wake();
            sim.advance(Duration.ofMinutes(1));
            assertThatIllegalStateException().isThrownBy(second::repair);
            assertThat(sim.text()).startsWith("left here\n");
            second.text("mine");
            assertThat(sim.text().strip()).isEqualTo("mine");
        }
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void drawingThatThrowsChangesNothing() {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (GraphicLcd lcd = Lcm.graphic(Modules.AMG12864R2).on(sim).open()) {
            lcd.text("kept");
            assertThatIllegalStateException()
                    .isThrownBy(() -> lcd.update(canvas -> {
                        canvas.text(0, 8, "half");
                        throw new IllegalStateException();
                    }));
            lcd.repair();
            assertThat(sim.text().strip()).isEqualTo("kept");
        }
    }

    @Test
    void cellsAreSixByEightDots() {
        GraphicModule tiny = GraphicModule.builder("tiny", 17, 8).build();
        try (GraphicLcd lcd = Lcm.graphic(tiny).on(Simulator.of(tiny)).open()) {
            lcd.print(screen -> screen.glyph(0, 0, Glyph.of(16, 8, 4, 2, 1, 0, 0, 0))
                    .glyph(2, 0, Glyph.of(31, 0, 0, 0, 0, 0, 0, 1))
                    .cursor(1, 0, Cursor.UNDERLINE));
            assertThat(lcd.frame()).hasToString("""
                    #...........#####
                    .#...............
                    ..#..............
                    ...#.............
                    ....#............
                    .................
                    .................
                    ......#####.....#
                    """);
        }
    }

    @Test
    void aDeadBusWarnsOnceFromTheBackgroundAndHealsByItself() {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        List<String> warnings = new ArrayList<>();
        try (Lcd lcd =
                Lcm.graphic(Modules.AMG12864R2).on(sim).onWarning(warnings::add).open()) {
            sim.faults().failTransfers(Integer.MAX_VALUE);
            assertThatThrownBy(() -> lcd.text("wanted")).isInstanceOf(HardwareException.class);
            assertThat(lcd.status().busFaults()).isEqualTo(2);
            sim.advance(Duration.ofMinutes(5));
            sim.faults().clear();
            sim.advance(Duration.ofSeconds(10));
            assertThat(warnings).hasSize(1);
            assertThat(sim.text().strip()).isEqualTo("wanted");
        }
    }

    @Test
    void theRefreshCanBeTurnedOff() {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (Lcd lcd = Lcm.graphic(Modules.AMG12864R2).on(sim).withoutRefresh().open()) {
            lcd.text("still");
            sim.resetMeters();
            sim.advance(Duration.ofDays(1));
            assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
        }
    }

    @Test
    void settingsOpenASimulatorThatSavesItsGlassAtClose(@TempDir Path folder) throws IOException {
        Path glass = folder.resolve("glass.txt");
        Settings settings =
                Settings.defaults().with("backend", "sim").with("bus", "i2c").with("snapshot", glass.toString());
        try (Lcd lcd = Lcm.of(settings).open()) {
            lcd.text("saved");
        }
        assertThat(Files.readString(glass)).startsWith("saved");
    }

    @ParameterizedTest
    @CsvSource({
        "rotate, 0, 0, 0",
        "rotate, 90, 127, 0",
        "rotate, 180, 127, 63",
        "rotate, 270, 0, 63",
        "mirror, horizontal, 127, 0",
        "mirror, vertical, 0, 63"
    })
    void settingsTurnThePicture(String key, String value, int x, int y) {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (GraphicLcd lcd = (GraphicLcd)
                Lcm.of(Settings.defaults().with("module", "amg12864r2").with(key, value))
                        .on(sim)
                        .open()) {
            lcd.draw(canvas -> canvas.bitmap(0, 0, Framebuffer.parse("#")));
            assertThat(sim.glass().get(x, y)).isTrue();
        }
    }

    @Test
    void theSimulatorOfTheSettingsFollowsAWiringThatTheBuilderChanged() {
        Settings settings = Settings.defaults().with("backend", "sim");
        try (Lcd lcd = Lcm.of(settings).wiring(Wiring.of(BusKind.PARALLEL_8080)).open()) {
            lcd.text("rewired");
            assertThat(((Simulator) lcd.board()).text()).startsWith("rewired");
        }
    }

    @Test
    void aSimulatorOnAnotherBusSaysSo() {
        Simulator sim = Simulator.of(Modules.AGM2004A_802);
        assertThatThrownBy(Lcm.character(Modules.AGM2004A_802).i2c().on(sim)::open)
                .hasMessageContainingAll("4bit", "same wiring");
    }

    @Test
    void aBacklightThatKeepsFailingWarnsOnceThoughEveryRepairSucceeds() {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        List<Pwm> channels = new ArrayList<>();
        Board spying = (Board) Proxy.newProxyInstance(
                Board.class.getClassLoader(), new Class<?>[] {Board.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(sim, arguments);
                    if (result instanceof Pwm channel) {
                        channels.add(channel);
                    }
                    return result;
                });
        List<String> warnings = new ArrayList<>();
        GraphicBuilder builder = Lcm.graphic(Modules.AMG12864R2).on(spying).onWarning(warnings::add);
        Lcd lcd = builder.thermometer(sim::ambient).backlight(1).open();
        channels.get(0).close();
        sim.ambient(new Celsius(60));
        sim.advance(Duration.ofMinutes(5));
        assertThat(lcd.status().busFaults()).isZero();
        assertThatThrownBy(lcd::close).as("the light could not be made safe").isInstanceOf(HardwareException.class);
        assertThat(sim.openHandles()).isZero();
        assertThat(warnings).singleElement().asString().contains("PWM");
    }
}
