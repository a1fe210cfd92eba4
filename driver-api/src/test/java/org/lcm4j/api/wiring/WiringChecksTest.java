package org.lcm4j.api.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.CharacterModule;

class WiringChecksTest {
    private static final Wiring SPI = Wiring.of(BusKind.SPI);

    @ParameterizedTest
    @CsvSource({"8, 0", "7, 1", "GPIO7, 1", "pinctrl-rp1:7, 1"})
    void aChipSelectPinChoosesTheSpiDevice(String pin, int chipSelect) {
        Wiring wiring = SPI.withPin(Signal.CS, Pin.parse(pin));

        wiring.check();

        assertThat(wiring.spiChipSelect()).isEqualTo(chipSelect);
        assertThat(wiring.pins()).containsOnlyKeys(Signal.A0, Signal.RESET);
    }

    @Test
    void aChipSelectPinIsNeverIgnored() {
        assertThatIllegalArgumentException()
                .isThrownBy(SPI.withPin(Signal.CS, 22)::check)
                .withMessageContainingAll("cs=22", "8 and 7", "bit-banged");
        assertThatIllegalArgumentException()
                .isThrownBy(SPI.withPin(Signal.CS, 7).withSpiDevice(0, 0)::check)
                .withMessageContainingAll("0.1", "0.0");
        SPI.withPin(Signal.CS, 17).withSpiDevice(1, 1).check();
        assertThat(SPI.withPin(Signal.CS, 22)
                        .withPin(Signal.SCL, 23)
                        .withPin(Signal.SI, 24)
                        .pin(Signal.CS))
                .contains(Pin.of(22));
    }

    @ParameterizedTest
    @CsvSource({"0x94, 0x4A", "0x7E, 0x3F", "0x7C, 0x3E", "0x7F, 0x3F"})
    void anAddressInTheEightBitFormIsTranslated(int given, String meant) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.of(BusKind.I2C).withI2cDevice(1, given))
                .withMessageContaining("use " + meant);
    }

    @Test
    void aBackpacksPinsAreFreeBitsOfItsPort() {
        Backpack.all().forEach(backpack -> Wiring.of(backpack).check());

        assertThatIllegalArgumentException()
                .isThrownBy(Wiring.of(Backpack.MCP23008).withPin(Signal.RS, 8)::check)
                .withMessageContainingAll("rs", "0 to 7");
        assertThatIllegalArgumentException()
                .isThrownBy(Wiring.of(Backpack.MCP23017).withPin(Signal.RS, 2)::check)
                .withMessageContainingAll("keys", "rs=2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.of(Backpack.AIP31068).withPin(Signal.RS, 2))
                .withMessageContaining("no pins");
    }

    @Test
    void onlyAPcf8574MayBeAtAnyAddress() {
        Wiring.of(Backpack.PCF8574).withI2cDevice(1, 0x10).check();

        assertThatIllegalArgumentException()
                .isThrownBy(Wiring.of(Backpack.MCP23008).withI2cDevice(1, 0x3F)::check)
                .withMessageContainingAll("0x3F", "0x20 to 0x27");
        assertThatIllegalArgumentException()
                .isThrownBy(Wiring.of(Backpack.AIP31068).withI2cDevice(1, 0x27)::check)
                .withMessageContaining("use 0x3E");
    }

    @Test
    void aFortyByFourGetsASecondEnable() {
        CharacterModule module = CharacterModule.builder("wide", 40, 4).build();

        assertThat(module.wiring().pin(Signal.E2)).contains(Pin.of(6));
        assertThat(module.wiring(BusKind.I2C).pins())
                .containsEntry(Signal.E2, Pin.of(1))
                .doesNotContainKey(Signal.RW);
    }
}
