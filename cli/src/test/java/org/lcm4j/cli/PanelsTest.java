package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.Lcd;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.cli.serve.Served;
import org.lcm4j.cli.setup.dialog.Operator;
import org.lcm4j.sim.Simulator;

/** Panels that are described by their registers, and those with I2C built in, as a user meets them. */
class PanelsTest {
    private Path folder;
    private Path file;

    @BeforeEach
    void boot(@TempDir Path temporary) {
        Cli.reboot();
        folder = temporary;
        file = folder.resolve("config.toml");
    }

    private static Settings settings(String pairs) {
        Settings settings = Settings.defaults();
        for (String pair : pairs.split(" ", -1)) {
            settings = settings.with(pair.split("=", -1)[0], pair.split("=", -1)[1]);
        }
        return settings;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st7565 --size 128x64 --ratio 5 --volume 0x18 | 5 | 24
            amg12864r2 --ratio 4 --volume 63             | 4 | 63
            dogm128 --volume 0                           | 7 | 0
            st7567 --i2c 0x3f --ratio 3 --volume 50      | 3 | 50
            st7567s-i2c                                  | 4 | 40
            """)
    void ratioAndVolumeReachTheChip(String module, int ratio, int volume) {
        Simulator panel = Simulator.of(Modules.named(module.contains("i2c") ? "st7567s-i2c" : "amg12864r2"));

        Operator.saying(panel)
                .run((Object[]) ("text Hi --module " + module).split(" ", -1))
                .succeeded();

        assertThat(panel.registers()).containsEntry("ratio", ratio).containsEntry("volume", volume);
        assertThat(panel.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amg12864r2 --ratio 4                          | no volume of its own; give both, or vop
            st7565 --size 128x64 --volume 4               | no ratio of its own; give both, or vop
            dogm128 --volume 20 --vop 9                   | keep either vop, or ratio and volume
            dogm128 --ratio 8                             | expected 0 to 7
            dogm128 --ratio 5.0                           | a gain of 5.0
            dogm128 --volume 160                          | expected 0 to 63
            dogm128 --volume 63                           | ratio 7 and volume 63 give 13.96 V at -20 °C
            dogm128 --divider 5 --ratio 3 --volume 9      | give only a volume
            aqm0802 --volume 30                           | is a character module
            aqm0802 --trim 3                              | can take 3 V to 6.53 V
            aqm0802 --i2c 0x27                            | use 0x3E
            aqm0802 --backpack pcf8574                    | has I2C built in
            st7032                                        | needs its size; set size, such as 16x2
            st7032 --size 16x4                            | must be 1 to 2
            st7567                                        | needs its size
            st7567 --i2c 0x27                             | use 0x3C to 0x3F
            uc1701 --size 128x64 --i2c 0x3f               | has no i2c bus
            """)
    void whatCannotWorkIsRefusedWithItsCause(String module, String cause) {
        Cli.Result result =
                Cli.with(("--sim --module " + module).split(" ", -1)).run("text", "Hi");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void registersAndVopReplaceEachOtherInAFileAndGoWithTheirModule() throws IOException {
        Files.writeString(file, "module = 'amg12864r2'\nvop = 9.0\n");
        Settings.read(file).with("ratio", "5").with("volume", "0x18").save(file);
        assertThat(file).content().doesNotContain("vop");

        Settings saved = Settings.read(file);
        assertThat(voltsOf(saved)).isEqualTo("8.77 V");
        assertThat(voltsOf(saved.with("vop", "8"))).isEqualTo("8 V");
        assertThat(voltsOf(saved.with("module", "ge-o12864a1"))).isEqualTo("9.45 V");
    }

    private static String voltsOf(Settings settings) {
        return new Volts(settings.module().vop().at(new Celsius(25)).typical()).toString();
    }

    @Test
    void anAddressAtTheTopOfTheFileLeavesAnotherDisplayOnSpi() throws IOException {
        Files.writeString(file, "module = '1602'\ni2c = '0x27'\n[display.b]\nmodule = 'st7567'\nsize = '128x32'\n");

        assertThat(Settings.read(file).with("display", "b").wiring().bus()).isEqualTo(BusKind.SPI);
    }

    @ParameterizedTest
    @CsvSource({
        "module=st7567 i2c=0x3f ratio=3 volume=50, 21, 8.69",
        "module=st7567 i2c=0x3c size=96x32, 16, 9",
        "module=st7032 size=16x1, 16, 4.5",
        "module=aqm0802 vop=4, 8, 4"
    })
    void aServersClientLearnsTheModule(String pairs, int columns, String volts) {
        Settings settings = settings(pairs + " backend=sim");
        try (Served served = new Served(folder, Simulator.of(settings.module(), settings.wiring()), settings);
                Lcd lcd = served.connect()) {
            assertThat(lcd.columns()).isEqualTo(columns);
            assertThat(new Volts(lcd.module().vop().at(new Celsius(25)).typical()))
                    .hasToString(volts + " V");
            lcd.setTrim(new Volts(0.2));
            assertThat(lcd.status().trim().value()).isEqualTo(0.2);
        }
    }

    /** At 3.3 V a step of the register is 0.066 V. */
    @Test
    void anSt7032sContrastIsSteppedAndSavedAndLeavesItsGlassAlone() throws IOException {
        Files.writeString(file, "module = 'aqm0802'\n");
        Simulator panel = Simulator.of(Modules.named("aqm0802"));
        run(panel, "text Hello");
        run(panel, "contrast +0.1");
        assertThat(run(panel, "contrast +0.1 --save")).startsWith("4.69 V with a trim of +0.2 V");
        assertThat(panel.registers()).containsEntry("contrast", 35);
        assertThat(panel.text()).startsWith("Hello");

        run(panel, "sleep");
        run(panel, "contrast reset");
        assertThat(panel.registers()).containsEntry("contrast", 32).containsEntry("display", 0);

        Cli.reboot();
        run(panel, "text Again");
        assertThat(panel.registers()).containsEntry("contrast", 35);
        assertThat(run(panel, "status")).contains("4.69 V with a trim of +0.2 V");
        assertThat(panel.violations()).isEmpty();
    }

    @Test
    void aTrimIsSavedForABoardThatIsNamedByItsController() throws IOException {
        Files.writeString(file, "module = 'st7567'\ni2c = 0x3f\n");

        run(Simulator.of(Modules.named("st7567s-i2c")), "contrast +0.1 --save");

        assertThat(file).content().contains("trim = 0.1");
    }

    private String run(Simulator panel, String words) {
        return Operator.saying(panel)
                .run((Object[]) (words + " --config " + file).split(" ", -1))
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"aqm1602, 0x3e, contrast, 32", "st7567s-i2c, 0x3f, volume, 37"})
    void setupAsksOnlyForTheAddressAndTheContrast(String id, String address, String register, int value) {
        Simulator panel = Simulator.of(Modules.named(id));

        Operator.saying(panel, id, "", "", "y", "-", "-", "y", "y")
                .run("setup", "--config", file)
                .succeeded();

        assertThat(panel.registers()).containsEntry(register, value);
        assertThat(file).content().contains(id, address, "trim = -0.2");
    }

    @Test
    void doctorSendsAFaintSt7032ToTheContrastCommand() {
        assertThat(Operator.onOneLine(Cli.with("--sim", "--module", "aqm0802")
                        .reading("nothing\nyes\n")
                        .run("doctor")
                        .out()))
                .contains("lcmctl contrast +0.2")
                .doesNotContain("potentiometer", "Grove");
    }

    @ParameterizedTest
    @CsvSource({"aqm0802, 0x3E", "st7567s-i2c, 0x3F"})
    void theWiringIsFourWiresOnThreeVolts(String id, String address) {
        assertThat(Operator.onOneLine(Cli.with("--module", id).run("wiring").succeeded()))
                .contains("VCC 3.3 V", "SDA I2C1 SDA 2 3", "answer at " + address, "dtparam=i2c_arm=on")
                .doesNotContain("MOSFET", "potentiometer", "level shifter", "backpack");
    }
}
