package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BacklightChip;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

/** The chips on I2C, driven with bytes from their datasheets. */
class I2cChipsTest {
    private static final CharacterModule GROVE = CharacterModule.builder("grove", 16, 2)
            .controller(CharacterController.AIP31068)
            .build();

    private static void send(Port port, int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        port.write(bytes, 0, bytes.length);
    }

    private static int read(Port port, int register) {
        byte[] value = new byte[1];
        send(port, register);
        port.read(value, 0, 1);
        return value[0] & 0xFF;
    }

    private static Simulator grove(int hertz, int light) {
        Simulator sim = Simulator.builder(GROVE)
                .wiring(Wiring.of(Backpack.AIP31068).withBacklightChip(BacklightChip.GROVE))
                .oscillator(Oscillator.TYPICAL)
                .i2cHertz(hertz)
                .backlightAddress(light)
                .build();
        sim.advance(Duration.ofMillis(30));
        return sim;
    }

    @ParameterizedTest
    @CsvSource({"100000, 380000", "400000, 95000", "1000000, 38000"})
    void aTransferTakesNinePulsesAByteAndTwoMore(int hertz, long nanos) {
        Simulator sim = Simulator.builder(Panels.TEXT)
                .wiring(Wiring.of(BusKind.I2C))
                .i2cHertz(hertz)
                .build();
        send(sim.i2c(1, 0x27), 0xFF, 0xFF, 0xFF);
        assertThat(sim.elapsed()).isEqualTo(Duration.ofNanos(nanos));
        assertThat(sim.i2cHertz(1)).hasValue(hertz);
    }

    @Test
    void anMcp23008WrapsFromItsLatchToItsDirectionsUnlessThePointerIsHeld() {
        Simulator sim = Simulator.of(Panels.TEXT, Wiring.of(Backpack.MCP23008));
        Port port = sim.i2c(1, 0x20);
        send(port, 0x09, 0x80, 0x80);
        assertThat(sim.backlightDuties()).containsExactly(0.0);
        send(port, 0x0A, 0x80, 0x00);
        assertThat(sim.backlightDuties()).containsExactly(1.0);
        send(port, 0x05, 0x20);
        send(port, 0x0A, 0x80, 0x01);
        assertThat(sim.registers()).containsEntry("expander-olat", 1).containsEntry("expander-iodir", 0);
        sim.faults().resetExpander();
        assertThat(sim.registers()).containsEntry("expander-iodir", 0xFF).containsEntry("expander-iocon", 0);
    }

    @Test
    void anMcp23017AlternatesBetweenItsPortsUntilItsBanksAreSplit() {
        Simulator sim = Simulator.of(Panels.TEXT, Wiring.of(Backpack.MCP23017));
        Port port = sim.i2c(1, 0x20);
        send(port, 0x0A, 0x20);
        send(port, 0x13, 1, 2, 3);
        assertThat(sim.registers()).containsEntry("expander-olata", 2).containsEntry("expander-olatb", 3);
        send(port, 0x0A, 0xA0);
        send(port, 0x19, 4, 5);
        assertThat(sim.registers()).containsEntry("expander-olata", 2).containsEntry("expander-olatb", 5);
        send(port, 0x05, 0x00);
        assertThat(read(port, 0x15)).isEqualTo(5);
    }

    @Test
    void thePlatesColoursLightWhenLowAndItsKeysNeedPullUps() {
        Simulator sim = Simulator.of(Panels.TEXT, Wiring.of(Backpack.MCP23017));
        Port port = sim.i2c(1, 0x20);
        send(port, 0x12, 0x80, 0x00);
        send(port, 0x00, 0x3F, 0xFE);
        assertThat(sim.backlightDuties()).containsExactly(1.0, 0.0, 1.0);
        assertThat(read(port, 0x12) & 0x1F).isZero();

        send(port, 0x0C, 0x1F);
        List<Integer> levels = new ArrayList<>();
        sim.clock().every(Duration.ofMillis(40), () -> levels.add(read(port, 0x12) & 0x1F));
        sim.click("up");
        assertThat(levels).containsExactly(0b10111, 0b11111);
    }

    @ParameterizedTest
    @CsvSource({"100000, ABC, ''", "400000, AC, BF"})
    void aRunOfBytesIsTooFastForAnAip31068At400Kilohertz(int hertz, String shown, String broken) {
        Simulator sim = grove(hertz, 0x62);
        Port port = sim.i2c(1, 0x3E);
        send(port, 0x80, 0x38, 0x80, 0x0C, 0x80, 0x01);
        sim.advance(Duration.ofMillis(2));
        send(port, 0x40, 'A', 'B', 'C');
        assertThat(sim.text().strip()).isEqualTo(shown);
        assertThat(String.join("", Panels.symbols(sim))).isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({"200, ''", "100, Fon"})
    void anSt7032HasASecondTableAndNeedsTimeForItsFollower(int millis, String broken) {
        Simulator sim = Simulator.of(CharacterModule.builder("aqm", 8, 2)
                .controller(CharacterController.ST7032)
                .build());
        Port port = sim.i2c(1, 0x3E);
        sim.advance(Duration.ofMillis(40));
        send(port, 0x00, 0x38, 0x39, 0x14, 0x70, 0x56, 0x6C);
        sim.advance(Duration.ofMillis(millis));
        send(port, 0x00, 0x38, 0x0C, 0x01);
        sim.advance(Duration.ofMillis(2));
        send(port, 0x40, 'A', 0x06, 0x81, 0xB1);
        assertThat(sim.text()).startsWith("A↓üｱ");
        assertThat(sim.v0()).hasToString("4.49 V");

        // In table 0 this is a CGRAM address, and in table 1 it switches the booster off.
        send(port, 0x00, 0x52);
        assertThat(sim.v0()).hasToString("4.49 V");
        send(port, 0x00, 0x39, 0x52);
        assertThat(sim.v0()).hasToString("3.3 V");
        send(port, 0x00, 0x64);
        assertThat(sim.text()).isBlank();
        assertThat(String.join("", Panels.symbols(sim))).isEqualTo(broken);
    }

    @Test
    void readingAnAip31068IsAViolation() {
        Simulator sim = grove(100_000, 0x62);
        sim.i2c(1, 0x3E).read(new byte[1], 0, 1);
        assertThat(Panels.symbols(sim)).containsExactly("SDA");
    }

    @Test
    void aPca9633IsDarkUntilItHasWoken() {
        Simulator sim = grove(400_000, 0x60);
        Port port = sim.i2c(1, 0x60);
        send(port, 0x08, 0xAA);
        send(port, 0xA2, 0, 51, 255);
        assertThat(sim.backlightDuties()).containsOnly(0.0);
        send(port, 0x00, 0x00);
        assertThat(sim.backlightDuties()).containsExactly(1.0, 0.2, 0.0);
        send(port, 0x02, 1);
        assertThat(Panels.symbols(sim)).containsExactly("SLEEP");
        assertThatThrownBy(() -> send(sim.i2c(1, 0x30), 0)).isInstanceOf(HardwareException.class);
    }

    @Test
    void anSgm31323IsDarkOnlyWithAColoursModeBitsCleared() {
        Simulator sim = grove(100_000, 0x30);
        Port port = sim.i2c(1, 0x30);
        assertThatThrownBy(() -> send(port, 0x00, 0x07)).hasMessageContaining("did not acknowledge");
        send(port, 0x04, 0x05);
        send(port, 0x06, 0xBF);
        send(port, 0x07, 0x00);
        assertThat(sim.backlightDuties()).containsExactly(1.0, 0.125 / 24, 0.0);
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void anSn3218ChangesOnlyWhenItIsUpdated() {
        Simulator sim = Simulator.of(Panels.GRAPHIC, Wiring.of(BusKind.SPI).withBacklightChip(BacklightChip.SN3218));
        Port port = sim.i2c(1, 0x54);
        send(port, 0, 1, 0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x3F, 0x3F, 0x3F);
        assertThat(sim.backlightDuties()).containsOnly(0.0);
        send(port, 0x16, 0xFF);
        assertThat(sim.backlightDuties()).containsExactly(0.5, 0.0, 0.0);
    }
}
