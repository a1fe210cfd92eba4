package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;

class WiringTest {
    private static String wiring(String options) {
        return Cli.with(options.split(" "))
                .run("wiring")
                .succeeded()
                .replaceAll("\n  (?=[^ ])", " ")
                .replaceAll(" +", " ");
    }

    // Pin numbers and straps are the datasheets'; header pins are a Raspberry Pi's.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            amg12864r2                                | 20 D7 SPI0 MOSI 10 19
            amg12864r2                                | 21 D6 SPI0 SCLK 11 23
            amg12864r2                                | 3 P/S ground (serial) 6
            amg12864r2                                | 1 IRS 3.3 V (internal divider) 1
            amg12864r2                                | 11 CAP4P leave open
            amg12864r2 --divider 5.4                  | 1 IRS ground (external divider) 6
            amg12864r2 --bus 6800                     | 4 C86 3.3 V (6800) 1
            amg12864r2 --bus 6800                     | 28 /RD GPIO (e) 19 35
            amg12864r2 --spi 0.1                      | 32 /CS1 SPI0 CE1 7 26
            amg12864r2 --pins a0=12                   | Warning: a0 and the backlight's PWM auto:0 both need BCM 12
            amg12864r2 --pins reset=25                | BCM 25 pulls down
            cgg128064cf02                             | 16 SI SPI0 MOSI 10 19
            cgg128064cf02                             | 20 mA at most: 100 Ω
            cgg128064cf02 --pins scl=22,si=23         | 20 /CS1 GPIO (cs) 6 31
            64128k-rgb --bus 8080                     | 6 D0 GPIO (d0) 20 38
            64128k-rgb --bus 8080                     | 27 C86 ground (8080) 6
            64128k-rgb                                | dtoverlay=pwm-2chan,pin=12,func=4,pin2=13,func2=4
            ge-o12864a1                               | 13 CAP3P C1 to CAP1N
            ge-o12864a1                               | dtparam=spi=on
            ge-o12864a1 --pins a0=7                   | dtoverlay=spi0-1cs
            ge-o12864a1 --buttons up=9                | dtoverlay=spi0-1cs,no_miso
            ge-o12864a1 --bus 8080 --pins rd=none     | 25 /RD 3.3 V (unused) 1
            agm2004a-802                              | 5 RW ground (write only) 6
            agm2004a-802                              | 11 DB4 GPIO (d4) 24 18
            agm2004a-802                              | Warning: this is a 5 V module
            agm2004a-802 --pins rw=17 --level-shifter | two-way level shifter
            agm2004a-802 --bus i2c                    | SDA I2C1 SDA 2 3
            agm2004a-802 --bus i2c                    | dtparam=i2c_arm=on
            erc12864                                  | go by the names on its board
            erc12864                                  | P/S ground (serial) 6
            st7565 --size 128x64 --vop 9 --bus 6800   | C86 3.3 V (6800) 1
            dogm128                                   | 1-20 NC leave open
            dogm132                                   | 4 x C1, ceramic capacitor
            ge-o12864a1                               | 5 x C2, ceramic capacitor
            ge-o12864a1                               | which end is pin 1
            amg12864r2                                | 60 mA at most: 39 Ω, 0.5 W
            amg12864r2                                | 1 x N-channel MOSFET
            64128k-rgb                                | red, to pass 20 mA at most: 180 Ω
            64128k-rgb --backlight-current 60         | blue, to pass 20 mA at most: 120 Ω
            64128k-rgb                                | set backlight-current to 20
            64128k-rgb                                | dtoverlay=pwm-gpio,gpio=18
            amg12864r2 --backlight-pwm auto:3         | dtoverlay=pwm-gpio,gpio=19
            amg12864r2 --backlight-pwm 0:2            | dtoverlay=pwm,pin=18,func=2
            amg12864r2                                | dtparam=audio=off
            amg12864r2 --sensor ds18b20               | dtoverlay=w1-gpio
            amg12864r2 --sensor ds18b20               | DS18B20 DQ 1-Wire 4 7
            amg12864r2 --pins cs=7                    | 32 /CS1 SPI0 CE1 7 26
            amg12864r2 --buttons up=20                | button up GPIO 20 38
            amg12864r2 --encoder 22,23                | encoder B GPIO 23 16
            amg12864r2 --input /dev/input/event3      | /dev/input/event3, which needs the group input
            hd44780 --size 20x4                       | 4 RS GPIO (rs) 16 36
            hd44780 --size 20x4                       | 15 LEDA 5 V (through the resistor) 2
            hd44780-16x2 --pins rs=9,e=8,d4=29        | WiringPi 29 is BCM 21
            hd44780-16x2 --i2c 0:0x3f                 | SDA I2C0 SDA 0 27
            hd44780-16x2 --backpack mcp23008          | MCP23008 backpack should answer at 0x20
            hd44780-16x2 --backpack mcp23017          | switches each colour on and off
            hd44780-40x4                              | 15 E2 GPIO (e2) 6 31
            hd44780-40x4 --bus i2c                    | 15 E2 the backpack's bit 1 (e2)
            grove-16x2                                | a chip on the module dims each colour
            ws0010-16x2                               | 74HCT245
            gfx-hat                                   | A0 GPIO (a0) 6 31
            gfx-hat                                   | dtparam=i2c_arm=on
            """)
    void tellsHowToConnect(String options, String expected) {
        assertThat(wiring("--module " + options)).contains(expected);
    }

    @Test
    void accountsForEveryPinOfEveryModuleWithNoClash() {
        for (LcdModule module : Modules.all()) {
            for (BusKind bus : module.buses()) {
                assertThat(wiring("--module " + module + " --bus " + bus))
                        .doesNotContain("see the datasheet", "both need", "pulls down", "modprobe", "pinctrl");
            }
        }
    }

    @Test
    void saysHowToLightABacklightThatTheSettingsDoNotName() {
        assertThat(wiring("--module ge-o12864a1"))
                .contains("stays dark, and this glass shows nothing", "set backlight-pwm to auto:0,");
        assertThat(wiring("--module 64128k-rgb")).contains("set backlight-pwm to auto:0,auto:1,auto:2");
        assertThat(wiring("--module ge-o12864a1 --backlight-pwm auto:0")).doesNotContain("stays dark");
        assertThat(wiring("--module agm2004a-802 --bus i2c")).doesNotContain("stays dark");
    }

    @Test
    void theCatalogueFitsEightyColumns() {
        assertThat(Cli.with().run("modules").succeeded().lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void listsTheDatasheetModulesAheadOfTheOthers() {
        assertThat(Cli.with().run("modules").succeeded())
                .containsSubsequence(
                        "amg12864r2",
                        "cgg128064cf02",
                        "64128k-rgb",
                        "ge-o12864a1",
                        "agm2004a-802",
                        "Not from a datasheet",
                        "dogm128");
    }

    @Test
    void aModuleBelowThreeVoltsIsNeverJoinedToTheHeadersSupply() {
        assertThat(wiring("--module amg12864r2 --booster 5 --supply 2.7"))
                .contains(
                        "19 VDD the 2.7 V regulator",
                        "VOUT reaches 13.5 V",
                        "5 x C1",
                        "level shifter from 3.3 V to 2.7 V")
                .doesNotContainPattern("3\\.3 V( \\(.*\\))? 1\\n");
        assertThat(wiring("--module ge-o12864a1 --booster 5 --supply 2.7")).contains("a booster of 4 at most");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--pins=a0=10", "--pins=reset=8", "--buttons=up=11", "--encoder=16,17"})
    void aPinThatIsNeededTwiceGetsNoTable(String option) {
        assertThat(Cli.with("--module", "amg12864r2", option).run("wiring").refused())
                .containsAnyOf("both need", "used twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ws0010-20x4", "grove-16x2", "gfx-hat", "hd44780-16x2 --backpack mcp23017"})
    void aLightThatIsNotOnTheBoardsPinsGetsNoTransistorOrPwm(String module) {
        assertThat(wiring("--module " + module)).doesNotContain("MOSFET", "pwm", "stays dark");
    }

    @Test
    void twoDisplaysShareOneOverlayOfEachKind(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("config.toml"), """
        module = "amg12864r2"
        [display.left]
        spi = "1.1"
        backlight-pwm = "auto:0"
        [display.right]
        spi = "1.0"
        backlight-pwm = "auto:1"
        """);

        assertThat(wiring("--config " + file + " --display right"))
                .contains("SPI1 CE0", "dtoverlay=spi1-2cs", "pwm-2chan,pin=12,func=4,pin2=13,func2=4")
                .doesNotContain("spi1-1cs", "dtoverlay=pwm,");
    }
}
