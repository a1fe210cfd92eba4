package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.widget.LargeDigits;
import org.lcm4j.graphics.widget.Menu;
import org.lcm4j.sim.internal.render.TextFinder;

/** What a test of an application needs: keys in, and text out. */
class KeysAndTextTest {
    private final Simulator sim = Simulator.of(Panels.GRAPHIC);
    private final List<String> heard = new ArrayList<>();

    @Test
    void aKnobsContactsCloseAndOpenInTurn() {
        for (int line : new int[] {20, 21}) {
            sim.input(Pin.of(line), Pull.UP, () -> heard.add(line == 20 ? "A" : "B"));
        }
        sim.turn(Pin.of(20), Pin.of(21), 2);
        sim.turn(Pin.of(20), Pin.of(21), -1);
        assertThat(String.join("", heard)).isEqualTo("ABABABABBABA");
    }

    @Test
    void keysByNameGoDownAndUpAsTheClockMoves() {
        Runnable stop = sim.onKey(
                key -> heard.add("+" + key),
                key -> heard.add("-" + key + " " + sim.elapsed().toMillis()));
        sim.hold("up", Duration.ofSeconds(2));
        sim.turn(-1);
        stop.run();
        sim.click("enter");
        assertThat(heard).containsExactly("+up", "-up 2000", "+anticlockwise", "-anticlockwise 2050");
    }

    @Test
    void aListenerOfNullIsRefusedAndLeavesTheSimulatorWhole() throws NoSuchMethodException {
        Method listen = Simulator.class.getMethod("onGlassChange", Consumer.class);
        assertThatThrownBy(() -> listen.invoke(sim, new Object[1])).hasCauseInstanceOf(NullPointerException.class);
        sim.faults().extraRow(0);
        assertThat(sim.glass().get(0, 0)).isTrue();
    }

    private static List<String> read(Consumer<Canvas> drawing) {
        Framebuffer frame = new Framebuffer(128, 64);
        drawing.accept(Canvas.on(frame));
        return TextFinder.rows(frame).stream()
                .map(row -> row.strip().replaceAll("  +", "  "))
                .filter(row -> !row.isEmpty())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"21.5 °C", "12:34", "-7", "1", "0", "100 %", "Open", "A 12", "8,25"})
    void largeDigitsReadBackAtEveryScaleAndInverted(String text) {
        assertThat(read(canvas -> LargeDigits.of(text).drawOn(canvas))).containsExactly(text);
        assertThat(read(canvas -> {
                    LargeDigits.of(text).drawOn(canvas);
                    canvas.invert();
                }))
                .containsExactly(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The quick brown",
                "fox jumps over",
                "a lazy dog: 42!",
                "Привет, мир",
                "Größe \"ÄÖ\" 5 µA",
                "WILL it fill?"
            })
    void theLargeFontReadsBackAnywhere(String text) {
        assertThat(read(canvas -> canvas.text(3, 21, text, Font.large()).rectangle(0, 0, 128, 64)))
                .containsExactly(text);
    }

    @Test
    void aMenuReadsBackWithItsHighlightAndScrollBar() {
        List<String> items = List.of("Set point", "Mode", "Fan speed", "Night 17°", "Wi-Fi", "Clock", "About", "Quit");
        for (Font font : List.of(Font.small(), Font.large())) {
            Menu menu = new Menu(items, font);
            menu.select(1);
            assertThat(read(menu::drawOn)).isEqualTo(items.subList(0, font.equals(Font.small()) ? 7 : 4));
        }
    }

    @Test
    void fontsAndOffsetsMayMixAndAPictureHasNoWords() {
        assertThat(read(canvas -> canvas.text(1, 1, "Mode")
                        .text(101, 1, "Heat")
                        .text(9, 14, "19.5", Font.digits())
                        .text(4, 53, "since 7:30")))
                .containsExactly("Mode  Heat", "19.5", "since 7:30");
        assertThat(read(canvas -> canvas.rectangle(3, 3, 90, 40)
                        .fillRectangle(9, 9, 2, 11)
                        .line(0, 0, 127, 63)))
                .noneMatch(row -> row.matches(".*[A-Za-z0-9].*"));
    }
}
