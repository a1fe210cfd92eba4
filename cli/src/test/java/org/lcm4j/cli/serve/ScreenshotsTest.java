package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.internal.render.Snapshot;

/** A real display cannot be looked at, so a simulator in disguise stands in for one and then says what it showed. */
class ScreenshotsTest {
    @TempDir
    Path directory;

    @Test
    void aRealGraphicDisplayIsPicturedTurnedInvertedAndAsleep() throws IOException {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (GraphicLcd lcd = Lcm.graphic(Modules.AMG12864R2)
                .on(disguised(sim))
                .rotate(Rotation.CLOCKWISE_90)
                .open()) {
            lcd.text("F");
            lcd.setPolarity(Polarity.NEGATIVE);
            assertSame(lcd, sim);
            lcd.sleep();
            assertSame(lcd, sim);
        }
    }

    @Test
    void aRealCharacterDisplayIsPicturedWithItsGlyphsCursorAndShift() throws IOException {
        Simulator sim = Simulator.of(Modules.AGM2004A_802);
        try (CharacterLcd lcd =
                Lcm.character(Modules.AGM2004A_802).on(disguised(sim)).open()) {
            lcd.print(screen -> screen.line(0, "Zażółć 21 °C").bar(0, 1, 9, 0.5).cursor(5, 3, Cursor.UNDERLINE));
            lcd.setShift(1);
            assertSame(lcd, sim);
            lcd.sleep();
            assertSame(lcd, sim);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hd44780-40x4", "grove-16x2", "ws0010-16x2"})
    void everyKindOfCharacterDisplayIsPicturedWithTheMessageOverIt(String id) throws IOException {
        LcdModule module = Modules.named(id);
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(disguised(sim)).open()) {
            lcd.text("top\nbeneath");
            lcd.lineFor(Duration.ofHours(1), lcd.rows() - 1, "message");

            assertSame(lcd, sim);
        }
    }

    @Test
    void aRealBacklightsColourShowsInThePng() throws IOException {
        Wiring wiring =
                Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.auto(0), PwmChannel.auto(1), PwmChannel.auto(2));
        Simulator sim = Simulator.of(Modules.DISPLAYTECH_64128K_RGB, wiring);
        try (Lcd lcd = Lcm.of(Modules.DISPLAYTECH_64128K_RGB)
                .on(disguised(sim))
                .wiring(wiring)
                .open()) {
            lcd.backlight().set(Rgb.RED);

            byte[] png = SessionLcd.sessionOf(lcd).ask(Query.screenshot(Snapshot.PNG));

            int middle = ImageIO.read(new ByteArrayInputStream(png)).getRGB(400, 200);
            assertThat(middle >> 16 & 0xFF).isGreaterThan(middle >> 8 & 0xFF).isGreaterThan(middle & 0xFF);
        }
    }

    private void assertSame(Lcd lcd, Simulator sim) throws IOException {
        for (Snapshot format : List.of(Snapshot.PBM, Snapshot.TXT)) {
            Path file = directory.resolve("glass." + format);
            sim.snapshot(file);
            assertThat(file).hasBinaryContent(SessionLcd.sessionOf(lcd).ask(Query.screenshot(format)));
        }
    }

    private static Board disguised(Simulator sim) {
        return (Board) Proxy.newProxyInstance(
                Board.class.getClassLoader(),
                new Class<?>[] {Board.class},
                (proxy, method, arguments) -> method.invoke(sim, arguments));
    }
}
