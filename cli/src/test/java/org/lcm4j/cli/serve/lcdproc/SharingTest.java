package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.Modules;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.serve.screens.RotatingScreen;
import org.lcm4j.sim.Traffic;

class SharingTest {
    private final SimulatedLcdproc bench = new SimulatedLcdproc(
            Modules.AGM2004A_802, Wiring.of(BusKind.FOUR_BIT).withBacklightPwm(PwmChannel.auto(0)));

    @BeforeEach
    void greet() {
        bench.say("hello");
    }

    @Test
    void aStaticScreenSendsNothingAndAsksForNoFurtherFrame() {
        screen("a", "");
        bench.say(
                "widget_add a t title\nwidget_set a t short\nwidget_add a r scroller\nwidget_set a r 1 2 20 2 h 1 fits");
        bench.after(1);
        assertThat(bench.stage.due()).isEqualTo(RotatingScreen.NEVER);

        bench.sim.resetMeters();
        Traffic none = bench.sim.traffic();
        bench.say("widget_set a t short");
        bench.after(100);
        assertThat(bench.sim.traffic()).isEqualTo(none);
    }

    @Test
    void aHeartbeatBeatsOnlyWhenAskedFor() {
        screen("a", "-heartbeat on");

        assertThat(bench.after(1)).endsWith("♡");
        assertThat(bench.after(1)).endsWith("♥");
        bench.say("screen_set a -heartbeat open");
        assertThat(bench.after(1)).isEqualTo("a");
    }

    @Test
    void screensOfOnePriorityTakeTurnsAndSleepBetween() {
        screen("a", "-duration 8");
        screen("b", "");
        screen("low", "-priority background");

        assertThat(bench.after(1)).isEqualTo("a");
        assertThat(bench.stage.due()).isEqualTo(9);
        assertThat(List.of(bench.after(7), bench.after(1), bench.after(31), bench.after(1)))
                .containsExactly("a", "b", "b", "a");
        assertThat(bench.client.takeReplies()).isEqualTo("listen a\nignore a\nlisten b\nignore b\nlisten a\n");
    }

    @Test
    void anAlertStaysUntilItsTimeoutHasRunOnTheGlass() {
        screen("a", "");
        bench.after(1);
        screen("fire", "-priority alert -duration 1 -timeout 50");
        screen("flood", "-priority alert -duration 1 -timeout 2");

        assertThat(List.of(bench.after(50), bench.after(1), bench.after(2))).containsExactly("fire", "flood", "a");
        assertThat(bench.say("screen_del fire")).endsWith("huh? Unknown screen id\n");
    }

    @Test
    void aCommandsPictureShowsAtOnceForFourSecondsAndAgainWhenNoScreenIsLeft() {
        screen("a", "");
        bench.after(1);

        command("mine");
        assertThat(List.of(bench.after(0), bench.after(31), bench.after(2))).containsExactly("mine", "mine", "a");
        bench.say("screen_set a -priority hidden");
        assertThat(bench.after(1)).isEqualTo("mine");
    }

    @Test
    void aCommandDoesNotHideAnAlert() {
        screen("fire", "-priority alert");
        bench.after(1);

        command("mine");
        assertThat(bench.after(1)).isEqualTo("fire");
        bench.engine.disconnect(bench.client);
        assertThat(bench.after(1)).isEqualTo("mine");
    }

    @Test
    void aClientThatLeavesHandsTheGlassToAnother() {
        screen("a", "");
        screen("b", "");
        LcdprocClient other = new LcdprocClient();
        bench.say(other, "hello\nscreen_add a");
        bench.after(1);

        bench.engine.disconnect(bench.client);

        assertThat(other.takeReplies()).isEqualTo("listen a\n");
    }

    @Test
    void backlightOnReturnsToTheLevelThatWasChosen() {
        bench.lcd.backlight().set(0.4);
        screen("a", "-backlight off");
        bench.after(1);
        assertThat(bench.sim.backlightCurrent().value()).isZero();

        bench.say("backlight on");
        bench.after(1);
        assertThat(bench.lcd.backlight().level()).isEqualTo(0.4);
    }

    @Test
    void aLevelSetInTheDarkStands() {
        screen("a", "-backlight off");
        bench.after(1);
        bench.lcd.backlight().set(0.2);

        bench.engine.disconnect(bench.client);
        bench.after(1);

        assertThat(bench.lcd.backlight().level()).isEqualTo(0.2);
    }

    @ParameterizedTest
    @CsvSource({"flash,1111111011111110", "blink,1111111111111100"})
    void theBacklightBlinksInLcddsRhythm(String mode, String expected) {
        screen("a", "-backlight on -backlight " + mode);
        StringBuilder lit = new StringBuilder();
        while (lit.length() < expected.length()) {
            bench.after(1);
            lit.append((int) bench.lcd.backlight().level());
        }

        assertThat(lit).hasToString(expected);
    }

    @Test
    void aClientCannotMakeADisplayClaimABacklightThatIsNotWired() {
        SimulatedLcdproc unlit = SimulatedLcdproc.withScreen();
        int handles = unlit.sim.openHandles();

        unlit.say("backlight off");
        unlit.after(1);

        assertThat(unlit.sim.openHandles()).isEqualTo(handles);
    }

    private void screen(String id, String options) {
        bench.say("screen_add " + id + "\nwidget_add " + id + " w string\nwidget_set " + id + " w 1 1 " + id);
        bench.say(options.isEmpty() ? "" : "screen_set " + id + " " + options);
    }

    private void command(String text) {
        bench.lcd.text(text);
    }
}
