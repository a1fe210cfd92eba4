package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lcm4j.cli.serve.Served.eventually;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Modules;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.sim.internal.render.Snapshot;

@Timeout(120)
class SocketSessionTest {
    @TempDir
    Path directory;

    @Test
    void aGraphicDisplayIsDrawnOnAndReadAsALocalOneIs() {
        try (Served served = new Served(directory, Modules.AMG12864R2, Wiring.of(BusKind.PARALLEL_8080));
                GraphicLcd lcd = (GraphicLcd) served.connect()) {
            lcd.draw(canvas -> canvas.circle(64, 32, 20));
            lcd.update(canvas -> canvas.dot(127, 63));
            lcd.line(0, "top");
            lcd.setIcons(BitSet.valueOf(new long[] {5}));
            lcd.setTrim(new Volts(0.1));

            Framebuffer expected = new Framebuffer(128, 64);
            Canvas.on(expected).circle(64, 32, 20).dot(127, 63).text(0, 0, "top");
            assertThat(List.of(served.sim.glass(), lcd.frame(), lcd.readBack())).containsOnly(expected);
            assertThat(served.sim.icons().toString()).startsWith("#.#..");
            assertThat(lcd.status()).isEqualTo(served.lcd.status());
            assertThat(lcd.status().trim()).isEqualTo(new Volts(0.1));

            lcd.setPolarity(Polarity.NEGATIVE);
            assertThat(lcd.polarity()).isEqualTo(Polarity.NEGATIVE);
            lcd.sleep();
            assertThat(lcd.readStatus().displayOn()).isFalse();
            lcd.wake();
            lcd.repair();
            assertThat(served.sim.glass().get(100, 0)).isTrue();
            assertThat(served.sim.violations()).isEmpty();
        }
    }

    @Test
    void aCharacterDisplayKeepsGlyphsAndCursor() {
        TextScreen screen =
                new TextScreen(20, 4).line(0, "Grüße 😀").bar(0, 1, 10, 0.33).cursor(3, 2, Cursor.BLINK);
        try (Served served = new Served(directory, Modules.AGM2004A_802);
                CharacterLcd lcd = (CharacterLcd) served.connect()) {
            lcd.show(screen);
            assertThat(lcd.line(3, "a line of more than twenty")).isFalse();

            screen.line(3, "a line of more than twenty");
            assertThat(List.of(lcd.screen(), ((CharacterLcd) served.lcd).screen()))
                    .containsOnly(screen);
            lcd.setShift(2);
            assertThat(served.sim.text()).startsWith("üße");
        }
    }

    @Test
    void theBacklightIsTheServers() {
        Wiring wiring =
                Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.auto(0), PwmChannel.auto(1), PwmChannel.auto(2));
        try (Served served = new Served(directory, Modules.DISPLAYTECH_64128K_RGB, wiring);
                Lcd lcd = served.connect()) {
            Backlight light = lcd.backlight();
            light.set(Rgb.AMBER, 0.5);
            assertThat(List.of(light.colour(), light.level(), light.isRgb(), light.isDimmable(), light.current()))
                    .containsExactly(
                            Rgb.AMBER, 0.5, true, true, served.lcd.backlight().current());

            light.fadeTo(0, Duration.ofSeconds(1));
            served.sim.advance(Duration.ofSeconds(2));
            assertThat(served.sim.backlightCurrent().value()).isZero();
        }
    }

    @Test
    void failuresComeBackAsTheSameKindsAndTheConnectionGoesOn() {
        try (Served served = new Served(directory, Modules.AMG12864R2);
                GraphicLcd lcd = (GraphicLcd) served.connect()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> lcd.backlight().set(7))
                    .withMessageContaining("backlight level");
            assertThatExceptionOfType(UnsupportedOperationException.class)
                    .isThrownBy(lcd::readBack)
                    .withMessageContaining("parallel bus");
            served.session.change(Change.Action.POWER_DOWN);
            assertThatIllegalStateException()
                    .isThrownBy(() -> lcd.sendRaw(new byte[1], new byte[0]))
                    .withMessageContaining("powered down");
            lcd.wake();
            served.sim.faults().failTransfers(100);
            assertThatExceptionOfType(HardwareException.class).isThrownBy(() -> lcd.text("lost"));
            assertThat(lcd.status().busFaults()).isPositive();

            served.stopListening();
            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(lcd::status)
                    .withMessageContaining("it has stopped");
        }
    }

    @Test
    void rowsThatAreDrawnWhileTheServerIsStoppedShowOnceItRuns() {
        try (Served served = new Served(directory, Modules.AGM2004A_802);
                Lcd lcd = served.connect()) {
            served.session.withLayers(heldUp -> lcd.line(0, "first") && lcd.line(1, "second"));

            eventually(() -> served.sim.text().startsWith("first\nsecond\n"), served.sim::text);
        }
    }

    @Test
    void commandsAtOnceAreNotInterleaved() throws Exception {
        try (Served served = new Served(directory, Modules.AGM2004A_802)) {
            List<Callable<Boolean>> commands = new ArrayList<>();
            for (int i = 0; i < 40; i++) {
                String mine = "command " + i;
                commands.add(() -> {
                    try (Lcd lcd = served.connectCommand()) {
                        for (int row = 0; row < 4; row++) {
                            lcd.text((mine + "\n").repeat(row + 1));
                        }
                        return served.sim.text().equals((mine + "\n").repeat(4));
                    }
                });
            }
            ExecutorService threads = Executors.newCachedThreadPool();
            for (Future<Boolean> whole : threads.invokeAll(commands)) {
                assertThat(whole.get()).isTrue();
            }
            threads.shutdown();
        }
    }

    @Test
    void anEndlessAnimationHoldsUpOnlyOtherPictures() throws IOException {
        try (Served served = new Served(directory, Modules.AMG12864R2);
                Lcd player = served.connectCommand();
                Lcd watcher = served.connectCommand()) {
            CompletableFuture<Void> playing = CompletableFuture.runAsync(
                    () -> {
                        for (long frame = 0; ; frame++) {
                            player.text("frame " + frame);
                        }
                    },
                    task -> new Thread(task).start());
            eventually(() -> served.sim.text().startsWith("frame"));

            assertThat(watcher.status().isAsleep()).isFalse();
            assertThat(SessionLcd.sessionOf(watcher).ask(Query.screenshot(Snapshot.TXT)))
                    .asString(StandardCharsets.UTF_8)
                    .startsWith("frame ");

            watcher.backlight().set(0.25);
            ((GraphicLcd) watcher).setTrim(new Volts(0.1));
            watcher.sleep();
            assertThat(served.lcd.backlight().level()).isEqualTo(0.25);
            assertThat(served.lcd.status().trim()).isEqualTo(new Volts(0.1));
            assertThat(served.lcd.status().isAsleep()).isTrue();
            watcher.wake();
            assertThat(served.sim.text()).startsWith("frame ");
            assertThat(playing).isNotDone();
        }
    }

    @ParameterizedTest
    @EnumSource(Snapshot.class)
    void aScreenshotIsTheSimulatorsSnapshot(Snapshot format) throws IOException {
        try (Served served = new Served(directory, Modules.AGM2004A_802);
                Lcd lcd = served.connect()) {
            lcd.text("Grüße");

            served.sim.snapshot(directory.resolve("local." + format));

            assertThat(directory.resolve("local." + format))
                    .hasBinaryContent(SessionLcd.sessionOf(lcd).ask(Query.screenshot(format)));
        }
    }
}
