package org.lcm4j.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import com.pi4j.plugin.mock.provider.i2c.MockI2C;
import com.pi4j.plugin.mock.provider.i2c.MockI2CProvider;
import com.pi4j.plugin.mock.provider.spi.MockSpi;
import com.pi4j.plugin.mock.provider.spi.MockSpiProvider;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;

/** The board on an application's context, which here has Pi4J's own mock plugin. */
class Pi4jBoardTest {
    private final Context context = Pi4J.newContextBuilder()
            .add(
                    MockDigitalOutputProvider.newInstance(),
                    MockDigitalInputProvider.newInstance(),
                    MockSpiProvider.newInstance(),
                    MockI2CProvider.newInstance())
            .build();
    private final Board board = Pi4jBoard.of(context);

    @AfterEach
    void shutDown() {
        board.close();
        context.shutdown();
    }

    private DigitalOutput output(int offset) {
        return context.io("lcm4j-gpio-" + offset);
    }

    @Test
    void linesStartAtTheirLevelsAndFollowTheMask() {
        Lines lines = board.lines(List.of(Pin.of(5), Pin.of(16)), 0b01);
        assertThat(List.of(output(5).state(), output(16).state())).containsExactly(DigitalState.HIGH, DigitalState.LOW);

        lines.write(0b10, 0b10);

        assertThat(List.of(output(5).state(), output(16).state())).containsOnly(DigitalState.HIGH);
    }

    @Test
    void aLineTurnsRound() {
        Lines lines = board.lines(List.of(Pin.of(5), Pin.of(20)), 0);

        lines.makeInputs(0b10);
        context.<MockDigitalInput>io("lcm4j-gpio-20").mockState(DigitalState.HIGH);
        assertThat(lines.read(0b11)).isEqualTo(0b10);

        lines.makeOutputs(0b10, 0b10);
        assertThat(output(20).isHigh()).isTrue();
    }

    @Test
    void anInputReportsItsEdges() throws InterruptedException {
        Semaphore edges = new Semaphore(0);
        Input input = board.input(Pin.of(4), Pull.UP, edges::release);
        MockDigitalInput line = context.io("lcm4j-gpio-4");

        line.mockState(DigitalState.HIGH);

        assertThat(edges.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        assertThat(input.isHigh()).isTrue();
        assertThat(line.pull()).isEqualTo(PullResistance.PULL_UP);
    }

    @Test
    void spiSendsInMode0() {
        board.spi(0, 1, 4_000_000).write(new byte[] {1, 2, 3}, 1, 2);

        MockSpi spi = context.io("lcm4j-spi-0.1");
        assertThat(spi.readEntireMockBuffer()).containsExactly(2, 3);
        assertThat(spi.config().mode()).isEqualTo(SpiMode.MODE_0);
        assertThat(spi.config().baud()).isEqualTo(4_000_000);
    }

    @Test
    void anSpiBusThatPi4jWouldReplaceWithAnotherIsRefused() {
        assertThatThrownBy(() -> board.spi(10, 0, 1000)).hasMessageContainingAll("/dev/spidev10.0", "linux backend");
    }

    @Test
    void i2cSendsToItsAddress() {
        board.i2c(1, 0x27).write(new byte[] {1, 2, 3}, 1, 2);

        MockI2C device = context.io("lcm4j-i2c-1.39");
        assertThat(device.device()).isEqualTo(0x27);
        assertThat(device.readNBytes(2)).containsExactly(2, 3);
    }

    @Test
    void aLineOfTheApplicationsNamesItsHolder() {
        context.create(DigitalOutput.newConfigBuilder(context).id("relay").address(17));

        assertThatThrownBy(() -> board.lines(List.of(Pin.of(5), Pin.of(17)), 0))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("line 17", "'relay'");
        assertThat(context.registry().all()).containsOnlyKeys("relay");
    }

    @Test
    void closingMovesNoLineAndLeavesTheApplicationsDevices() {
        context.create(DigitalOutput.newConfigBuilder(context).id("relay").address(17));
        board.lines(List.of(Pin.of(5)), 1);
        board.spi(0, 0, 1000);
        board.i2c(1, 0x27);
        DigitalOutput reset = output(5);

        board.close();

        assertThat(reset.isHigh()).isTrue();
        assertThat(context.isShutdown()).isFalse();
        assertThat(context.registry().all()).containsOnlyKeys("relay");
    }

    @Test
    void aContextThatWasShutDownIsRefusedAndTheBoardStillCloses() {
        board.lines(List.of(Pin.of(5)), 1);
        context.shutdown();

        assertThatThrownBy(() -> board.lines(List.of(Pin.of(6)), 0)).hasMessageContaining("has been shut down");
        assertThatCode(board::close).doesNotThrowAnyException();
    }

    @Test
    void aLineOfAnotherChipPointsToTheLinuxBoard() {
        assertThatThrownBy(() -> board.lines(List.of(Pin.of("pca9555", 1)), 0)).hasMessageContaining("linux backend");
    }

    @Test
    void anotherComputerIsRefusedWithTheRemedy() {
        assumeFalse(RaspberryPi.isRecognised());

        assertThat(Pi4jBoard.isSupported()).isFalse();
        try (Board own = Pi4jBoard.open()) {
            assertThatThrownBy(() -> own.lines(List.of(Pin.of(5)), 0))
                    .isInstanceOf(HardwareException.class)
                    .hasMessageContainingAll("not a Raspberry Pi", "linux backend");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raspberrypi-spi", "ffm-spi"})
    void aPluginThatWouldSwallowWritesOrResetTheModuleIsPassedBy(String id) {
        SpiProvider placeholder = mock();
        when(placeholder.id()).thenReturn(id);
        Context withPlaceholder = mock();
        when(withPlaceholder.hasProvider(IOType.SPI)).thenReturn(true);
        doReturn(placeholder).when(withPlaceholder).provider(IOType.SPI);

        assertThat(new PluginChoice(withPlaceholder).isProvided(IOType.SPI)).isFalse();
        assertThat(new PluginChoice(context).isProvided(IOType.SPI)).isTrue();
    }

    @Test
    void tenThousandOpensLeaveNothingInTheContextEvenWhenTheyFail() {
        context.create(DigitalOutput.newConfigBuilder(context).id("relay").address(17));

        for (int i = 0; i < 10_000; i++) {
            try (Board another = Pi4jBoard.of(context)) {
                another.lines(List.of(Pin.of(5), Pin.of(16)), 1);
                another.spi(0, 0, 1000);
                another.i2c(1, 0x27);
                assertThatThrownBy(() -> another.lines(List.of(Pin.of(6), Pin.of(17)), 0))
                        .isInstanceOf(HardwareException.class);
            }
        }

        assertThat(context.registry().all()).containsOnlyKeys("relay");
    }
}
