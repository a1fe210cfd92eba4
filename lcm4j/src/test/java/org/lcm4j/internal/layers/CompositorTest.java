package org.lcm4j.internal.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcm4j.Modules;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.sim.Simulator;

class CompositorTest {
    private final Simulator time = Simulator.of(Modules.AGM2004A_802);
    private final TextScreen glass = new TextScreen(8, 2);
    private final CountingHost host = new CountingHost();
    private final Compositor layers = new Compositor(Drawing.of(glass), host);

    private final class CountingHost implements Compositor.Host {
        int wakeUps;
        int flushes;
        boolean failing;

        @Override
        public void enter() {}

        @Override
        public void leave() {}

        @Override
        public void flush() {
            flushes++;
            if (failing) {
                throw new HardwareException("the bus is broken");
            }
        }

        @Override
        public void inBackground(Runnable action) {
            wakeUps++;
            action.run();
        }

        @Override
        public Clock clock() {
            return time.clock();
        }
    }

    private static Drawing text(String text) {
        return Drawing.scrolling(text);
    }

    private List<String> after(long millis) {
        time.advance(Duration.ofMillis(millis));
        return glass.toString().lines().map(String::stripTrailing).toList();
    }

    @Test
    void aRowLeavesTheOthersMoving() {
        layers.show(text("0123456789").atRow(0));
        assertThat(after(900)).containsExactly("01234567", "");
        layers.line(1, "still");
        assertThat(after(600)).containsExactly("23456789", "still");
        assertThat(after(1800)).containsExactly("89   012", "still");
        assertThat(after(1500)).containsExactly("01234567", "still");
    }

    @Test
    void onlyANewTextStartsAgain() {
        layers.show(text("0123456789").atRow(0));
        after(1500);
        layers.show(text("0123456789").atRow(0));
        assertThat(after(0)).startsWith("23456789");
        layers.show(text("0123456789!").atRow(0));
        assertThat(after(0)).startsWith("01234567");
    }

    @Test
    void anUpdateStopsOnlyTheRowsThatItChanges() {
        layers.show(text("0123456789\nabcdefghij"));
        Drawing changed = layers.picture();
        changed.screen().text(0, 1, "A");
        layers.update(changed);
        assertThat(after(1500)).containsExactly("23456789", "Abcdefgh");
    }

    @Test
    void messagesLieOverDrawingThatGoesOn() {
        layers.show(text("backup").lasting(Duration.ofSeconds(10)));
        layers.show(text("bell").atRow(1).lasting(Duration.ofSeconds(2)));
        layers.show(text("new\npicture"));
        assertThat(after(1999)).containsExactly("backup", "bell");
        assertThat(after(1)).containsExactly("backup", "");
        assertThat(after(8000)).containsExactly("new", "picture");
    }

    @Test
    void aScreenGivesWayToAFreshPictureAndAnAlertDoesNot() {
        Layer screen = layers.open(LayerLevel.SCREEN);
        screen.show(text("screen"));
        assertThat(after(0)).startsWith("screen");
        layers.show(text("one"));
        after(3000);
        layers.show(text("two"));
        assertThat(after(3999)).startsWith("two");
        assertThat(layers.isShowing(screen)).isFalse();
        assertThat(after(1)).startsWith("screen");
        try (Layer alert = layers.open(LayerLevel.ALERT)) {
            alert.show(text("alert"));
            layers.show(text("three"));
            assertThat(after(0)).startsWith("alert");
        }
        assertThat(after(0)).startsWith("three");
    }

    @Test
    void aMenuCoversEvenALaterMessage() {
        layers.open(LayerLevel.MENU).show(text("menu"));
        layers.show(text("bell").lasting(Duration.ofSeconds(1)));
        assertThat(after(0)).startsWith("menu");
    }

    @Test
    void nothingWakesUnlessSomethingThatCanBeSeenMoves() {
        layers.show(text("0123456789"));
        Layer cover = layers.open(LayerLevel.ALERT);
        cover.show(text("cover"));
        after(60_000);
        assertThat(host.wakeUps).isZero();
        cover.close();
        layers.show(text("short").lasting(Duration.ofSeconds(1)));
        layers.line(0, "still");
        after(60_000);
        assertThat(host.wakeUps).isOne();
    }

    @Test
    void aRowThatIsNotThereChangesNothing() {
        for (Drawing wrong : List.of(
                text("x").atRow(2),
                text("x").atRow(-1),
                text("x\ny").atRow(1),
                text("x").atRow(2).lasting(Duration.ofSeconds(1)),
                Drawing.of(new Framebuffer(8, 8)))) {
            assertThatIllegalArgumentException().isThrownBy(() -> layers.show(wrong));
        }
        assertThat(host.flushes).isZero();
        assertThat(layers.isOpen(LayerLevel.MESSAGE)).isFalse();
    }

    @Test
    void timesAndLayersAreCapped() {
        for (Duration wrong : List.of(Duration.ZERO, Duration.ofSeconds(86_401), Duration.ofSeconds(Long.MIN_VALUE))) {
            assertThatIllegalArgumentException().isThrownBy(() -> text("x").lasting(wrong));
        }
        layers.show(text("long").lasting(Duration.ofDays(1)));
        for (int i = 0; i < 100; i++) {
            layers.show(text("short").lasting(Duration.ofSeconds(1)));
        }
        assertThat(after(1000)).startsWith("long");
        layers.dismissMessages();
        assertThat(after(0)).startsWith("");
        for (int i = 0; i < Compositor.MOST_LAYERS; i++) {
            layers.open(LayerLevel.SCREEN);
        }
        assertThatIllegalStateException().isThrownBy(() -> layers.open(LayerLevel.MENU));
    }

    @Test
    void aMessageEndsEvenIfTheBusFailedAsItCame() {
        host.failing = true;
        assertThatThrownBy(() -> layers.show(text("bell").lasting(Duration.ofSeconds(1))))
                .isInstanceOf(HardwareException.class);
        host.failing = false;
        assertThat(after(1000)).containsExactly("", "");
    }

    @Test
    void aCursorShowsUnlessItsRowIsCovered() {
        layers.replace(new TextScreen(8, 2).cursor(3, 0, Cursor.UNDERLINE));
        layers.show(text("below").atRow(1).lasting(Duration.ofSeconds(2)));
        assertThat(glass.cursor()).isPresent();
        layers.show(text("over").atRow(0).lasting(Duration.ofSeconds(1)));
        assertThat(glass.cursor()).isEmpty();
        after(1000);
        assertThat(glass.cursorColumn()).isEqualTo(3);
    }

    @Test
    void closingLeavesThePictureAndNoTimer() throws InterruptedException {
        layers.show(text("0123456789"));
        layers.show(text("bell").atRow(1).lasting(Duration.ofHours(1)));
        after(1500);
        layers.close();
        layers.awaitStill();
        host.wakeUps = 0;
        assertThat(after(7_200_000)).containsExactly("01234567", "");
        assertThat(host.wakeUps).isZero();
    }

    @Test
    void aWideFrameScrollsInOnePieceEvenWhileARowOfItIsCovered() {
        Framebuffer dots = new Framebuffer(20, 24);
        Compositor graphic = new Compositor(Drawing.of(dots), host);
        Framebuffer strip = new Framebuffer(30, 16);
        strip.set(23, 1);
        strip.set(23, 14);
        graphic.show(Drawing.of(strip).atRow(1));
        graphic.show(text("hi").atRow(2).lasting(Duration.ofMillis(550)));
        after(1200);
        Framebuffer expected = new Framebuffer(20, 24);
        expected.set(19, 9);
        expected.set(19, 22);
        assertThat(dots).isEqualTo(expected);
    }
}
