package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.mock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.sim.Simulator;

/** The CGG128064CF02's LED may take 20 mA at 25 °C and 3.8 mA at 70 °C; its glass wants 8.3 V, and 7.7 V at 70 °C. */
@Timeout(120)
class SafeDefaultsTest {
    @TempDir
    Path folder;

    private final Simulator cgg =
            Simulator.of(Modules.CGG128064CF02, Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.of(0, 0)));

    private Cli cggWithSensor() throws IOException {
        return Cli.wiredTo(
                cgg, "--backlight-pwm", "0:0", "--sensor", "" + Files.writeString(folder.resolve("temp"), "25000\n"));
    }

    @Test
    void statusSaysWhatLimitsTheLightAndHowToGetMore() {
        Cli cli = Cli.wiredTo(cgg, "--backlight-pwm", "0:0");

        cli.run("text", "Hi").succeeded();

        assertThat(cgg.backlightPeak().value()).isCloseTo(3.8, within(0.001));
        assertThat(cli.run("status").succeeded()).contains("3.8 mA", "70 °C", "sensor", "ambient");
        cli.run("--ambient", "25", "text", "Hi").succeeded();
        assertThat(cgg.backlightCurrent().value()).isCloseTo(20, within(0.01));
    }

    @Test
    void aShortCommandWithASensorNeitherFlashesNorLeavesTheLightHigh() throws IOException {
        Cli cli = cggWithSensor();

        cli.run("backlight", "100").succeeded();
        cli.run("text", "Hi").succeeded();

        assertThat(cgg.backlightPeak().value()).isCloseTo(3.8, within(0.001));
        assertThat(cli.run("status").succeeded()).contains("level 100", "serve");
    }

    @Test
    void aServerGivesTheFullLightUntilItStops() throws IOException {
        try (Cli.Running server = cggWithSensor().start("serve")) {
            server.awaitLine();
            assertThat(cgg.backlightCurrent().value()).isCloseTo(20, within(0.001));
        }
        assertThat(cgg.backlightCurrent().value()).isCloseTo(3.8, within(0.001));
    }

    @Test
    void aSwitchGetsAResistorForTheHotLimit() {
        // 2 V across it at 3.8 mA is 526 Ω.
        assertThat(Cli.with("--module", "cgg128064cf02", "--pins", "backlight=12")
                        .run("wiring")
                        .succeeded())
                .contains("3.8 mA at most: 560 Ω");
    }

    @Test
    void negativeGlassWithNoBacklightGetsOneHint() {
        Cli cli = Cli.wiredTo(Simulator.of(Modules.GE_O12864A1));

        List<String> errors = new ArrayList<>();
        for (String command : List.of("text Hi", "text Hi", "clear")) {
            Cli.Running running = cli.start((Object[]) command.split(" "));
            assertThat(running.result().status()).isZero();
            errors.addAll(running.errorsSoFar().lines().toList());
        }

        assertThat(errors).singleElement().asString().contains("backlight-pwm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12", "9.2", "7.4", "+0.8"})
    void aVoltageFarFromTheDatasheetIsNeitherDrivenNorSaved(String volts) {
        Path file = folder.resolve("config.toml");

        assertThat(Cli.wiredTo(cgg)
                        .run("--config", file, "contrast", volts, "--save")
                        .refused())
                .contains("10 %", "7.53 V to 9.07 V");
        assertThat(file).doesNotExist();
        assertThat(cgg.v0Peak().value()).isZero();
    }

    @Test
    void aStoredTrimBeyondThatIsHeldAndDoctorSaysSo() throws IOException {
        Path file = Files.writeString(folder.resolve("config.toml"), "module = 'cgg128064cf02'\ntrim = 3.7\n");
        Cli cli = Cli.wiredTo(cgg, "--config", "" + file, "--backlight-pwm", "0:0");

        assertThat(cli.run("text", "Hi").err())
                .contains("line 2, trim", "held at 0.77 V")
                .hasLineCount(1);
        assertThat(cgg.v0Peak().value()).isBetween(9.0, 8.3 * 1.1);
        assertThat(Cli.with("--sim", "--config", "" + file).run("doctor").out()).containsPattern("warning +Settings");
        assertThat(cli.run("contrast", "--save").status()).isZero();
        cli.run("text", "Hi").succeeded();
    }

    // The release cbe1a94 saved trims for up to 13.1 V on these.
    @ParameterizedTest
    @CsvSource({"dogm128, 2.9", "nhd-c12832a1z, 6.73", "erc12864, 2.73", "jlx12864, 6.73"})
    void aTrimThatWasSavedAtTheEndOfTheReachStillOpens(String module, String trim) throws IOException {
        Path file =
                Files.writeString(folder.resolve("config.toml"), "module = '" + module + "'\ntrim = " + trim + "\n");

        var result = Cli.with("--sim", "--config", "" + file).run("clear");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).contains("line 2, trim", "out of the regulator's reach, so it is held at");
    }

    @ParameterizedTest
    @CsvSource({"'', 0.6, 8.0", "--display=door, 0, 9.45", "--display=twin, 0, 8.0", "--module=ge-o12864a1, 0, 9.45"})
    void whatBelongsToOneGlassIsNotInherited(String choice, double trim, double curve) throws IOException {
        Path file = Files.writeString(folder.resolve("config.toml"), """
        module = "amg12864r2"
        trim = 0.6
        vop = 8.0
        [display.door]
        module = "ge-o12864a1"
        [display.twin]
        spi = "0.1"
        """);
        Settings settings = Settings.fromArguments(List.of(("--sim --config=" + file + " " + choice).split(" ")));

        try (Lcd lcd = Lcm.of(settings).open()) {
            assertThat(lcd.status().trim().value()).isEqualTo(trim);
            assertThat(lcd.status().driveVoltage().value()).isCloseTo(curve + trim, within(0.05));
        }
    }

    @Test
    void aProgramIsRefusedTheBackpackOfAServer() {
        Simulator module = Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
        try (Cli.Running server = Cli.wiredTo(module).start("serve")) {
            server.awaitLine();

            assertThatExceptionOfType(HardwareException.class)
                    .isThrownBy(Lcm.character(Modules.AGM2004A_802).i2c()::open)
                    .withMessageContainingAll("lcmctl serve", "this process", "Lcm.connect");
        }
    }

    @Test
    void commandsAndServersAreRefusedTheBackpackOfAProgram() {
        Simulator module = Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
        Cli cli = Cli.wiredTo(module);
        LinuxBoard board = mock(LinuxBoard.class, delegatesTo(module));

        try (Lcd lcd = Lcm.character(Modules.AGM2004A_802).on(board).i2c().open()) {
            lcd.text("program");
            for (String command : List.of("clear", "serve")) {
                assertThat(cli.run(command)).satisfies(refused -> {
                    assertThat(refused.status()).isOne();
                    assertThat(refused.err()).contains("a program (this process)");
                });
            }
            assertThat(module.text()).startsWith("program");
        }
        cli.run("text", "command").succeeded();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "agm2004a-802 | text;--row;1;Balance due 12345678.90 | Balance due 1234567…",
                "agm2004a-802 | 'text;--row;1;Balance due 12345678     ' | Balance due 12345678",
                "agm2004a-802 | text;--row;1;--wrap;Balance due 12345678.90 | Balance due…",
                "agm2004a-802 | text;--row;1;one;two | one…",
                "agm2004a-802 | bar;50;--label;Tank number 12 | Tank num…",
                "agm2004a-802 | text;--row;1;БГДЖЗИЙЛ 1234567890.12 | БГДЖЗИЙЛ 1234567890>",
                "amg12864r2 | text;--row;1;Balance due 12345678.90 | Balance due 12345678…",
                "amg12864r2 | text;--row;1;--font;small;Balance due 12345678.90 | Balance due 12345678…",
                "amg12864r2 | bar;50;--label;Tank number 12 | Tank num…"
            })
    void theGlassShowsThatTextWasCut(String id, String words, String shown) {
        Simulator module = Simulator.of(Modules.named(id));

        assertThat(Cli.wiredTo(module).run((Object[]) words.split(";")).status())
                .isZero();
        assertThat(module.rows().get(0).strip()).startsWith(shown);
    }

    @Test
    void keysPrintsOnlyThoseThatNoMenuTakes() {
        Cli.reboot();
        Cli cli = Cli.with("--sim", "--module", "agm2004a-802");
        try (Cli.Running server = cli.start("serve")) {
            server.awaitLine();
            try (Cli.Running keys = cli.start("keys")) {
                keys.await(() -> cli.run("press", "up").status() == 0
                        && keys.outputSoFar().contains("up"));
                Cli.Running menu = cli.start("menu", "Tea", "Coffee");
                menu.await(() -> cli.run("screenshot", "-").out().contains("Coffee"));

                cli.run("press", "down").succeeded();
                cli.run("press", "enter").succeeded();

                assertThat(menu.result().succeeded()).isEqualTo("Coffee\n");
                keys.await(() -> cli.run("press", "left").status() == 0
                        && keys.outputSoFar().contains("left"));
                assertThat(keys.outputSoFar()).doesNotContain("down", "enter");
            }
        }
    }
}
