package org.lcm4j.cli.setup.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.Settings;
import org.lcm4j.cli.setup.dialog.Operator;

class I2cSearchTest {
    private final Set<Integer> asked = new TreeSet<>();

    private I2cSearch withDevicesOnBus0(String addresses) {
        List<Integer> present =
                Stream.of(addresses.split(" ", -1)).map(Integer::decode).toList();
        return new I2cSearch(List.of(0, 1), target -> {
            asked.add(target.address());
            return target.bus() == 0 && present.contains(target.address());
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x27      | probably the PCF8574 backpack (--backpack pcf8574)
            0x3F      | probably the PCF8574 backpack
            0x3F      | (--module st7567s-i2c)
            0x39      | possibly the PCF8574 backpack
            0x3E      | or the ST7032 LCD (--module aqm0802 or aqm1602)
            0x20      | probably the Adafruit MCP23008 backpack (--backpack mcp23008), or the Adafruit MCP23017
            0x3E      | probably the Grove
            0x3E 0x62 | almost certainly the Grove
            0x3E 0x60 | (--module grove-16x2)
            """)
    void whatAnswersIsNamedWithHowSureThatIs(String addresses, String guess) {
        assertThat(withDevicesOnBus0(addresses).run().values())
                .singleElement()
                .asString()
                .contains("/dev/i2c-0", guess);
    }

    @Test
    void noAddressIsTriedThatNoDisplayHasOrThatAnEepromMayHave() {
        assertThat(withDevicesOnBus0("0x3E 0x30 0x54 0x68").run()).hasSize(1);
        assertThat(asked)
                .allMatch(address -> address >> 3 == 4 || address >> 3 == 7 || address == 0x60 || address == 0x62);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x27      | 0:0x27 | hd44780-16x2 | ok I2C
            0x3F      | 1:0x27 | hd44780-16x2 | --i2c 0:0x3F
            0x20      | 0:0x20 | hd44780-16x2 | warning I2C
            0x3E 0x62 | 0:0x3E | hd44780-16x2 | PROBLEM I2C
            0x3E 0x62 | 0:0x3E | grove-16x2   | ok I2C
            0x3E      | 0:0x3E | grove-16x2   | ok I2C
            0x3E      | 0:0x3E | aqm0802      | ok I2C
            0x3E 0x62 | 0:0x3E | aqm0802      | warning I2C
            0x3F      | 0:0x3F | hd44780-16x2 | ok I2C
            0x3F      | 0:0x3F | st7567       | ok I2C
            0x3C      | 0:0x3C | st7567s-i2c  | ok I2C
            """)
    void theSettingsAreHeldAgainstWhatAnswers(String addresses, String named, String module, String finding) {
        Settings settings = Settings.defaults().with("module", module).with("i2c", named);

        assertThat(Operator.onOneLine(withDevicesOnBus0(addresses).of(settings)))
                .contains(finding);
    }
}
