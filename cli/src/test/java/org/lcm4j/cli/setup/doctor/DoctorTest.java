package org.lcm4j.cli.setup.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.cli.Cli;
import org.lcm4j.cli.setup.dialog.Operator;
import org.lcm4j.sim.Simulator;

class DoctorTest {
    @TempDir
    Path folder;

    @BeforeEach
    void boot() {
        Cli.reboot();
    }

    @ParameterizedTest
    @ValueSource(strings = {"spi", "8080", "6800", "4bit", "i2c"})
    void theSimulatorIsInOrder(String bus) {
        assertThat(Cli.with("--sim", "--bus", bus).reading("yes").run("doctor").succeeded())
                .contains("┌")
                .endsWith("No problem found.\n");
    }

    @ParameterizedTest
    @CsvSource({"21500,0,reads 21.5 °C", "85000,1,VDD wire", "75000,1,to 70 °C", "warm,1,does not hold a temperature"})
    void theSensorIsReadAndTheChecksGoOn(String content, int status, String finding) throws IOException {
        Path sensor = Files.writeString(folder.resolve("temp"), content);

        Cli.Result result = Cli.with("--sim", "--sensor", sensor.toString()).run("doctor");

        assertThat(result.status()).isEqualTo(status);
        assertThat(Operator.onOneLine(result.out())).contains(finding, "Module:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --pins a0=10                           | 1 | PROBLEM Pins: a0 and SPI MOSI both need BCM 10
            --pins reset=12 --backlight-pwm auto:0 | 1 | PROBLEM Pins: reset and the backlight's PWM auto:0 both need BCM 12
            --pins reset=12                        | 0 | note Pins: reset and the backlight's PWM auto:0 both need BCM 12
            --encoder 11,22                        | 1 | PROBLEM Pins: encoder A and SPI SCLK both need BCM 11
            --pins a0=29                           | 0 | warning Pins: not on a Raspberry Pi's header: a0=29 (WiringPi 29 is BCM 21
            """)
    void aPinThatSpiOrPwmNeedsTooIsFound(String options, int status, String finding) {
        Cli.Result result = Cli.with(options.split(" ")).run("--sim", "doctor");

        assertThat(result.status()).isEqualTo(status);
        assertThat(Operator.onOneLine(result.out())).contains(finding, status == 0 ? "write-only" : "not tested");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --bus spi              | set backlight-pwm to auto:0
            --backlight-pwm auto:0 | check the LED's circuit
            """)
    void darkNegativeGlassGetsTheRemedyThatItsSettingsCallFor(String options, String remedy) {
        String out = Cli.with(options.split(" "))
                .reading("nothing\nno\n")
                .run("--sim", "--module", "ge-o12864a1", "doctor")
                .out();

        assertThat(Operator.onOneLine(out)).containsSubsequence("PROBLEM Glass", "without its backlight", remedy);
    }

    @Test
    void withNoModuleTheComputerIsStillChecked() {
        assertThat(Cli.with().run("doctor").out())
                .contains("no module is set", "Board:", "GPIO:", "SPI:", "I2C:", "PWM:");
    }

    @Test
    void aMistakeInTheFileIsOneFindingAmongTheOthers() throws IOException {
        Path file = Files.writeString(folder.resolve("config.toml"), "modul = 'amg12864r2'");

        Cli.Result result = Cli.with("--config", file.toString()).run("doctor");

        assertThat(result.status()).isEqualTo(2);
        assertThat(Operator.onOneLine(result.out())).contains("PROBLEM Settings", "line 1", "GPIO:");
    }

    @Test
    void aServersModuleIsLeftAlone() {
        Simulator panel = Simulator.of(Modules.AGM2004A_802);
        Cli cli = Cli.wiredTo(panel, "--socket", folder.resolve("socket").toString());
        try (Cli.Running server = cli.start("serve")) {
            server.awaitLine();
            cli.run("text", "In service").succeeded();

            assertThat(Operator.onOneLine(cli.run("doctor").out()))
                    .contains("ok Server: one is running", "the server has it");
            assertThat(cli.reading("\n\nnone\ny\n")
                            .run("setup", "--config", folder.resolve("new.toml"))
                            .err())
                    .contains("a server has the display");
            assertThat(panel.text()).startsWith("In service");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grove-16x2",
                "ws0010-16x2",
                "hd44780-40x4",
                "hd44780-40x4 --bus i2c",
                "gfx-hat",
                "jlx12864",
                "mini12864",
                "st7567s-i2c",
                "st7567 --i2c 0x3f",
                "aqm0802",
                "st7032 --size 16x2",
                "hd44780-16x2 --rom 0b",
                "hd44780-16x2 --backpack mjkdz",
                "hd44780-16x2 --backpack mcp23008",
                "hd44780-16x2 --backpack mcp23017",
                "amg12864r2 --pins cs=7"
            })
    void everyRelativeAndBackpackIsInOrder(String module) {
        assertThat(Cli.with(("--sim --module " + module).split(" "))
                        .reading("yes")
                        .run("doctor")
                        .succeeded())
                .endsWith("No problem found.\n");
    }

    @Test
    void aBackpackAtTheGrovesAddressIsQuestioned() {
        String out = Cli.with("--sim", "--module", "hd44780-16x2", "--i2c", "0x3e")
                .run("doctor")
                .succeeded();

        assertThat(Operator.onOneLine(out))
                .contains("warning I2C", "--module grove-16x2")
                .doesNotContain("No problem found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grove-16x2", "ws0010-16x2"})
    void aModuleWithNoPotentiometerIsNotSentLookingForOne(String module) {
        for (String sight : List.of("nothing", "faint")) {
            assertThat(Cli.with("--sim", "--module", module)
                            .reading(sight)
                            .run("doctor")
                            .out())
                    .contains("PROBLEM  Glass")
                    .doesNotContain("potentiometer");
        }
    }

    @Test
    void aSensorThatBlocksIsAProblem() throws Exception {
        Path pipe = folder.resolve("temp");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();

        Finding finding =
                SensorCheck.of(Settings.defaults().with("sensor", pipe.toString()), Optional.empty(), Duration.ZERO);
        // Opening a pipe both ways never blocks, and lets the reader go.
        new RandomAccessFile(pipe.toFile(), "rw").close();

        assertThat(finding.isProblem()).isTrue();
        assertThat(finding.text()).contains(pipe.toString());
    }

    @Test
    void anOptionWithNoEffectIsAWarning() {
        String out =
                Cli.with("--sim", "--bus", "8080", "--spi", "0.1").run("doctor").out();

        assertThat(Operator.onOneLine(out))
                .contains("warning Settings", "no effect")
                .doesNotContain("No problem found");
    }
}
