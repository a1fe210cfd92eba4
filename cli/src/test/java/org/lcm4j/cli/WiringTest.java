package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
            amg12864r2 --pins a0=10                   | Warning: D7 and A0 both need BCM 10
            amg12864r2 --pins reset=25                | BCM 25 pulls down
            cgg128064cf02                             | 16 SI SPI0 MOSI 10 19
            cgg128064cf02                             | 20 mA at most: 100 Ω
            cgg128064cf02 --pins scl=22,si=23         | 20 /CS1 GPIO (cs) 6 31
            64128k-rgb --bus 8080                     | 6 D0 GPIO (d0) 20 38
            64128k-rgb --bus 8080                     | 27 C86 ground (8080) 6
            64128k-rgb                                | dtoverlay=pwm-2chan,pin=12,func=4,pin2=13,func2=4
            ge-o12864a1                               | 13 CAP3P C1 to CAP1N
            ge-o12864a1                               | dtparam=spi=on
            ge-o12864a1 --bus 8080 --pins rd=none     | 25 /RD 3.3 V (unused) 1
            agm2004a-802                              | 5 RW ground (write only) 6
            agm2004a-802                              | 11 DB4 GPIO (d4) 24 18
            agm2004a-802                              | Warning: this is a 5 V module
            agm2004a-802 --pins rw=17 --level-shifter | two-way level shifter
            agm2004a-802 --bus i2c                    | SDA I2C1 SDA 2 3
            agm2004a-802 --bus i2c                    | dtparam=i2c_arm=on
            dogm128                                   | go by the names on its board
            """)
    void tellsHowToConnect(String options, String expected) {
        assertThat(wiring("--module " + options)).contains(expected);
    }

    @Test
    void accountsForEveryPinOfEveryModuleWithNoClash() {
        for (LcdModule module : Modules.all()) {
            for (BusKind bus : module.buses()) {
                assertThat(wiring("--module " + module + " --bus " + bus))
                        .doesNotContain("see the datasheet", "both need", "pulls down");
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
}
