package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Font;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.sim.CursorPosition;

class WidgetsTest {
    private final SimulatedLcdproc bench = SimulatedLcdproc.withScreen();

    @Test
    void theGreetingSaysProtocol03InTheFieldOrderThatKodiReads() {
        assertThat(bench.say("hello"))
                .isEqualTo("connect LCDproc 0.5.9 protocol 0.3 lcd wid 20 hgt 4 cellwid 5 cellhgt 8\n");
        assertThat(new SimulatedLcdproc(Modules.AMG12864R2).say("hello"))
                .isEqualTo("connect LCDproc 0.5.9 protocol 0.3 lcd wid 21 hgt 8 cellwid 6 cellhgt 8\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
    void textInLatin1OrUtf8ShowsAlike(String charset) {
        bench.widget("string", "1 1 {" + bytes("Küche 21°C café", charset) + "}");

        assertThat(bench.after(1)).isEqualTo("Küche 21°C café");
    }

    @Test
    void bothEncodingsInOneStringAndACutSequenceStillShow() {
        assertThat(ProtocolText.decode(bytes("ü", "UTF-8") + "ü" + bytes("€", "windows-1252") + "Ã"))
                .isEqualTo("üü€Ã");
    }

    @Test
    void controlCharactersNeitherNameGlyphSlotsNorLeaveTheirRow() {
        bench.widget("string", "1 1 {a\\nb\\tc\1d\033[31me}");

        assertThat(bench.after(1)).isEqualTo("a b cde");
    }

    @Test
    void anIdComesBackInTheClientsOwnBytesAndOnOneLine() {
        bench.say("screen_del s\nscreen_add ü\\nsuccess");
        bench.after(1);

        assertThat(bench.client.takeReplies()).isEqualTo("listen ü success\n");
    }

    @Test
    void barsAreExactToTheDot() {
        bench.widget("hbar", "1 1 7");
        bench.widget("vbar", "5 4 11");
        bench.after(1);

        assertThat(bench.sim.glyph(0, 0)).isEqualTo(Glyph.of(31, 31, 31, 31, 31, 31, 31, 31));
        assertThat(bench.sim.glyph(1, 0)).isEqualTo(Glyph.of(24, 24, 24, 24, 24, 24, 24, 24));
        assertThat(bench.sim.glyph(2, 0).dots()).isZero();
        assertThat(bench.sim.glyph(4, 2)).isEqualTo(Glyph.of(0, 0, 0, 0, 0, 31, 31, 31));
    }

    @Test
    void aBarOnAGraphicModuleHasNoGaps() {
        SimulatedLcdproc dots = new SimulatedLcdproc(Modules.AMG12864R2).addScreen();
        dots.widget("hbar", "2 1 14");
        dots.after(1);

        assertThat(dots.sim.glass().toString().lines().limit(9).map(row -> row.substring(0, 22)))
                .containsExactlyElementsOf("""
                        ......................
                        ......##############..
                        ......##############..
                        ......##############..
                        ......##############..
                        ......##############..
                        ......##############..
                        ......................
                        ......................
                        """.lines().toList());
    }

    @Test
    void aFullBarKeepsClearOfTheTextAfterIt() {
        SimulatedLcdproc dots = new SimulatedLcdproc(Modules.AMG12864R2).addScreen();
        dots.widget("string", "3 1 H");
        dots.widget("hbar", "1 1 12");
        dots.after(1);

        assertThat(dots.sim.glass().toString().lines().toList().get(1)).startsWith("###########.#");
    }

    @Test
    void aProgressBarFillsTheRoomBetweenItsLabels() {
        bench.widget("pbar", "1 1 12 500");
        assertThat(bench.after(1)).isEqualTo("[█████     ]");

        bench.say("widget_set s pbar 1 1 12 1000 {0 } { 100}");
        assertThat(bench.after(1)).isEqualTo("0 ██████ 100");
    }

    @Test
    void largeDigitsTakeThreeColumnsAndAColonOne() {
        bench.widget("num", "2 8");
        bench.say("widget_add s colon num\nwidget_set s colon 5 10");
        bench.after(1);

        assertThat(bench.session.withLayers(Compositor::glass).screen())
                .isEqualTo(new TextScreen(20, 4).largeDigits(1, 0, 4, "8:"));
    }

    @ParameterizedTest
    @CsvSource({"HEART_FILLED,♥", "arrow_up,↑", "CHECKBOX_ON,☑", "PLAY,▶", "FF,⏩", "ELLIPSIS,…"})
    void iconsAreDrawnFromTheFont(String name, String character) {
        bench.widget("icon", "1 1 " + name);
        bench.after(1);

        assertThat(bench.sim.glyph(0, 0))
                .isEqualTo(Font.small().glyph(character.codePointAt(0)).orElseThrow());
    }

    @Test
    void aMarqueeMovesACellEverySoManyTicks() {
        bench.widget("scroller", "1 1 4 1 m 2 abcdef");

        assertThat(List.of(bench.after(1), bench.after(2), bench.after(2), bench.after(8)))
                .containsExactly("  ab", " abc", "abcd", "ef");
    }

    @Test
    void deletingAFrameDeletesWhatIsInIt() {
        bench.widget("frame", "3 2 20 4 18 3 v 1");
        bench.say("widget_add s in string -in frame\nwidget_set s in 1 1 inside");
        assertThat(bench.after(1)).isEqualTo("\n  inside");

        assertThat(bench.say("widget_del s frame\nwidget_set s in 1 1 x"))
                .endsWith("success\nhuh? Unknown widget id\n");
        assertThat(bench.after(1)).isEmpty();
    }

    @Test
    void theCursorIsTheModulesOwn() {
        bench.say("screen_set s -cursor under -cursor_x 3 -cursor_y 2");
        bench.after(1);

        assertThat(bench.sim.cursor()).contains(new CursorPosition(2, 1, Cursor.UNDERLINE));
    }

    @Test
    void eachCapIsRefusedByNameAndGivenBack() {
        assertThat(repeat(32, "screen_add n#")).endsWith("success\nhuh? Too many screens (the limit is 32)\n");
        assertThat(repeat(513, "widget_add n0 w# string"))
                .endsWith("success\nhuh? Too many widgets (the limit is 512)\n");
        assertThat(repeat(5, "widget_set n0 w# 1 1 " + "x".repeat(8000)))
                .endsWith("success\nhuh? Too many characters of text (the limit is 32768)\n");
        assertThat(bench.say("widget_add s " + "i".repeat(129) + " string"))
                .isEqualTo("huh? Too many bytes in an id (the limit is 128)\n");
        bench.say("client_set -name c");
        assertThat(repeat(257, "menu_add_item {} m# action"))
                .endsWith("success\nhuh? Too many menu items (the limit is 256)\n");

        bench.say("screen_del n0");
        assertThat(bench.widget("title", "x".repeat(8000))).isEqualTo("success\nsuccess\n");
    }

    @Test
    void noValuesOfAnyWidgetStopTheDrawing() {
        List<String> numbers =
                List.of("0", "1", "2", "5", "21", "-1", "-7", "2147483647", "-2147483648", "99999999999");
        List<String> texts = List.of("{}", "x", "PLAY", bytes("😀é".repeat(30), "UTF-8"), "y".repeat(300));
        List<String> forms = List.of(
                "string n n t",
                "hbar n n n",
                "vbar n n n",
                "pbar n n n n t t",
                "icon n n t",
                "title t",
                "num n n",
                "scroller n n n n d n t",
                "frame n n n n n n d n");
        Random random = new Random(1);
        for (SimulatedLcdproc each : List.of(bench, new SimulatedLcdproc(Modules.AMG12864R2).addScreen())) {
            for (int i = 0; i < 3000; i++) {
                String[] form = forms.get(random.nextInt(forms.size())).split(" ");
                String id = form[0] + random.nextInt(2);
                StringBuilder line = new StringBuilder("widget_set s " + id);
                for (int word = 1; word < form.length; word++) {
                    List<String> choices =
                            form[word].equals("n") ? numbers : form[word].equals("t") ? texts : List.of("h", "v", "m");
                    line.append(' ').append(choices.get(random.nextInt(choices.size())));
                }
                each.say("widget_add s " + id + " " + form[0] + (random.nextBoolean() ? " -in frame0" : ""));
                assertThat(each.say(line.toString())).containsAnyOf("success", "huh?");
                each.client.screens.get("s").age = i;
                each.client.screens.get("s").draw().drawing();
            }
        }
    }

    private String repeat(int times, String line) {
        return bench.say(IntStream.range(0, times)
                .mapToObj(i -> line.replace("#", "" + i))
                .collect(Collectors.joining("\n")));
    }

    private static String bytes(String text, String charset) {
        return new String(text.getBytes(Charset.forName(charset)), StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({"scroller, 1 1 14 1 m 1", "scroller, 1 1 14 1 h 1", "scroller, 1 1 14 1 v 1", "title, ''"})
    void aNewTextStartsAtItsBeginningAndTheSameTextGoesOn(String type, String place) {
        SimulatedLcdproc fresh = SimulatedLcdproc.withScreen();
        fresh.widget(type, place + " {Shine On You Crazy Diamond, parts I to V}");
        SimulatedLcdproc playing = SimulatedLcdproc.withScreen();
        playing.widget(type, place + " {Echoes, which is also a very long song}");
        playing.after(11);

        for (int tick = 0; tick < 12; tick++) {
            playing.widget(type, place + " {Shine On You Crazy Diamond, parts I to V}");
            assertThat(playing.after(1)).isEqualTo(fresh.after(1));
            assertThat(tick > 0 || playing.after(0).replace("█", "").strip().startsWith("Shine"))
                    .isTrue();
        }
    }
}
