package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** Names and numbers as boards, sellers and tutorials write them. */
class SettingsNamesTest {
    @TempDir
    Path folder;

    private static Settings of(String options) {
        Settings settings = Settings.defaults().with("backend", "sim");
        for (String option : options.split(";", -1)) {
            String[] parts = option.strip().split("=", 2);
            settings = settings.with(parts[0], parts[1]);
        }
        return settings;
    }

    private static List<String> warnings(Settings settings) {
        return settings.values().warnings();
    }

    private Settings file(String line) throws IOException {
        return Settings.read(Files.writeString(folder.resolve("a.toml"), "module = 'agm2004a-802'\n" + line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        spi  | dc=25,rst=24                       | a0=25,reset=24
        spi  | D/C=25,/RES=24,BL=18               | a0=25,reset=24,backlight=18
        spi  | SCK=2,MOSI=3,CS1=4                 | scl=2,si=3,cs=4
        4bit | LCD_RS=7,EN=8,DB4=9,db5=10         | rs=7,e=8,d4=9,d5=10
        spi  | a0=BCM23,reset=GPIO 24             | a0=23,reset=24
        spi  | a0=header16,reset=Pin 18           | a0=23,reset=24
        spi  | a0=BOARD16,reset=J8:18             | a0=23,reset=24
        spi  | a0=wpi4,reset=WiringPi 5           | a0=23,reset=24
        i2c  | rs=P2,e=p0                         | rs=2,e=0
        """)
    void pinsMeanTheSameAsTheirPlainForm(String bus, String typed, String plain) {
        assertThat(of("bus=" + bus + ";pins=" + typed).wiring().pins())
                .isEqualTo(of("bus=" + bus + ";pins=" + plain).wiring().pins());
    }

    @ParameterizedTest
    @ValueSource(strings = {"GPIO23", "PIN_16", "PIN16", "P8_13", "PA6"})
    void aLinesNameStaysAName(String name) {
        assertThat(of("pins=a0=" + name).wiring().pin(Signal.A0)).contains(Pin.named(name));
    }

    @ParameterizedTest
    @CsvSource({
        "1602,hd44780-16x2",
        "1602A,hd44780-16x2",
        "lcd2004,hd44780-20x4",
        "16x2,hd44780-16x2",
        "2x16,hd44780-16x2",
        "LCD 20×4,hd44780-20x4",
        "0802,hd44780-8x2",
        "4004,hd44780-40x4",
        "JHD162A,hd44780-16x2",
        "WEH001602,ws0010-16x2",
        "Grove,grove-16x2",
        "Pimoroni GFX HAT,gfx-hat",
        "ST7565R,st7565",
        "SPLC780D,hd44780"
    })
    void findsAModuleByItsUsualName(String name, String id) {
        assertThat(of("module=" + name).get("module")).contains(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        i2c=0x3f                                 | pcf8574  | 0x3f
        backpack=MJKDZ                           | mjkdz    | 0x27
        backpack=mcp23008                        | mcp23008 | 0x20
        module=1602;backpack=mcp23017;i2c=0x21   | mcp23017 | 0x21
        module=LCD1602-I2C                       | pcf8574  | 0x27
        module=grove-16x2                         | aip31068 | 0x3e
        """)
    void anAddressOrABackpackImpliesI2c(String options, String backpack, int address) {
        Wiring wiring = of(options).wiring();

        assertThat(wiring.backpack().orElseThrow().id()).isEqualTo(backpack);
        assertThat(wiring.i2cAddress()).isEqualTo(address);
        assertThat(warnings(of(options))).isEmpty();
    }

    @Test
    void describesRelativesAndStartUpCommands() {
        GraphicModule module = (GraphicModule)
                of("module=UC1701;size=102x64;start-up=FA, 0x90").module();

        assertThat(module.family()).isEqualTo(GraphicFamily.UC1701);
        assertThat(module.startUpCommands()).containsExactly(0xFA, 0x90);
        assertThat(of("bus=i2c;i2c-hz=400k").wiring().i2cHertz()).hasValue(400_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        pins=resett=4                            | did you mean reset?
        pins=a0=header6                          | 'header6' is not a GPIO
        pins=dc=4,rs=5                           | the same signal
        bus=i2c;pins=rs=wpi8                     | --pins:
        module=ssd1306                           | not supported
        module=12864                             | many controllers
        backpack=mcp23009                        | pcf8574, mjkdz, mcp23008, mcp23017
        module=dogm128;backpack=mjkdz            | --backpack: dogm128 has no i2c bus; use spi
        module=amg12864r2;i2c=0x3c               | --i2c: amg12864r2 has no i2c bus; use spi or 8080 or 6800
        bus=4bit;backpack=mjkdz                  | set bus to i2c
        module=grove;backpack=pcf8574            | has I2C built in
        module=grove;bus=4bit                    | use i2c
        i2c=0x94                                 | 0x4A
        buttons=uo=20                            | did you mean up?
        buttons=ok=20,enter=21                   | enter is given twice
        module=ws0010-16x2;rom=a02               | Japanese font
        encoder=17                                | two pins
        start-up=a2 1a2                          | not '1a2'
        idle=-1                                  | 0 to 86400
        """)
    void aWrongNameOrCombinationGetsTheChoices(String options, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lcm.of(of(options)))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        bus=8080;spi-hz=1M                       | --spi-hz: it has no effect on the 8080 bus
        pins=scl=2,si=3;spi=0.1                  | --spi: it has no effect while scl and si have pins
        module=1602;pins=rs=4;i2c=0x3f           | --i2c: it has no effect on the 4bit bus
        module=1602;i2c-hz=400k                  | --i2c-hz: it has no effect
        pins=a0=pin37                            | a0=pin37 is taken as a line's name
        pins=a0=gpio_17                          | header16 or wpi4
        module=1602;level-shifter=on             | --level-shifter: it has no effect
        http-token-file=token                      | without --http
        i2c=63                                   | 0x3F if it is decimal
        i2c=39                                   | 0x27 if it is decimal
        """)
    void saysWhatHasNoEffectOrMayBeMisread(String options, String warning) {
        assertThat(warnings(of(options))).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x27", "39", "'27'", "'1:0x27'", "0b100111"})
    void anAddressInAFileKeepsItsMeaning(String typed) throws IOException {
        Settings settings = file("i2c = " + typed + " # 27");

        assertThat(settings.wiring().i2cAddress()).isEqualTo(0x27);
        assertThat(warnings(settings)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"i2c = 27", "i2c=27 # as i2cdetect has it", "display.a = { rom = 'a00', i2c = 27 }"})
    void anUnquotedHexAddressIsNotTakenAsDecimal(String line) {
        assertThatIOException()
                .isThrownBy(() -> file(line))
                .withMessageContaining("line 2, i2c")
                .withMessageContaining("write 0x27");
    }
}
