package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.cli.dialog.Operator;
import org.lcm4j.cli.io.NativeText;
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
            --sim text --align middle hi                          | left, center, right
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
        assertThat(NativeText.restore(List.of("text", "Gr\ufffd\ufffdn", "", "caf\ufffd"), raw))
                .containsExactly("text", "Grün", "", "café");
    }
}
