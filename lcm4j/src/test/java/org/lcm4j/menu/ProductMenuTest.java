package org.lcm4j.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.PropertyResourceBundle;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.sim.Simulator;

class ProductMenuTest {
    @TempDir
    Path folder;

    private final Simulator sim = Simulator.of(Modules.AGM2004A_802);
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Object> set = new LinkedHashMap<>();

    private Lcd open(Locale language) {
        return Lcm.of(sim.module())
                .on(sim)
                .language(language)
                .onWarning(warnings::add)
                .open();
    }

    private LcdMenu heater(LcdMenu menu) {
        return menu.number("Goal", NumberRange.of(5, 30).step(0.5), () -> 21.5, value -> set.put("goal", value))
                .toggle("Fan", () -> false, on -> set.put("fan", on))
                .submenu(
                        "More",
                        more -> more.choice(
                                "Mode", List.of("Heat", "Cool"), () -> "Heat", mode -> set.put("mode", mode)));
    }

    private void click(String names) {
        Stream.of(names.split(" ", -1)).forEach(sim::click);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en    | 21.5 | Off   | Exit
        de-AT | 21,5 | Aus   | Beenden
        fr    | 21,5 | Arrêt | Quitter
        es    | 21,5 | No    | Salir
        pl    | 21,5 | Wył.  | Wyjdź
        ja    | 21.5 | ｵﾌ    | ｼｭｳﾘｮｳ
        it    | 21,5 | Off   | Exit
        """)
    void theMenusOwnWordsAndNumbersAreInTheLanguage(String tag, String number, String off, String exit) {
        try (Lcd lcd = open(Locale.forLanguageTag(tag))) {
            heater(LcdMenu.on(lcd, ""));
            click("enter");

            assertThat(Normalizer.normalize(sim.text(), Normalizer.Form.NFKC))
                    .contains(
                            number,
                            Normalizer.normalize(off, Normalizer.Form.NFKC),
                            Normalizer.normalize(exit, Normalizer.Form.NFKC));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr", "ja", "pl", "ru"})
    void everyLanguageHasEveryWordInTheBuiltInFont(String tag) throws IOException {
        Properties words = new Properties();
        try (Reader in = Files.newBufferedReader(
                Path.of("src/main/resources/org/lcm4j/menu/MenuWords_" + tag + ".properties"))) {
            words.load(in);
        }
        List<Integer> missing = new ArrayList<>();
        words.values()
                .forEach(word -> Canvas.on(new Framebuffer(128, 8))
                        .onMissing(missing::add)
                        .text(0, 0, word.toString()));

        assertThat(words.keySet())
                .containsExactlyInAnyOrder(
                        "on", "off", "yes", "no", "ok", "delete", "cancel", "back", "exit", "failed", "menu");
        assertThat(missing).isEmpty();
        assertThat(Settings.defaults().with("language", tag + "_XX.UTF-8").get("language"))
                .isPresent();
    }

    @Test
    void anApplicationsWordsComeFirstAndASettingNeedsALanguageThatHasSome() throws IOException {
        try (Lcd lcd = open(Locale.GERMAN)) {
            heater(LcdMenu.on(lcd, "", new PropertyResourceBundle(new StringReader("exit = Fertig"))));
            click("enter");

            assertThat(sim.text()).contains("Fertig", "Aus");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().with("language", "german"))
                .withMessageContaining("de, en");
    }

    @Test
    void whatIsSetComesBackAfterARestart() throws IOException {
        Path file = folder.resolve("state/menu.json");
        try (Lcd lcd = open(Locale.GERMAN)) {
            heater(LcdMenu.on(lcd, "")).keepIn(file);
            click("enter enter up enter down enter down enter enter down enter");
        }
        set.clear();

        try (Lcd lcd = open(Locale.ENGLISH)) {
            heater(LcdMenu.on(lcd, "").keepIn(file));
        }

        assertThat(set).isEqualTo(Map.of("goal", 22.0, "fan", true, "mode", "Cool"));
        assertThat(file)
                .content()
                .isEqualToIgnoringWhitespace(
                        "{\"version\": 1, \"values\": {\"Goal\": \"22.0\", \"Fan\": \"true\", \"More/Mode\": \"Cool\"}}");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aValueThatNoLongerFitsIsReportedAndOneOfAnotherItemStays() throws IOException {
        Path file = Files.writeString(
                folder.resolve("menu.json"), "\ufeff{\"version\": 1, \"values\": {\"Goal\": 99, \"Gone\": \"x\"}}\r\n");
        try (Lcd lcd = open(Locale.ENGLISH)) {
            heater(LcdMenu.on(lcd, "")).keepIn(file);
            click("enter down enter");
        }

        assertThat(set).isEqualTo(Map.of("fan", true));
        assertThat(warnings).singleElement().asString().contains("Goal");
        assertThat(file).content().contains("Gone", "99", "Fan");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"version\": 1, \"val",
                "[]",
                "{\"version\": 2, \"values\": {}}",
                "{\"version\": 1, \"values\": {\"Fan\": []}}"
            })
    void aFileThatCannotBeReadIsNeverOverwritten(String content) throws IOException {
        Path early = Files.writeString(folder.resolve("early.json"), content);
        Path late = folder.resolve("late.json");
        try (Lcd lcd = open(Locale.ENGLISH)) {
            LcdMenu menu = heater(LcdMenu.on(lcd, ""));
            assertThatIOException().isThrownBy(() -> menu.keepIn(early)).withMessageContaining("early.json");
            click("enter down enter");

            menu.keepIn(late);
            Files.writeString(late, content);
            assertThatThrownBy(() -> click("enter")).hasMessageContaining("late.json");
        }

        assertThat(early).hasContent(content);
        assertThat(late).hasContent(content);
    }
}
