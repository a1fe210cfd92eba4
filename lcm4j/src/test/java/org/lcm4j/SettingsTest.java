package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.Glass;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.settings.Setting;

class SettingsTest {
    private static Settings of(String options) {
        Settings settings = Settings.defaults().with("backend", "sim");
        for (String option : options.split(" ", -1)) {
            settings =
                    settings.with(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
        }
        return settings;
    }

    @Test
    void everyChoiceMeansWhatItSays() {
        assertThat(Setting.BUS.type().choices())
                .isEqualTo(Stream.of(BusKind.values()).map(BusKind::toString).toList());
        GraphicModule module =
                (GraphicModule) of("bias=1/7 segments=REVERSE commons=normal controller=st7565p glass=blue")
                        .module();
        assertThat(List.of(module.bias(), module.segments(), module.commons(), module.controller(), module.glass()))
                .isEqualTo(List.of(
                        Bias.ONE_SEVENTH,
                        Direction.REVERSE,
                        Direction.NORMAL,
                        GraphicController.ST7565P,
                        Glass.STN_BLUE));
        assertThat(((CharacterModule) of("bus=i2c rom=02").module()).rom()).isEqualTo(CharacterRom.CYRILLIC);
        assertThat(((CharacterModule) of("bus=i2c rom=A02").module()).rom()).isEqualTo(CharacterRom.A02);
    }

    @Test
    void pinsAreNumbersChipsNamesOrNone() {
        Wiring wiring = of("bus=8080 pins=A0=4,reset=gpiochip2:3,cs=none,rd=GPIO18,wr=name:Strobe")
                .wiring();
        assertThat(wiring.pins())
                .containsEntry(Signal.A0, Pin.of(4))
                .containsEntry(Signal.RESET, Pin.of("gpiochip2", 3))
                .containsEntry(Signal.RD, Pin.named("GPIO18"))
                .containsEntry(Signal.WR, Pin.named("Strobe"))
                .containsEntry(Signal.D0, Pin.of(20))
                .doesNotContainKey(Signal.CS);
    }

    @Test
    void laterPinsLieOverEarlierOnes() {
        assertThat(of("pins=a0=25,reset=4 pins=rs=24").get("pins")).contains("rs=24,reset=4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8000000", "8_000_000", "8e6", "8MHz", "8m", "8000kHz", "8,0MHz"})
    void takesAFrequencyAsPeopleWriteIt(String hertz) {
        assertThat(of("spi-hz=" + hertz).wiring().spiHertz()).isEqualTo(8_000_000);
    }

    @Test
    void readsDevices() {
        Wiring spi = of("module=64128k-rgb spi=/dev/spidev1.2 backlight-pwm=pwmchip2:0,auto:1,1f00098000.pwm:2")
                .wiring();
        assertThat(List.of(spi.spiBus(), spi.spiChipSelect())).containsExactly(1, 2);
        assertThat(spi.backlightPwm())
                .containsExactly(PwmChannel.of(2, 0), PwmChannel.auto(1), new PwmChannel("1f00098000.pwm", 2));
        Wiring i2c = of("bus=i2c i2c=3:3F").wiring();
        assertThat(List.of(i2c.i2cBus(), i2c.i2cAddress())).containsExactly(3, 0x3f);
    }

    @Test
    void describesAPanelThatIsNotInTheCatalogue() {
        GraphicModule module =
                (GraphicModule) of("module=st7565 size=96x48 vop=7.5 column-offset=18 backlight-rated=40")
                        .module();
        assertThat(List.of(module.width(), module.height(), module.columnOffset()))
                .containsExactly(96, 48, 18);
        assertThat(module.vop().at(new Celsius(0)).typical()).isEqualTo(7.5);
        assertThat(module.backlight().rated()).isEqualTo(new Milliamps(40));
    }

    @Test
    void aUsersSlopeDeratesAModuleThatPublishesNone() {
        LedRating rating = of("module=ge-o12864a1 backlight-slope=0.4").module().backlight();
        assertThat(rating.limitAt(new Celsius(70)).value()).isCloseTo(48 - 45 * 0.4, within(1e-9));
    }

    @Test
    void aFixedTemperatureAndASensorReplaceEachOther() {
        assertThat(of("sensor=ds18b20 ambient=30").get("sensor")).isEmpty();
        assertThat(of("ambient=30 sensor=ds18b20").get("ambient")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rotat=90 | did you mean rotate?",
                "rotate=45 | --rotate: '45' is not one of 0, 90, 180, 270",
                "ambient=NaN | --ambient: expected degrees Celsius",
                "ambient=1,000 | --ambient: expected degrees Celsius",
                "ambient=300 | --ambient: the ambient temperature in °C must be -55 to 125",
                "pins=a0=5 | --pins: pin 5 is used twice, for a0 and reset",
                "pins=a0=x | --pins: 'x' is not a pin",
                "pins=a0=-1 | --pins: '-1' is not a pin",
                "pins=a0=1,rs=2 | the same signal",
                "pins=a0=none | needs a pin for a0",
                "pins=d0=3 | the spi bus has no d0",
                "pins=scl=11 | both scl and si",
                "module=cgg128064cf02 bus=8080 | --bus: cgg128064cf02 has no 8080 bus; use spi",
                "spi-hz=20MHz | 10 MHz at most",
                "trim=4 | --trim: a drive voltage of 13 V is more than 10 % off",
                "booster=5 | VOUT 15 V",
                "module=agm2004a-802 rotate=180 | --rotate: agm2004a-802 is a character module",
                "module=agm2004a-802 pins=rw=17 | level shifter",
                "module=agm2004a-802 backlight-current=79 | above the 78 mA",
                "module=agm2004a-802 backlight-peak=200 | gives 78 mA at most",
                "backlight-rated=200 | rates its LED at 60 mA",
                "backlight-slope=0.1 | too gentle",
                "backlight-pwm=0:0,0:1,0:2 | one colour",
                "backlight-pwm=0:0,0:1 | one PWM channel, or three",
                "module=st7565 size=128x64 | needs its drive voltage",
                "size=128x32 | the size of amg12864r2 is known",
                "refresh=0.001 | 0.1 seconds to a day",
                "snapshot=glass.jpg | .png, .pbm or .txt",
                "snapshot=/no/such/folder/glass.png | no folder",
                "module=amg12864r2 backend=linux snapshot=a.png | only the simulator",
                "backend=linux | no module is set"
            })
    void aMistakeNamesItsOptionAndItsCause(String options, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lcm.of(of(options)))
                .withMessageContaining(message);
    }

    @Test
    void optionsWinOverTheFileWhereverTheyStand(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.toml"), "module = 'dogm128'\nrotate = 90\n");
        Settings settings = Settings.fromArguments(
                List.of("--rotate=180", "--sim", "--inverse", "--config", file.toString(), "--trim", "-0.1"));
        assertThat(settings).hasToString("--module=dogm128 --backend=sim --rotate=180 --inverse=true --trim=-0.1");
        assertThat(settings.file()).contains(file);
    }

    @Test
    void refusesAStrayArgumentAndAMissingValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.fromArguments(List.of("sim")))
                .withMessageContaining("'sim'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.fromArguments(List.of("--bus")))
                .withMessageContaining("parameter for option '--bus'");
    }
}
