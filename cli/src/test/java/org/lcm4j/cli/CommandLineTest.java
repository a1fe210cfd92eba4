package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.io.NativeText;
import org.lcm4j.cli.setup.dialog.Operator;
import org.lcm4j.sim.Simulator;

class CommandLineTest {
    private final Cli cells = Cli.with("--sim", "--module", "agm2004a-802");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--sim --module agm2004a-802 --align right text hi",
                "text hi --align right --module=agm2004a-802 --sim",
                "--align=right text --module AGM2004A-802 hi --backend sim",
                "--backend linux --module ge-o12864a1 --sim text --align left hi --align right --module agm2004a-802"
            })
    void takesOptionsAnywhereAndTheLastOneWins(String line) {
        assertThat(Cli.with().run((Object[]) line.split(" ")).succeeded()).contains("│                  hi│");
    }

    @Test
    void showsTextThatResemblesCommandsOptionsOrArgumentFiles() {
        assertThat(cells.run("text", "clear", "-5 °C", "@pom.xml", "--", "--help")
                        .succeeded())
                .contains("│clear ", "│-5 °C ", "│@pom.xml ", "│--help ");
        assertThat(cells.run("text", "--- menu ---", "${HOME}", "\"quoted\"", "-12")
                        .succeeded())
                .contains("│--- menu --- ", "│${HOME} ", "│\"quoted\" ", "│-12 ");
    }

    @ParameterizedTest
    @CsvSource({"5, 5000", "5m, 300000", "500ms, 500", "1.5 h, 5400000", "2min, 120000", "3S, 3000"})
    void readsATimeWithItsUnit(String typed, long millis) {
        assertThat(OptionValues.seconds("--for", typed, 0)).hasMillis(millis);
    }

    @ParameterizedTest
    @CsvSource({
        "text --valign center a, text --valign middle a",
        "text --align middle a, text --align center a",
        "--rotate -90 text a, --rotate 270 text a",
        "--inverse=no text a, text a",
        "text —John, text -- —John",
        "help, --help",
        "help bar, bar --help"
    })
    void takesWhatPeopleTypeForWhatItMeans(String typed, String meant) {
        Cli cli = Cli.with("--sim");

        assertThat(cli.run((Object[]) typed.split(" ")).succeeded())
                .isEqualTo(cli.run((Object[]) meant.split(" ")).succeeded());
    }

    @Test
    void aProgramMergesOptionsAsLcmctlDoes() throws IOException {
        assertThat(Settings.fromArguments(List.of("--buttons", "up=20", "--buttons", "down=21"))
                        .get("buttons"))
                .contains("up=20,down=21");
    }

    @Test
    void aLevelOnJavasScaleIsWarnedOf() {
        assertThat(Cli.with("--sim").run("backlight", "0.8").err()).contains("did you mean 80?");
        Cli.with("--sim").run("backlight", "0.8%").succeeded();
        Cli.with("--sim").run("backlight", "1").succeeded();
    }

    @ParameterizedTest
    @CsvSource({"Привет, windows-1251", "4°C, IBM850", "Hi, UTF-16LE"})
    void anUnmarkedEncodingIsNeverGuessed(String text, String encoding) throws IOException {
        byte[] bytes = text.getBytes(encoding);
        for (String command : List.of("text -", "text --follow", "play -")) {
            Cli.Result guessed = cells.reading(new ByteArrayInputStream(bytes)).run((Object[]) command.split(" "));
            assertThat(guessed.status()).as(command).isEqualTo(2);
            assertThat(guessed.err()).contains("--encoding");
            assertThat(cells.reading(new ByteArrayInputStream(bytes))
                            .run((Object[]) (command + " --encoding " + encoding).split(" "))
                            .succeeded())
                    .contains("│" + text + " ");
        }
    }

    @Test
    void inputThatMovesACursorGetsOneWarningWithARecipe() {
        assertThat(cells.reading("\033[H\033[2J12:00:01\033[1;8H2\n\033[1;8H3")
                        .run("text", "--follow")
                        .err())
                .contains("moves a cursor", "printf '\\f'")
                .hasLineCount(1);
        cells.reading("\033[1;31mred\033[0m\033[K\n").run("text", "--follow").succeeded();
    }

    @Test
    void doesNotTakeAnOptionsValueForTheCommand() {
        assertThat(cells.run("--file", "status", "text").refused()).contains("cannot read status: no such file");
    }

    @Test
    void anOptionWinsOverTheSettingsFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("lcd.toml"), "backend = 'sim'\nmodule = 'hd44780-8x2'\nambient = 40\n");
        assertThat(Cli.with("--config", file.toString())
                        .run("status", "--ambient", "-20")
                        .succeeded())
                .contains("hd44780-8x2", "-20 °C (fixed)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --sim                                                 | name a command
            --sim txet hi                                         | did you mean text?
            --sim text --fnot large                               | did you mean --font?
            --sim text --font                                     | --font
            --sim clear now                                       | 'now' is one word too many
            --sim qr                                              | qr needs its TEXT
            --sim --json clear                                    | no option '--json'
            text hi                                               | no module is set
            --module amg12864 text hi                             | did you mean amg12864r2?
            --module cgg128064cf02 --bus 8080 wiring              | no 8080 bus
            --module amg12864r2 --pins a0=5 wiring                | used twice
            --module amg12864r2 --snapshot a.png clear            | needs the simulator
            --sim --snapshot a.jpg clear                          | must end in .png, .pbm or .txt
            --sim --snapshot no/such/a.png clear                  | there is no folder
            --sim --config no-such.toml clear                     | no such file
            --sim pattern plaid                                   | border, checker
            --sim text --align top hi                             | left, center, right
            --sim text —row 2 a                                   | type --row
            --sim –row=2 text a                                   | type --row
            --sim text -row 2 a                                   | type --row
            --sim text --for 5y a                                 | 500ms, 5m or 2h
            --sim text --for 25h a                                | 86400
            --sim text --encoding klingon                         | no encoding 'klingon'
            --sim text --file a.txt hi                            | leave one out
            --sim text --font huge hi                             | small, large, digits
            --sim --module agm2004a-802 text --font large hi      | needs a graphic module
            --sim --module agm2004a-802 qr hi                     | needs a graphic module
            --sim --module agm2004a-802 contrast 4.4              | potentiometer
            --sim backlight 101                                   | 0 to 100
            --sim backlight red                                   | has no colours
            --sim --module 64128k-rgb backlight mauve             | not a colour
            --sim backlight 50 --fade soon                        | --fade must be a number
            --sim play - --fps 0                                  | --fps must be
            --sim play - --loop                                   | regular file
            """)
    void refusesWrongInputInOneLine(String line, String message) {
        assertThat(Cli.with().run((Object[]) line.split(" ")).refused()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"image", "play"})
    void doesNotWaitForAPictureToBeTyped(String command) {
        Operator typist = Operator.saying(Simulator.of(Modules.AMG12864R2)).typing();

        assertThat(typist.run("--sim", command, "-").refused()).contains("pipe a picture in");
    }

    @Test
    void keepsControlCharactersOutOfTheTerminal() {
        assertThat(Cli.with().run("\033[2Jtext").refused())
                .doesNotContain("\033")
                .contains("\\u001b");
    }

    @Test
    void showsAStackTraceOnlyWhenAsked() {
        assertThat(cells.run("qr", "hi", "--verbose").err()).contains("\tat org.lcm4j.cli");
    }

    @Test
    void aHardwareFaultIsStatusOne() {
        Simulator module = Simulator.of(Modules.AMG12864R2);
        module.faults().failTransfers(Integer.MAX_VALUE);
        Cli.Result result = Cli.wiredTo(module).run("text", "hi");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("lcmctl: ").hasLineCount(1);
        assertThat(module.openHandles()).isZero();
    }

    @Test
    void restoresArgumentsThatTheLocaleCouldNotSpell() throws IOException {
        byte[] raw = "java\0-jar\0x.jar\0text\0Gr\303\274n\0\0caf\351\0".getBytes(StandardCharsets.ISO_8859_1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NativeText.restore(List.of("text", "Gr\ufffd\ufffdn", "", "caf\ufffd"), raw))
                .withMessageContaining("'caf\ufffd' is not valid UTF-8");
        assertThat(NativeText.restore(List.of("text", "Gr\ufffd\ufffdn", ""), Arrays.copyOf(raw, raw.length - 5)))
                .containsExactly("text", "Grün", "");
    }
}
