package org.lcm4j.internal.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcm4j.Modules;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.sim.Simulator;

class CompositorTest {
    private final Simulator time = Simulator.of(Modules.AGM2004A_802);
    private final TextScreen glass = new TextScreen(8, 2);
    private final CountingHost host = new CountingHost();
    private final Compositor layers = new Compositor(Drawing.of(glass), time.clock(), host);

    private final class CountingHost implements Compositor.Host {
        final List<Long> ended = new ArrayList<>();
        int wakeUps;
        int flushes;
        boolean failing;

        @Override
        public void flush(Drawing shown) {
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
        public void ended(long overlay) {
            ended.add(overlay);
        }
    }

    private static Drawing text(String text) {
        return Drawing.scrolling(text);
    }

    private long over(Overlay.Level level, Drawing drawing) {
        Overlay overlay = Overlay.at(level);
        layers.showOver(overlay, drawing);
        return overlay.id();
    }

    private void message(long millis, Drawing drawing) {
        layers.showOver(Overlay.message(Duration.ofMillis(millis)), drawing);
    }

    private List<String> after(long millis) {
        time.advance(Duration.ofMillis(millis));
        return glass.toString().lines().map(String::stripTrailing).toList();
    }

    @Test
    void aRowLeavesTheOthersMoving() {
        layers.show(text("0123456789").atRow(0));
        assertThat(after(900)).containsExactly("01234567", "");
        layers.show(text("still").atRow(1));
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
        layers.edit(layers.picture(), changed);
        assertThat(after(1500)).containsExactly("23456789", "Abcdefgh");
    }

    @Test
    void messagesLieOverDrawingThatGoesOn() {
        message(10000, text("backup"));
        message(2000, text("bell").atRow(1));
        layers.show(text("new\npicture"));
        assertThat(after(1999)).containsExactly("backup", "bell");
        assertThat(after(1)).containsExactly("backup", "");
        assertThat(after(8000)).containsExactly("new", "picture");
    }

    @Test
    void aScreenGivesWayToAFreshPictureAndAnAlertDoesNot() {
        long screen = over(Overlay.Level.SCREEN, text("screen"));
        assertThat(after(0)).startsWith("screen");
        layers.show(text("one"));
        after(3000);
        layers.show(text("two"));
        assertThat(after(3999)).startsWith("two");
        assertThat(layers.isShowing(screen)).isFalse();
        assertThat(after(1)).startsWith("screen");
        long alert = over(Overlay.Level.URGENT_SCREEN, text("alert"));
        layers.show(text("three"));
        assertThat(after(0)).startsWith("alert");
        layers.remove(id -> id == alert);
        assertThat(after(0)).startsWith("three");
    }

    @Test
    void aMenuCoversEvenALaterMessage() {
        over(Overlay.Level.MENU, text("menu"));
        message(1000, text("bell"));
        assertThat(after(0)).startsWith("menu");
    }

    @Test
    void aMenuThatDoesNotAnswerAKeyEnds() {
        long lower = over(Overlay.Level.MENU, text("lower"));
        long upper = over(Overlay.Level.MENU, text("upper"));

        assertThat(layers.takeKey()).isEqualTo(upper);
        assertThat(after(4999)).startsWith("upper");
        assertThat(after(1)).startsWith("lower");
        assertThat(host.ended).containsExactly(upper);
        assertThat(layers.topMenu()).isEqualTo(lower);
    }

    @Test
    void aRowOfHebrewScrollsFromItsStart() {
        layers.show(text("אבגדהוזחטי"));

        assertThat(after(0)).startsWith("חזוהדגבא");
        assertThat(after(1500)).startsWith("יטחזוהדג");
    }

    @Test
    void nothingWakesUnlessSomethingThatCanBeSeenMoves() {
        layers.show(text("0123456789"));
        long cover = over(Overlay.Level.URGENT_SCREEN, text("cover"));
        after(60_000);
        assertThat(host.wakeUps).isZero();
        layers.remove(id -> id == cover);
        message(1000, text("short"));
        layers.show(text("still").atRow(0));
        after(60_000);
        assertThat(host.wakeUps).isOne();
    }

    @Test
    void aRowThatIsNotThereChangesNothing() {
        for (Drawing wrong : List.of(
                text("x").atRow(2), text("x").atRow(-1), text("x\ny").atRow(1), Drawing.of(new Framebuffer(8, 8)))) {
            assertThatIllegalArgumentException().isThrownBy(() -> layers.show(wrong));
            assertThatIllegalArgumentException().isThrownBy(() -> message(1000, wrong));
        }
        assertThat(host.flushes).isZero();
        assertThat(layers.remove(id -> true)).isFalse();
    }

    @Test
    void timesAndLayersAreCapped() {
        for (Duration wrong : List.of(Duration.ZERO, Duration.ofSeconds(86_401), Duration.ofSeconds(Long.MIN_VALUE))) {
            assertThatIllegalArgumentException().isThrownBy(() -> Overlay.message(wrong));
        }
        message(86_400_000, text("long"));
        for (int i = 0; i < 100; i++) {
            message(1000, text("short"));
        }
        assertThat(after(1000)).startsWith("long");
        layers.remove(id -> true);
        assertThat(after(0)).startsWith("");
        for (int i = 0; i < Compositor.MOST_LAYERS; i++) {
            over(Overlay.Level.SCREEN, text("screen"));
        }
        assertThatIllegalStateException().isThrownBy(() -> over(Overlay.Level.MENU, text("menu")));
    }

    @Test
    void aMessageEndsEvenIfTheBusFailedAsItCame() {
        host.failing = true;
        assertThatThrownBy(() -> message(1000, text("bell"))).isInstanceOf(HardwareException.class);
        host.failing = false;
        assertThat(after(1000)).containsExactly("", "");
    }

    @Test
    void aCursorShowsUnlessItsRowIsCovered() {
        layers.replace(new TextScreen(8, 2).cursor(3, 0, Cursor.UNDERLINE));
        message(2000, text("below").atRow(1));
        assertThat(glass.cursor()).isPresent();
        message(1000, text("over").atRow(0));
        assertThat(glass.cursor()).isEmpty();
        after(1000);
        assertThat(glass.cursorColumn()).isEqualTo(3);
    }

    @Test
    void closingLeavesThePictureAndNoTimer() {
        layers.show(text("0123456789"));
        message(3_600_000, text("bell").atRow(1));
        after(1500);
        assertThat(layers.close()).isTrue();
        layers.render();
        host.wakeUps = 0;
        assertThat(after(7_200_000)).containsExactly("01234567", "");
        assertThat(host.wakeUps).isZero();
    }

    @Test
    void aWideFrameScrollsInOnePieceEvenWhileARowOfItIsCovered() {
        Framebuffer dots = new Framebuffer(20, 24);
        Compositor graphic = new Compositor(Drawing.of(dots), time.clock(), host);
        Framebuffer strip = new Framebuffer(30, 16);
        strip.set(23, 1);
        strip.set(23, 14);
        graphic.show(Drawing.of(strip).atRow(1));
        graphic.showOver(Overlay.message(Duration.ofMillis(550)), text("hi").atRow(2));
        after(1200);
        Framebuffer expected = new Framebuffer(20, 24);
        expected.set(19, 9);
        expected.set(19, 22);
        assertThat(dots).isEqualTo(expected);
    }
}
