package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.menu.LcdMenu;
import org.lcm4j.sim.Simulator;

class LetteringTest {
    private static final Glyph FRAME = Glyph.of(31, 17, 17, 17, 17, 17, 31, 0);
    private static final Framebuffer FRAME_DOTS = Framebuffer.parse("#####\n" + "#...#\n".repeat(5) + "#####");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Writes a font whose one character, 设, is a filled square with a blank column after it. */
    private Path font(int side) throws IOException {
        String row = side == 16 ? "FFFE\n" : side == 8 ? "FE\n" : "F8\n";
        return Files.writeString(
                folder.resolve("f.bdf"),
                "STARTFONT 2.1\nFONTBOUNDINGBOX %1$d %1$d 0 0\nSTARTCHAR a\nENCODING 35774\nDWIDTH %1$d 0\nBITMAP\n%2$sENDCHAR\nENDFONT\n"
                        .formatted(side, row.repeat(side)));
    }

    private Lcd open(Simulator sim, String toml) throws IOException {
        Settings settings = Settings.read(Files.writeString(
                folder.resolve("lcd.toml"), "module = '" + sim.module().id() + "'\n" + toml));
        return Lcm.of(settings).on(sim).onWarning(warnings::add).open();
    }

    private static Framebuffer block(int width, int height) {
        return Framebuffer.parse(("#".repeat(width) + "\n").repeat(height));
    }

    private static boolean shows(Simulator sim, Framebuffer part) {
        Framebuffer glass = sim.glass();
        return IntStream.rangeClosed(0, glass.width() - part.width())
                .anyMatch(x -> IntStream.rangeClosed(0, glass.height() - part.height())
                        .anyMatch(y -> IntStream.range(0, part.width())
                                .allMatch(i -> (glass.strip(x + i, y) & ~(-1L << part.height())) == part.strip(i, 0))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "🦊", "🔔\ufe0f", ",", "=", "7"})
    void aGlyphOfTheSettingsReplacesItsCharacterOnACharacterModule(String character) throws IOException {
        Simulator sim = Simulator.of(Modules.AGM2004A_802);
        try (Lcd lcd = open(
                sim, "[glyph]\nx = [0,0,0,0,0,0,0,1]\n'" + character + "' = [0x1f, 0b10001, 17, 17, 17, 17, 31, 0]")) {
            lcd.line(1, "b" + character);

            assertThat(sim.glyph(1, 1)).isEqualTo(FRAME);
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void onDotsAGlyphShowsInRowsMenusHomeScreensAndDrawings() {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (GraphicLcd lcd =
                Lcm.graphic(Modules.AMG12864R2).on(sim).glyph("A", FRAME).open()) {
            for (Runnable drawing : List.<Runnable>of(
                    () -> lcd.line(2, "A"),
                    () -> lcd.draw(canvas -> canvas.text(3, 5, "A")),
                    () -> lcd.draw(TextStyle.of(Font.small()).layout("A", 20, 20)),
                    () -> lcd.show(new HomeScreen().digits("1").text("A")),
                    () -> LcdMenu.on(lcd, "A").open())) {
                lcd.clear();
                drawing.run();
                sim.advance(Duration.ofMillis(1));
                assertThat(shows(sim, FRAME_DOTS)).as(sim.glass().toString()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ab = [0,0,0,0,0,0,0,0]  | line 3, glyph: a glyph is for one character
        a = [0,0,0,0,0,0,0]     | 8 rows, not 7
        a = [0,0,0,0,0,0,0,32]  | 0 to 31, not 32
        a = "bell"              | eight rows
        rotate = 180            | move it above the [glyph] line
        """)
    void aWrongGlyphIsRefusedWithItsLine(String line, String message) {
        assertThatIOException()
                .isThrownBy(() -> open(Simulator.of(Modules.AMG12864R2), "[glyph]\n" + line))
                .withMessageContaining(message);
    }

    @Test
    void aWideFallbackKeepsItsDotsInARowAndTheRestMovesAlong() throws IOException {
        font(8);
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (Lcd lcd = open(sim, "fallback-font = 'f.bdf'")) {
            lcd.line(0, "设设");

            assertThat(sim.glass().toString()).startsWith(("#######.#######" + ".".repeat(113) + "\n").repeat(8));
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void aTallFallbackKeepsItsSizeWhereThereIsRoomAndShrinksInARow() throws IOException {
        font(16);
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (Lcd lcd = open(sim, "fallback-font = 'f.bdf'")) {
            lcd.line(0, "设");
            assertThat(shows(sim, block(7, 8))).isTrue();
            assertThat(shows(sim, block(7, 9))).isFalse();
            lcd.text("设");
            assertThat(shows(sim, block(15, 16))).isTrue();
            lcd.clear();
            LcdMenu.on(lcd, "Menu").action("a", () -> {}).action("设", () -> {}).open();
            sim.advance(Duration.ofMillis(1));
            assertThat(shows(sim, Framebuffer.parse((".".repeat(1) + "#".repeat(15) + ".\n").repeat(16))))
                    .isTrue();
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void aCharacterModuleTakesWhatFitsACell() throws IOException {
        font(5);
        Simulator sim = Simulator.of(Modules.AGM2004A_802);
        try (Lcd lcd = open(sim, "fallback-font = 'f.bdf'")) {
            lcd.text("设");

            assertThat(sim.glyph(0, 0)).isEqualTo(Glyph.of(0, 0, 31, 31, 31, 31, 31, 0));
        }
    }

    @Test
    void aMenuWarnsOfWhatItCannotShowAndAMissingFontIsRefusedAtOnce() throws IOException {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (Lcd lcd = open(sim, "")) {
            LcdMenu.on(lcd, "设置").open();
            sim.advance(Duration.ofSeconds(1));
        }

        assertThat(warnings).singleElement().asString().contains("设置", "fallback-font");
        assertThatThrownBy(() -> open(sim, "fallback-font = 'none.bdf'")).hasMessageContaining("no such file");
    }
}
