package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.sim.Simulator;

class OneCommandAfterAnotherTest {
    private static final Wiring PWM = Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.of(0, 0));

    static Stream<Arguments> everyModuleAndBus() {
        return Modules.all().stream()
                .filter(LcdModule::isFromDatasheet)
                .flatMap(module -> module.buses().stream().map(bus -> Arguments.of(module, bus)));
    }

    @ParameterizedTest
    @MethodSource("everyModuleAndBus")
    void noCommandLosesThePicture(LcdModule described, BusKind bus) {
        Simulator module = Simulator.builder(described).wiring(Wiring.of(bus)).build();
        Cli cli = Cli.wiredTo(module);
        cli.run("text", "Zażółć", "21.5 °C").succeeded();
        Framebuffer picture = module.glass();
        for (String line : List.of("status", "backlight off", "contrast", "backlight on", "wake")) {
            cli.run((Object[]) line.split(" ")).succeeded();
            assertThat(module.glass()).as(line).isEqualTo(picture);
        }
        cli.run("sleep").succeeded();
        assertThat(module.glass().toString()).doesNotContain("#");
        cli.run("wake").succeeded();
        assertThat(module.text()).startsWith("Zażółć\n21.5 °C\n");
        assertThat(module.violations()).isEmpty();
        assertThat(module.openHandles()).isZero();
    }

    @ParameterizedTest
    @MethodSource("everyModuleAndBus")
    void aLoopOfCommandsNeverFlashes(LcdModule described, BusKind bus) {
        Simulator module = Simulator.of(described, Wiring.of(bus));
        Cli cli = Cli.wiredTo(module);
        cli.run("text", "Tank", "41 %").succeeded();
        List<Framebuffer> seen = new ArrayList<>();
        module.onGlassChange(seen::add);
        cli.run("text", "Tank", "42 %").succeeded();
        assertThat(seen).isNotEmpty().allMatch(glass -> glass.get(2, 0), "has the top of the T");
        assertThat(module.text()).startsWith("Tank\n42 %\n");
    }

    @Test
    void twoDisplaysOfOneFileMayShareA0AndReset(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("config.toml"), "module = 'amg12864r2'\n[display.two]\nspi = '0.1'\n");
        Simulator first = Simulator.of(Modules.AMG12864R2);
        Simulator second =
                first.attach(Modules.AMG12864R2, Wiring.of(BusKind.SPI).withSpiDevice(0, 1));
        Cli cli = Cli.wiredTo(first, "--config", file.toString());

        cli.run("text", "One").succeeded();
        cli.run("--display", "two", "text", "Two").succeeded();
        assertThat(first.text()).startsWith("One");
        cli.run("clear").succeeded();
        assertThat(second.text()).startsWith("Two");
        assertThat(second.violations()).isEmpty();
    }

    @Test
    void sleepOutlastsDrawing() {
        Simulator module = Simulator.of(Modules.AMG12864R2);
        Cli cli = Cli.wiredTo(module);
        cli.run("clear").succeeded();
        cli.run("sleep").succeeded();
        assertThat(cli.run("text", "later").err()).contains("asleep; 'lcmctl wake'");
        assertThat(module.glass().toString()).doesNotContain("#");
        assertThat(cli.run("status", "--json").succeeded()).contains("\"asleep\": true");
        cli.run("wake").succeeded();
        assertThat(module.text()).startsWith("later\n");
        assertThat(cli.run("status").succeeded()).contains("awake");
    }

    @Test
    void aBackpacksBacklightStaysOff() {
        Simulator module = Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C));
        Cli cli = Cli.wiredTo(module);
        cli.run("backlight", "off").succeeded();
        module.resetMeters();
        cli.run("text", "dark").succeeded();
        cli.run("clear").succeeded();
        cli.run("sleep").succeeded();
        assertThat(module.backlightPeak().value()).isZero();
        assertThat(cli.run("backlight", "40").err()).contains("only be on or off");
        assertThat(module.backlightDuties()).containsExactly(1.0);
    }

    @Test
    void aChangeOfLevelPassesThroughNeitherOffNorFull() {
        Simulator module = Simulator.of(Modules.AMG12864R2, PWM);
        Cli cli = Cli.wiredTo(module, "--backlight-pwm", "0:0");
        cli.run("backlight", "30").succeeded();
        Milliamps dim = module.backlightCurrent();
        assertThat(module.backlightPeak()).isEqualTo(dim);
        module.resetMeters();
        cli.run("backlight", "60%", "--fade", "0.01").succeeded();
        cli.run("text", "hi").succeeded();
        assertThat(module.backlightMinimum()).isEqualTo(dim);
        assertThat(module.backlightPeak().value())
                .isEqualTo(module.backlightCurrent().value(), within(0.01));
        assertThat(cli.run("status").succeeded()).contains("level 60");
    }

    @Test
    void aLaterCommandHoldsTheDefaultBacklightToItsLimit() {
        Simulator module = Simulator.of(Modules.AMG12864R2, PWM.withBacklightPwm(PwmChannel.auto(0)));
        Cli cli = Cli.wiredTo(module);
        cli.run("backlight", "100").succeeded();
        cli.run("text", "hot", "--ambient", "70").succeeded();
        assertThat(module.backlightDuties().get(0)).isCloseTo(0.73, within(0.001));
    }

    @Test
    void aColourOutlastsOff() {
        Simulator module = Simulator.of(
                Modules.DISPLAYTECH_64128K_RGB,
                PWM.withBacklightPwm(PwmChannel.auto(0), PwmChannel.auto(1), PwmChannel.auto(2)));
        Cli cli = Cli.wiredTo(module);
        cli.run("backlight", "0000FF", "--level", "50").succeeded();
        cli.run("backlight", "off").succeeded();
        cli.run("backlight", "on").succeeded();
        assertThat(module.backlightDuties()).startsWith(0.0, 0.0).last().isNotEqualTo(0.0);
    }

    @Test
    void theSimulatorsPictureShowsTheBacklight(@TempDir Path folder) throws IOException {
        Path png = folder.resolve("glass.png");
        Cli.with("--sim", "--module", "64128k-rgb")
                .run("backlight", "red", "--snapshot", png)
                .succeeded();
        BufferedImage picture = ImageIO.read(png.toFile());
        Color glass = new Color(picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2));
        assertThat(glass.getRed()).isGreaterThan(2 * glass.getGreen()).isGreaterThan(2 * glass.getBlue());
    }

    @Test
    void anUnsavedTrimLastsUntilTheNextBoot() {
        Simulator module = Simulator.of(Modules.AMG12864R2);
        Cli cli = Cli.wiredTo(module);
        cli.run("text", "hi").succeeded();
        cli.run("contrast", "9.1V").succeeded();
        assertThat(cli.run("contrast", "+0.1").succeeded()).contains("trim of +0.2 V");
        assertThat(module.text()).startsWith("hi\n");
        cli.run("clear").succeeded();
        assertThat(module.v0().value()).isCloseTo(9.2, within(0.05));
        cli.run("text", "hi", "--trim", "-0.2").succeeded();
        assertThat(module.v0().value()).isCloseTo(8.8, within(0.05));
        cli.run("contrast", "+0.3").succeeded();
        Cli.reboot();
        cli.run("text", "hi").succeeded();
        assertThat(module.v0().value()).isCloseTo(9.0, within(0.05));
    }

    @Test
    void savesOnlyTheTrimAndKeepsComments(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lcd.toml"), "# In the hall.\nmodule = \"amg12864r2\"\n");
        Simulator module = Simulator.of(Modules.AMG12864R2);
        Cli cli = Cli.wiredTo(module, "--config", file.toString(), "--ambient", "70");
        cli.run("contrast", "8.35").succeeded();
        assertThat(cli.run("contrast", "--save").succeeded()).contains("Saved the trim in " + file);
        assertThat(file).content().contains("# In the hall.", "trim = -0.15").doesNotContain("ambient");
        Cli.reboot();
        assertThat(cli.run("contrast").succeeded()).contains("trim of -0.15 V");
    }

    @Test
    void anEditedFileAndAnOptionBeatARememberedTrim(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lcd.toml"), "trim = 0\n");
        Cli cli = Cli.wiredTo(Simulator.of(Modules.AMG12864R2), "--config", file.toString());

        cli.run("contrast", "+0.3", "--save").succeeded();
        Files.writeString(file, "trim = 0\n");
        assertThat(cli.run("contrast", "+0.1").succeeded()).contains("trim of +0.1 V");
        assertThat(cli.run("contrast", "+0.1", "--trim", "0").succeeded()).contains("trim of +0.1 V");
    }

    @Test
    void otherPinsAreStartedAsOnAFreshBoot() {
        Wiring wiring = Wiring.of(BusKind.SPI)
                .withPin(Signal.A0, 23)
                .withPin(Signal.RESET, 24)
                .withPin(Signal.BACKLIGHT, 18);
        Cli.wiredTo(Simulator.of(Modules.AMG12864R2)).run("text", "Hi").succeeded();
        Simulator rewired = Simulator.of(Modules.AMG12864R2, wiring);

        new Lcmctl(Terminal.system(), settings -> Lcm.of(settings).on(rewired))
                .run(List.of("--module", "amg12864r2", "--pins", "a0=23,reset=24,backlight=18", "text", "Hi"));

        assertThat(rewired.text()).startsWith("Hi\n");
        assertThat(rewired.backlightDuties()).containsExactly(1.0);
        assertThat(rewired.violations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"backlight off", "backlight 0 --fade 0.01", "power-down"})
    void theBacklightComesBackAtTheLevelBefore(String darkening) {
        Simulator module = Simulator.of(Modules.AMG12864R2, PWM);
        Cli cli = Cli.wiredTo(module, "--backlight-pwm", "0:0");
        cli.run("backlight", "30").succeeded();

        cli.run((Object[]) darkening.split(" ")).succeeded();
        cli.run("status").succeeded();
        assertThat(module.backlightCurrent().value()).isZero();
        cli.run("backlight", "on").succeeded();

        assertThat(cli.run("status").succeeded()).contains("level 30");
    }

    @ParameterizedTest
    @MethodSource("everyModuleAndBus")
    void rowsOutlastOtherRowsAndAPowerDown(LcdModule described, BusKind bus) {
        Simulator module = Simulator.of(described, Wiring.of(bus));
        Cli cli = Cli.wiredTo(module);
        cli.run("text", "--row", "1", "Grüße").succeeded();
        cli.run("backlight", "on").succeeded();

        cli.run("power-down").succeeded();
        cli.run("status").succeeded();
        assertThat(module.glass().toString()).doesNotContain("#");
        assertThat(module.backlightCurrent().value()).isZero();
        cli.run("text", "--row", "2", "second").succeeded();
        assertThat(module.text()).startsWith("Grüße\nsecond\n");

        cli.run("power-down").succeeded();
        cli.run("wake").succeeded();
        assertThat(module.text()).startsWith("Grüße\nsecond\n");
        assertThat(module.backlightCurrent().value()).isPositive();
        assertThat(module.violations()).isEmpty();
        assertThat(module.openHandles()).isZero();
    }

    @Test
    void savingMakesAMissingFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("new/lcd.toml");
        Cli.with("--sim", "--module", "ge-o12864a1")
                .run("--config", file, "contrast", "+0.1", "--save")
                .succeeded();
        assertThat(Settings.read(file)).hasToString("--trim=0.1");
    }

    @Test
    void aTrimThatCouldNotBeSavedMovesNoPin(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("in-the-way")).resolve("lcd.toml");
        Simulator panel = Simulator.of(Modules.AMG12864R2);

        assertThat(Cli.wiredTo(panel)
                        .run("--config", file, "contrast", "+0.1", "--save")
                        .refused())
                .contains("cannot write");
        assertThat(panel.traffic().gpioCalls()).isZero();
    }

    @Test
    void doesNotSaveATrimInAnotherModulesFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lcd.toml"), "module = 'amg12864r2'\n");
        assertThat(Cli.with("--sim", "--module", "ge-o12864a1")
                        .run("--config", file, "contrast", "--save")
                        .refused())
                .contains("describes amg12864r2");
        assertThat(file).content().doesNotContain("trim");
    }

    @Test
    void statusSaysWhatIsAssumed() {
        assertThat(Cli.with("--sim", "--module", "ge-o12864a1").run("status").succeeded())
                .contains("25 °C (assumed)", "48 mA (no derating slope");
        assertThat(Cli.with("--sim", "--module", "agm2004a-802", "--ambient", "70")
                        .run("status", "--json")
                        .succeeded())
                .hasLineCount(1)
                .contains("\"celsius\": 70, \"source\": \"fixed\"", "\"volts\": 4,", "\"limitMilliamps\": 35.2");
    }
}
