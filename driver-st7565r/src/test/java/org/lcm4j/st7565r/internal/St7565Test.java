package org.lcm4j.st7565r.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Mirror;
import org.lcm4j.api.Rotation;
import org.lcm4j.api.Volts;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.VopCurve;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

class St7565Test {
    private final RecordingBus bus = new RecordingBus();

    private St7565 driver(GraphicModule module) {
        return St7565.open(bus, module, new Orientation(module, Rotation.NONE, Mirror.NONE), new Volts(0), () -> false);
    }

    private St7565 running(GraphicModule module) {
        St7565 driver = driver(module);
        driver.powerUp();
        bus.take();
        return driver;
    }

    private static Framebuffer dots(int... xy) {
        Framebuffer frame = new Framebuffer(128, 64);
        for (int i = 0; i < xy.length; i += 2) {
            frame.set(xy[i], xy[i + 1]);
        }
        return frame;
    }

    @Test
    void powersUpInTheDatasheetsOrderAndSwitchesOnOnlyOnceTheRamIsFilled() {
        driver(St7565Modules.GE_O12864A1).powerUp();

        List<String> log = bus.take();
        assertThat(log)
                .startsWith("wait 1000 µs", "E3 E3", "/RES low", "wait 5 µs", "/RES high", "wait 5 µs")
                .containsSequence("A2 A0 C8 F8 00 25 81 22 2F A6 40 B0 10 00", "data 00*132", "B1 10 00")
                .endsWith("B8 10 00", "data 00*132", "A4 AF");
        assertThat(log).filteredOn("data 00*132"::equals).hasSize(9);
    }

    @Test
    void withoutAResetLineTheGlassIsOffBeforeTheResetCommand() {
        bus.withoutReset();

        driver(St7565Modules.GE_O12864A1).powerUp();

        assertThat(bus.take()).startsWith("wait 1000 µs", "E3 E3", "AE A5 E2").doesNotContain("/RES low");
    }

    @Test
    void rawBytesGoOutAsTheyAreAndTheNextFrameTrustsNothing() {
        St7565 driver = driver(St7565Modules.GE_O12864A1);
        driver.powerUp();
        bus.take();

        driver.sendRaw(Register.COMMAND, new byte[] {0x27, (byte) 0xB3});
        driver.sendRaw(Register.DATA, new byte[] {0x55});
        driver.follow(new Celsius(25));
        assertThat(bus.take()).containsExactly("27 B3", "data 55");

        driver.show(new Framebuffer(128, 64));
        assertThat(bus.take())
                .hasSize(19)
                .first(InstanceOfAssertFactories.STRING)
                .matches("E3 E3 EE A2 A0 C8 F8 00 81 00 2. 81 .. 2F A6 40 B0 10 00");
    }

    @Test
    void startUpCommandsFollowTheSettingsAtTheStartAndInEveryRepair() {
        St7565 driver = driver(St7565Modules.GE_O12864A1.toBuilder()
                .startUpCommands(0xA3, 0xA1)
                .build());

        driver.powerUp();
        driver.repair();

        assertThat(bus.take())
                .filteredOn(sent -> sent.contains("2F A6 A3 A1 40"))
                .hasSize(2);
    }

    @Test
    void aStartAfterPowerDownReleasesResetBeforeItSendsAnything() {
        St7565 driver = driver(St7565Modules.GE_O12864A1);
        driver.powerDown();
        bus.take();

        driver.powerUp();

        assertThat(bus.take()).startsWith("/RES high", "wait 1000 µs", "E3 E3");
    }

    @Test
    void aSharedResetLineIsLeftAlone() {
        GraphicModule module = St7565Modules.GE_O12864A1;
        St7565 driver =
                St7565.open(bus, module, new Orientation(module, Rotation.NONE, Mirror.NONE), new Volts(0), () -> true);

        driver.powerUp();
        driver.powerDown();

        assertThat(bus.take()).contains("AE A5 E2").doesNotContain("/RES low");
    }

    @ParameterizedTest
    @CsvSource({
        "ST7565P, AE A5, A4 AF",
        "ST7565R, AC 00 AE A5, A4 AD 00 AF",
        "ST7565R_WITH_INDICATOR, AC 00 AE A5, A4 AD 00 AF"
    })
    void sleepsAndWakesAsItsVariantAsks(GraphicController variant, String sleep, String wake) {
        St7565 driver = running(
                GraphicModule.builder("mine", 128, 64).controller(variant).build());

        driver.sleep();
        driver.wake();

        assertThat(bus.take()).containsExactly(sleep, wake);
    }

    @Test
    void powersDownThroughPowerSaveAndReset() {
        running(St7565Modules.GE_O12864A1).powerDown();

        assertThat(bus.take()).containsExactly("AE A5", "/RES low", "wait 250000 µs");
    }

    @Test
    void aRepairOpensWithTwoNopsAndNeverResetsOrSwitchesOff() {
        running(St7565Modules.GE_O12864A1).repair();

        assertThat(bus.take())
                .startsWith("E3 E3 EE A2 A0 C8 F8 00 25 81 22 2F A6 40 B0 10 00")
                .endsWith("A4 AF")
                .noneMatch(transfer -> transfer.matches(".*(E2|AE|A5|RES).*"));
    }

    @Test
    void sendsTheTopRowOfAPageInBitZeroAndNamesAPageOnlyOnce() {
        running(St7565Modules.GE_O12864A1).show(dots(17, 8, 18, 15, 100, 9));

        assertThat(bus.take()).containsExactly("B1 11 01", "data 01 80", "16 04", "data 02");
    }

    @Test
    void scrollsByTheStartLineAlone() {
        St7565 driver = running(St7565Modules.GE_O12864A1);
        driver.show(dots(0, 20, 90, 45));
        bus.take();

        driver.show(dots(0, 17, 90, 42));

        assertThat(bus.take()).containsExactly("43");
    }

    @Test
    void changesRatioAndVolumeInTheOrderThatDoesNotOvershoot() {
        St7565 driver = running(GraphicModule.builder("mine", 128, 64)
                .vop(VopCurve.flat(new Volts(9)))
                .build());

        driver.trim(new Volts(-2.2));
        driver.trim(new Volts(0));

        assertThat(bus.take()).containsExactly("22 81 20", "81 1B 25");
    }

    @Test
    void neverSendsARatioToAnExternalDivider() {
        driver(St7565Modules.AMG12864R2.toBuilder().externalDivider(5.7).build())
                .powerUp();

        assertThat(bus.take()).contains("A2 A0 C8 F8 00 81 17 2F A6 40 B0 10 00");
    }

    @Test
    void anyCallAfterAFailureSendsThePictureThatWasLost() {
        St7565 driver = running(St7565Modules.GE_O12864A1);
        bus.failNextWrite();
        assertThatThrownBy(() -> driver.show(dots(0, 0))).isInstanceOf(HardwareException.class);

        driver.wake();

        assertThat(bus.take()).contains("data 01 00*131");
    }

    @Test
    void aNewDriverLeavesTheRamAlone() {
        St7565 driver = driver(St7565Modules.GE_O12864A1);

        driver.follow(new Celsius(60));
        driver.sleep();
        driver.wake();
        driver.invert(true);
        driver.close();

        assertThat(bus.take()).containsExactly("AE A5", "A4 AF", "A7");
    }

    @ParameterizedTest
    @CsvSource({"3.3, 20", "3.0, 10", "2.4, 5"})
    void theSupplyLimitsTheSpiClock(double supply, int megahertz) {
        GraphicModule module =
                GraphicModule.builder("mine", 128, 64).supply(new Volts(supply)).build();
        Wiring atLimit = Wiring.of(BusKind.SPI).withSpiHertz(megahertz * 1_000_000);

        Buses.check(atLimit, module);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Buses.check(atLimit.withSpiHertz(atLimit.spiHertz() + 1), module))
                .withMessageContaining(megahertz + " MHz at most");
    }
}
