package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

class BoardTest {
    private static final PwmChannel CHANNEL = PwmChannel.auto(0);
    private static final Wiring SPI = Wiring.of(BusKind.SPI);

    private final Simulator sim = Simulator.of(Panels.GRAPHIC);

    @Test
    void tasksRunInOrderAtTheirTimesAndOnlyInAdvance() {
        List<String> runs = new ArrayList<>();
        Clock.Repetition slow = sim.clock()
                .every(Duration.ofSeconds(5), () -> runs.add("b" + sim.elapsed().toSeconds()));
        sim.clock()
                .every(Duration.ofSeconds(2), () -> runs.add("a" + sim.elapsed().toSeconds()));
        sim.advance(Duration.ofSeconds(6));
        slow.cancel();
        sim.clock().waitUntil(Duration.ofSeconds(13).toNanos());
        assertThat(runs).containsExactly("a2", "a4", "b5", "a6");
        sim.advance(Duration.ofSeconds(2));
        assertThat(runs).endsWith("a6", "a13", "a15");
    }

    @Test
    void realClockRunsTasksByItself() throws InterruptedException {
        CountDownLatch ran = new CountDownLatch(2);
        Clock clock = Simulator.builder(Panels.GRAPHIC).realTime().build().clock();
        Clock.Repetition task = clock.every(Duration.ofMillis(1), ran::countDown);
        assertThat(ran.await(1, TimeUnit.MINUTES)).isTrue();
        task.cancel();
    }

    @Test
    void trafficCountsCallsLinesAndBytes() {
        GraphicDriver driver = GraphicDriver.started(Wiring.of(BusKind.PARALLEL_8080));
        driver.sim.resetMeters();
        assertThat(driver.sim.traffic()).isEqualTo(Traffic.NONE);
        // A0, /CS, three data lines, /WR twice, /CS.
        assertThat(driver.data(0x07).sim.traffic()).isEqualTo(new Traffic(6, 8, 0, 0, 0, 0, 1, 0, 1, 0));
    }

    @Test
    void callsCostWhatTheyAreToldToAndBitsTheirTimeOnTheWire() {
        Simulator slow = Simulator.builder(Panels.GRAPHIC)
                .gpioCallCost(Duration.ofNanos(700))
                .transferCallCost(Duration.ofNanos(9000))
                .oneLinePerCall()
                .build();
        slow.lines(List.of(Pin.of(20), Pin.of(21), Pin.of(22)), 0).write(7, 5);
        assertThat(slow.elapsed()).hasNanos(1400);
        slow.spi(0, 0, 1_000_000).write(new byte[10], 0, 10);
        assertThat(slow.elapsed()).hasNanos(1400 + 9000 + 80_000);
        assertThat(slow.traffic().spiBytes()).isEqualTo(10);
    }

    @Test
    void backpackTakesNineClocksAByteAndAbsentOneIsNamed() {
        Simulator i2c = Simulator.builder(Panels.TEXT)
                .wiring(Wiring.of(BusKind.I2C))
                .i2cHertz(400_000)
                .build();
        i2c.i2c(1, 0x27).write(new byte[2], 0, 2);
        assertThat(i2c.elapsed()).hasNanos((3 * 9 + 2) * 2500);
        assertThatThrownBy(() -> i2c.i2c(1, 0x3F).write(new byte[1], 0, 1))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("0x3f", "/dev/i2c-1", "i2cdetect -y 1");
    }

    @Test
    void bytesToAnotherSpiDeviceVanish() {
        sim.spi(0, 1, 1_000_000).write(new byte[4], 0, 4);
        assertThat(sim.traffic().writes()).isZero();
    }

    @Test
    void handlesAreExclusiveCountedAndDeadOnceClosed() {
        Lines lines = sim.lines(List.of(Pin.of(16)), 0);
        sim.pwm(CHANNEL);
        assertThatThrownBy(() -> sim.lines(List.of(Pin.of(4), Pin.of(16)), 0)).hasMessageContaining("16 is in use");
        assertThat(sim.openHandles()).isEqualTo(2);
        sim.close();
        assertThat(sim.openHandles()).isZero();
        assertThatThrownBy(() -> lines.write(1, 1)).isInstanceOf(HardwareException.class);
        sim.lines(List.of(Pin.of(4), Pin.of(16)), 0);
        lines.close();
        assertThat(sim.openHandles()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"5, true, true", "24, true, false", "24, false, true"})
    void pictureOutlivesTheProgramUnlessResetIsPulledDown(int resetPin, boolean mainline, boolean stays) {
        SimulatorBuilder builder = Simulator.builder(Panels.GRAPHIC).wiring(SPI.withPin(Signal.RESET, resetPin));
        Simulator board = GraphicDriver.started((mainline ? builder.mainlineKernel() : builder).build())
                .data(1)
                .sim;
        board.close();
        assertThat(board.glass().get(0, 0)).isEqualTo(stays);
        assertThat(board.violations()).isEmpty();
    }

    @Test
    void buttonsWorkAgainstTheirPullAndAnnounceEachEdgeOnce() {
        AtomicInteger edges = new AtomicInteger();
        Input up = sim.input(Pin.of(2), Pull.UP, edges::incrementAndGet);
        Input down = sim.input(Pin.of(3), Pull.DOWN, edges::incrementAndGet);
        sim.press(Pin.of(2));
        sim.press(Pin.of(2));
        sim.press(Pin.of(3));
        assertThat(List.of(up.isHigh(), down.isHigh())).containsExactly(false, true);
        sim.release(Pin.of(2));
        down.close();
        sim.release(Pin.of(3));
        assertThat(edges).hasValue(3);
    }

    @Test
    void pwmSetsTheCurrentAndOutlivesItsHandle() {
        Simulator lit =
                Simulator.of(Panels.GRAPHIC, SPI.withBacklightPwm(CHANNEL).withBacklightActiveLow());
        try (Pwm pwm = lit.pwm(CHANNEL)) {
            assertThat(pwm.highNanos()).isEmpty();
            pwm.setHighNanos(pwm.periodNanos() / 2);
            lit.resetMeters();
            pwm.setHighNanos(0);
            pwm.setHighNanos(pwm.periodNanos() * 3 / 4);
        }
        assertThat(List.of(lit.backlightMinimum(), lit.backlightCurrent(), lit.backlightPeak()))
                .extracting(Milliamps::value)
                .containsExactly(15.0, 15.0, 60.0);
        assertThat(lit.pwm(CHANNEL).highNanos()).hasValue(750_000);
    }

    @Test
    void threeColoursAddUpAndADeadOneDrawsNothing() {
        Wiring wiring = SPI.withBacklightPwm(CHANNEL, PwmChannel.of(1, 0), PwmChannel.of(2, 0))
                .withBacklightCurrent(new Milliamps(20));
        Simulator lit = Simulator.of(Panels.GRAPHIC, wiring);
        lit.pwm(CHANNEL).setHighNanos(1_000_000);
        lit.pwm(PwmChannel.of(2, 0)).setHighNanos(500_000);
        assertThat(lit.backlightCurrent().value()).isEqualTo(30);
        lit.faults().deadLed(0);
        assertThat(lit.backlightDuties()).containsExactly(0.0, 0.0, 0.5);
    }

    @Test
    void switchAndBackpackBitLightItFully() {
        Wires wires = new Wires(Simulator.of(Panels.GRAPHIC, SPI.withPin(Signal.BACKLIGHT, 4)));
        assertThat(wires.sim.backlightCurrent().value()).isZero();
        assertThat(wires.high(Signal.BACKLIGHT).sim.backlightCurrent().value()).isEqualTo(60);

        Simulator i2c = Simulator.of(Panels.TEXT, Wiring.of(BusKind.I2C));
        assertThat(i2c.backlightDuties()).containsExactly(1.0);
        i2c.i2c(1, 0x27).write(new byte[1], 0, 1);
        assertThat(i2c.backlightDuties()).containsExactly(0.0);
    }

    @Test
    void transfersOfManyThreadsAreAllCounted() {
        GraphicDriver.started(sim);
        sim.resetMeters();
        Port port = sim.spi(0, 0, 4_000_000);
        IntStream.range(0, 2000).parallel().forEach(i -> port.write(new byte[] {(byte) 0xE3}, 0, 1));
        assertThat(sim.traffic().commands()).isEqualTo(2000);
    }

    @Test
    void violationsAreCappedAndCanBeCleared() {
        int[] wrong = new int[5000];
        Arrays.fill(wrong, 0xFF);
        assertThat(GraphicDriver.started(sim).command(wrong).sim.violations()).hasSize(1000);
        sim.clearViolations();
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void wrongUseIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulator.of(Panels.TEXT, SPI))
                .withMessage("text has no spi bus; choose one of [4bit, 8bit, i2c]");
        assertThatIllegalArgumentException().isThrownBy(() -> sim.advance(Duration.ofSeconds(-1)));
        assertThatIllegalStateException().isThrownBy(sim::cursor).withMessage("graphic is not a character module");
    }
}
