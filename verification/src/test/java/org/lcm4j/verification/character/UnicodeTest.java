package org.lcm4j.verification.character;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.sim.Simulator;

class UnicodeTest {
    private final Simulator sim = Connection.FOUR_BIT.simulate();
    private final CharacterLcd lcd = Connection.open(sim);

    @ParameterizedTest
    @EnumSource
    void degreesUmlautsBackslashAndTildeAreRightUnderEachRom(CharacterRom rom) {
        Simulator other = Simulator.of(Screens.withRom(rom));
        CharacterLcd display = Connection.open(other);

        for (String text : List.of("21.5 °C äöüÄÖÜß", "C:\\~ {a|b}")) {
            display.text(text);
            assertThat(other.text().strip()).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @EnumSource
    void polishIsDrawnInEitherNormalForm(CharacterRom rom) {
        Simulator other = Simulator.of(Screens.withRom(rom));
        CharacterLcd display = Connection.open(other);

        for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
            display.clear();
            display.text(Normalizer.normalize("Zażółć gęślą", form));
            assertThat(other.text().strip()).isEqualTo("Zażółć gęślą");
        }
    }

    @ParameterizedTest
    @EnumSource
    void cyrillicIsDrawnThroughLookalikesAndSlots(CharacterRom rom) {
        Simulator other = Simulator.of(Screens.withRom(rom));
        CharacterLcd display = Connection.open(other);

        display.text("Привет, мир! ВЫХОД");

        assertThat(Screens.dots(other)).isEqualTo(Screens.dots(display.screen()));
    }

    /** The driver's tables and the simulator's were read from the datasheets separately. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A00;      ¥→←｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°
            A00;      αäßεµσρ√ˣ¢£ñöθ∞ΩüΣπ千万円÷█
            A02;      ▶◀“”⏫⏬●↵↑↓→←≤≥▲▼\\~⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τΘΩδ∞♥ε∩⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘
            A02;      °±²³₧µ¶·ω¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷φùúûüýþÿ
            CYRILLIC; ¢↵БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£×↑↓·ДЦЩдфцщ´¨˜éçĳ○¼⅓½¾§¶█
            ST7066_0B; ±≡≈∫²³\\~⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥₧ƒ¡ÃãÕõØø¨°´½¼×÷≤≥«»≠√
            ST7066_0B; ⌠⌡∞↵↑↓→←·®©™†§¶ΓΔΘΛΞΠΣΦΨΩαγδεζηθικλξπρστυχψω▼▶◀
            ST7032_0D; ¥→←™†§¶ΓΔΘΛΞΠΣΦΨΩαÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£₧ƒ¡ÃãÕõØø¨°´½¼×÷≤≥«»≠√
            ST7032_0D; ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ
            """)
    void whatTheRomHoldsTakesNoSlot(CharacterRom rom, String characters) {
        Simulator other = Simulator.of(Screens.withRom(rom));
        CharacterLcd display = Connection.open(other);
        other.resetMeters();

        display.text(characters);

        assertThat(String.join("", other.rows()).strip()).isEqualTo(characters);
        assertThat(other.traffic().dataWrites()).isEqualTo(characters.length());
    }

    @Test
    void ofMoreThanEightGlyphsEightAreRightTheRestReadableAndTheSlotsFreeForTheNextFrame() {
        lcd.text("ąćęńóśźż čěřš");
        assertThat(sim.text().strip()).isEqualTo("ąćęńóśźż cers");

        lcd.text("čěřšžůýď");
        assertThat(sim.text().strip()).isEqualTo("čěřšžůýď");
    }

    @Test
    void whatWouldBeAQuestionMarkTakesASlotFromAnAccent() {
        lcd.text("ąćęńóśźż");

        lcd.line(1, "\\~");

        assertThat(sim.text()).startsWith("ąćęńóśzz\n\\~\n");
    }

    @Test
    void aNinthGlyphOfYourOwnShowsItsFallback() {
        lcd.print(screen -> IntStream.range(0, 10).forEach(i -> screen.glyph(i, 0, new Glyph(1L << i), '0' + i)));

        assertThat(Screens.dots(sim).subList(0, 8))
                .isEqualTo(Screens.dots(lcd.screen()).subList(0, 8));
        assertThat(sim.rows().get(0).substring(8, 10)).isEqualTo("89");
    }

    @Test
    void controlCharactersNeitherCommandNorNameASlot() {
        lcd.text("ł\0\1\2\7\b\u001b[2J漢!");

        assertThat(sim.text().strip()).isEqualTo("ł?!");
    }

    @ParameterizedTest
    @EnumSource
    void largeDigitsABarAndAMarqueeShareTheSlots(CharacterRom rom) {
        Simulator other = Simulator.of(Screens.withRom(rom));
        CharacterLcd display = Connection.open(other);

        for (int step = 0; step < 30; step++) {
            TextScreen screen = new TextScreen(20, 4)
                    .largeDigits(0, 0, 2, "12:" + (30 + step))
                    .bar(0, 2, 20, step / 29.0)
                    .marquee(0, 3, 20, "The 12:45 to Wrocław leaves from platform 3", step);
            display.show(screen);

            assertThat(Screens.dots(other)).isEqualTo(Screens.dots(screen));
        }
    }
}
