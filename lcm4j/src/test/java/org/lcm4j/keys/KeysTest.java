package org.lcm4j.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

class KeysTest {
    private static final Pin BUTTON = Pin.of(20);
    private static final Pin A = Pin.of(17);
    private static final Pin B = Pin.of(21);

    private final Simulator sim = Simulator.of(Modules.AMG12864R2);
    private final Lcd lcd = Lcm.of(Modules.AMG12864R2).on(sim).withoutRefresh().open();
    private final List<String> seen = new ArrayList<>();

    @AfterEach
    void close() {
        lcd.close();
        assertThat(sim.openHandles()).isZero();
    }

    private void noteStroke(KeyEvent event) {
        if (event.isStroke()) {
            seen.add(event.key().name());
        }
    }

    @Test
    void aHeldArrowRepeatsAndAHeldEnterDoesNot() {
        lcd.keys()
                .button(Key.UP, BUTTON)
                .button(Key.ENTER, A)
                .onEvent(event -> seen.add(event.key() + " " + event.kind()));
        sim.hold(BUTTON, Duration.ofMillis(750));
        sim.hold(A, Duration.ofSeconds(5));
        assertThat(seen)
                .containsExactly(
                        "up PRESS",
                        "up REPEAT",
                        "up REPEAT",
                        "up REPEAT",
                        "up RELEASE",
                        "enter PRESS",
                        "enter LONG_PRESS",
                        "enter RELEASE");
    }

    @Test
    void aLongPressIsNotAlsoAShortOne() {
        lcd.keys()
                .button(Key.ENTER, BUTTON)
                .on(Key.ENTER, () -> seen.add("short"))
                .onLongPress(Key.ENTER, () -> seen.add("long"));
        sim.hold(BUTTON, Duration.ofSeconds(2));
        sim.click(BUTTON);
        assertThat(seen).containsExactly("long", "short");
    }

    @Test
    void aKnobWhoseEveryEdgeBouncesLosesNoDetentAt200ASecond() {
        lcd.keys().knob(A, B).onEvent(this::noteStroke);
        Random random = new Random(1);
        List<String> turned = new ArrayList<>();
        for (int detent = 0; detent < 400; detent++) {
            boolean clockwise = random.nextInt(4) > 0;
            turned.add(clockwise ? "clockwise" : "anticlockwise");
            for (int edge = 0; edge < 4; edge++) {
                Pin pin = (edge % 2 == 0) == clockwise ? A : B;
                for (int flip = 2 * random.nextInt(4); flip >= 0; flip--) {
                    if ((flip % 2 == 0) == (edge < 2)) {
                        sim.press(pin);
                    } else {
                        sim.release(pin);
                    }
                }
                sim.advance(Duration.ofNanos(1_250_000));
            }
        }
        assertThat(seen).isEqualTo(turned);
    }

    @Test
    void aKnobThatFallsBackIntoItsDetentHasNotTurned() {
        lcd.keys().knob(A, B).onEvent(this::noteStroke);
        sim.press(A);
        sim.press(B);
        sim.release(B);
        sim.release(A);
        sim.turn(A, B, -1);
        assertThat(seen).containsExactly("anticlockwise");
    }

    @Test
    void settingsNameTheKeys() {
        Settings settings = Settings.defaults()
                .with("module", "agm2004a-802")
                .with("buttons", "escape=4")
                .with("encoder", "17,21");
        Simulator board = Simulator.of(settings.module(), settings.wiring());
        try (Lcd other = Lcm.of(settings).on(board).open()) {
            other.keys().onEvent(this::noteStroke);
            board.click(Pin.of(4));
            board.turn(A, B, 2);
        }
        assertThat(seen).containsExactly("escape", "clockwise", "clockwise");
    }

    @Test
    void thePlatesOwnButtonsAreKeys() {
        Wiring plate = Wiring.of(Backpack.MCP23017);
        Simulator board = Simulator.of(Modules.AGM2004A_802, plate);
        List<String> names = List.of("enter", "right", "down", "up", "left");
        try (Lcd other = Lcm.of(Modules.AGM2004A_802).wiring(plate).on(board).open()) {
            other.keys().onEvent(this::noteStroke);
            names.forEach(board::click);
        }
        assertThat(seen).isEqualTo(names);
        assertThat(board.violations()).isEmpty();
    }

    @Test
    void aPinHasOneUse() {
        Keys keys = lcd.keys().button(Key.UP, BUTTON);
        int handles = sim.openHandles();
        Pin a0 = sim.wiring().pin(Signal.A0).orElseThrow();
        for (Pin taken : List.of(a0, Pin.of(10), BUTTON)) {
            assertThatIllegalArgumentException().isThrownBy(() -> keys.button(Key.DOWN, taken));
            assertThatIllegalArgumentException().isThrownBy(() -> keys.knob(A, taken));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> keys.knob(A, A));
        assertThat(sim.openHandles()).isEqualTo(handles);
    }

    @Test
    void anExceptionInAnActionFailsTheTestAndLaterActionsStillRun() {
        lcd.keys().onEvent(this::noteStroke).on(Key.UP, () -> {
            throw new IllegalStateException("mistake");
        });
        assertThatIllegalStateException().isThrownBy(() -> sim.click("up")).withMessage("mistake");
        sim.click("down");
        assertThat(seen).containsExactly("up", "down");
    }

    @Test
    void namesAreInAnyCaseAndAWrongOneListsTheOthers() {
        assertThat(Key.named("Enter")).isEqualTo(Key.ENTER).hasToString("enter");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Key.named("\033[2Jselect"))
                .withMessageContaining("up, down, left")
                .withMessageNotContaining("\033");
    }

    @Test
    void nothingComesAfterClosing() {
        Keys keys = lcd.keys().button(Key.UP, BUTTON).onEvent(this::noteStroke);
        sim.press(BUTTON);
        sim.advance(Duration.ofMillis(650));
        lcd.close();
        keys.press(Key.DOWN);
        sim.advance(Duration.ofSeconds(5));
        assertThat(seen).isEqualTo(Collections.nCopies(3, "up"));
        assertThatIllegalStateException().isThrownBy(() -> keys.button(Key.DOWN, A));
    }
}
