package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lcm4j.cli.serve.Served.eventually;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.menu.MenuSession;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.Simulator;

/** Rows, messages, keys and restarts, as clients of a server meet them. */
@Timeout(120)
class SeveralClientsTest {
    private static final Wiring LIT = Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.auto(0));
    private static final Duration SECOND = Duration.ofSeconds(1);

    @TempDir
    Path directory;

    static Stream<LcdModule> modules() {
        return Stream.of(Modules.AMG12864R2, Modules.AGM2004A_802, Modules.named("hd44780-40x4"));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void rowsAndMessagesWaitForNoAnimationAndOutliveTheirClients(LcdModule module) {
        try (Served served = new Served(directory, module);
                Lcd player = served.connectCommand()) {
            player.text("one\ntwo\nthree\nfour");
            try (Lcd other = served.connectCommand()) {
                other.line(3, "last");
                other.lineFor(SECOND, 1, "Door");
                assertThatIllegalArgumentException().isThrownBy(() -> other.line(other.rows(), "none"));
            }
            assertThat(served.sim.text()).startsWith("one\nDoor\nthree\nlast\n");

            player.line(1, "beneath");
            served.sim.advance(SECOND.multipliedBy(2));

            assertThat(served.sim.text()).startsWith("one\nbeneath\nthree\nlast\n");
            assertThat(served.sim.violations()).isEmpty();
        }
    }

    @Test
    void theServerCarriesAScrollingRowOn() {
        try (Served served = new Served(directory, Modules.AGM2004A_802)) {
            try (Lcd lcd = served.connect()) {
                lcd.scroll(0, "abcdefghijklmnopqrstuvwxyz");
                lcd.line(1, "still");
            }
            served.sim.advance(SECOND.multipliedBy(2));

            assertThat(served.sim.text()).matches("(?s)[b-g][a-z]{19}\nstill\n.*");
        }
    }

    @Test
    void aClientThatGoesAwayTakesItsLayersAlong() {
        try (Served served = new Served(directory, Modules.AGM2004A_802)) {
            try (Lcd lcd = served.connect()) {
                lcd.text("picture");
                SessionLcd.sessionOf(lcd)
                        .change(new Change.ShowOver(Overlay.at(Overlay.Level.MESSAGE), Drawing.scrolling("message")));
                assertThat(served.sim.text()).startsWith("message");
            }

            eventually(() -> served.sim.text().startsWith("picture"));
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void whatIsDrawnDuringARestartLandsOnThePictureFromBefore(LcdModule module) {
        Served first = new Served(directory, module);
        try (Lcd lcd = first.connect()) {
            try (first) {
                lcd.text("before\nold");
                lcd.line(2, "row");
            }
            lcd.line(1, "meanwhile");
            assertThatExceptionOfType(HardwareException.class).isThrownBy(lcd::status);

            try (Served second = new Served(directory, module)) {
                eventually(() -> second.sim.text().startsWith("before\nmeanwhile\nrow\n"), second.sim::text);
                assertThat(lcd.status().isAsleep()).isFalse();
            }
        }
    }

    @Test
    void anInterruptIsKeptAndHarmsNoCall() {
        try (Served served = new Served(directory, Modules.AMG12864R2);
                Lcd lcd = served.connect()) {
            Thread.currentThread().interrupt();
            lcd.text("first");

            assertThat(Thread.interrupted()).isTrue();
            lcd.line(1, "second");
            assertThat(served.sim.text()).startsWith("first\nsecond\n");
        }
    }

    @Test
    void keysGoToEveryClientUnlessOneHasAMenuOpen() throws Exception {
        List<String> heard = new CopyOnWriteArrayList<>();
        try (Served served = new Served(directory, Modules.AGM2004A_802);
                Lcd listener = served.connect();
                Lcd asker = served.connect()) {
            listener.keys().on(Key.UP, () -> heard.add("up")).on(Key.DOWN, () -> heard.add("down"));
            served.sim.click("up");
            eventually(() -> heard.contains("up"));

            FutureTask<OptionalInt> choice = new FutureTask<>(
                    () -> MenuSession.choose(SessionLcd.sessionOf(asker), "Drink", List.of("Tea", "Coffee"), () -> {}));
            new Thread(choice).start();
            eventually(() -> served.sim.text().contains("Coffee"));
            served.sim.click("down");
            served.sim.click("enter");

            assertThat(choice.get()).hasValue(1);
            eventually(() -> served.sim.text().isBlank());
            assertThat(heard).containsExactly("up");
        }
    }

    @Test
    void aPowerDownLastsUntilTheNextDrawing() {
        try (Served served = new Served(directory, Modules.AMG12864R2, LIT);
                Lcd lcd = served.connect()) {
            lcd.backlight().set(0.3);
            SessionLcd.sessionOf(lcd).change(Change.Action.POWER_DOWN);
            served.sim.advance(SECOND.multipliedBy(30));
            assertThat(List.of(
                            served.sim.v0().value(),
                            served.sim.backlightCurrent().value()))
                    .containsOnly(0.0);

            lcd.line(0, "again");

            assertThat(served.sim.text()).startsWith("again");
            assertThat(lcd.backlight().level()).isEqualTo(0.3);
            assertThat(served.sim.violations()).isEmpty();
        }
    }

    @Test
    void idleTimeNeitherLightsAPoweredDownDisplayNorLosesItsLevel() {
        Simulator sim = Simulator.of(Modules.AMG12864R2, LIT);
        try (Lcd lcd = Lcm.of(sim.module()).wiring(LIT).on(sim).backlight(0.4).open()) {
            LocalSession session = (LocalSession) SessionLcd.sessionOf(lcd);
            session.serve(SECOND);
            for (Duration before : List.of(Duration.ZERO, SECOND.multipliedBy(2))) {
                sim.advance(before);
                session.change(Change.Action.POWER_DOWN);
                sim.advance(SECOND.multipliedBy(2));
                sim.click("up");
                assertThat(sim.backlightCurrent().value()).isZero();

                lcd.text("hi");
                assertThat(lcd.backlight().level()).isEqualTo(0.4);
            }
        }
    }

    @Test
    void onlyKeysAndMessagesLightAnIdleDisplayAndNeverOneThatWasTurnedOff() {
        Simulator sim = Simulator.of(Modules.AMG12864R2, LIT);
        try (Lcd lcd = Lcm.of(sim.module()).wiring(LIT).on(sim).backlight(0.4).open()) {
            ((LocalSession) SessionLcd.sessionOf(lcd)).serve(SECOND.multipliedBy(10));
            for (Runnable waking : List.<Runnable>of(() -> sim.click("up"), () -> lcd.textFor(SECOND, "hi"))) {
                sim.advance(SECOND.multipliedBy(9));
                lcd.text("hi");
                assertThat(lcd.backlight().level()).isEqualTo(0.4);
                sim.advance(SECOND.multipliedBy(2));
                lcd.text("hi");
                assertThat(lcd.backlight().level()).isZero();
                waking.run();
            }
            lcd.backlight().off();
            sim.advance(SECOND.multipliedBy(11));
            sim.click("up");
            assertThat(lcd.backlight().level()).isZero();
            SessionLcd.sessionOf(lcd).change(new Change.Light(null, null, Duration.ZERO));
            assertThat(lcd.backlight().level()).isEqualTo(0.4);
        }
    }
}
