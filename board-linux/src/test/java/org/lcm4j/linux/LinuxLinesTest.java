package org.lcm4j.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.linux.internal.FakeChip;
import org.lcm4j.linux.internal.FakeKernel;

class LinuxLinesTest {
    private final FakeKernel kernel = new FakeKernel();
    private final FakeChip expander = kernel.addChip(0, "pca9555", "EXP");
    private final FakeChip header = kernel.addChip(4, "pinctrl-rp1", "GPIO");
    private final Board board = new LinuxBoard(kernel, null);

    @AfterEach
    void nothingStaysOpen() {
        board.close();
        assertThat(kernel.openFiles()).isZero();
    }

    private static List<Pin> pins(int... offsets) {
        return IntStream.of(offsets).mapToObj(Pin::of).toList();
    }

    @Test
    void aPi5sHeaderIsFoundByLabelWhateverItsNumber() {
        board.lines(pins(17, 5), 0b10);

        assertThat(kernel.log).containsExactly("gpiochip4 configure 17=0 5=1");
    }

    @Test
    void withoutAHeaderPlainNumbersAreOnTheFirstChip() {
        kernel.chips.remove("/dev/gpiochip4");
        kernel.addChip(1, "300b000.pinctrl", "PA");

        board.lines(pins(3), 1);

        assertThat(kernel.log).containsExactly("gpiochip0 configure 3=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pca9555", "PCA9555", "gpiochip0", "GpioChip0", "0", "/dev/gpiochip0"})
    void aChipIsChosenByLabelNameNumberOrPath(String chip) {
        try (Board chosen = new LinuxBoard(kernel, chip)) {
            chosen.lines(pins(1), 0);
            board.lines(List.of(Pin.of(chip, 2)), 0);
        }

        assertThat(kernel.log).containsExactly("gpiochip0 configure 1=0", "gpiochip0 configure 2=0");
    }

    @Test
    void manyLinesChangeInOneCall() {
        board.lines(pins(20, 21, 22, 23), 0).write(0b1101, 0b0111);

        assertThat(kernel.log).hasSize(2).endsWith("gpiochip4 set 20=1 22=1 23=0");
    }

    @Test
    void aGroupOnTwoChipsCostsOneCallForEachChipThatChanges() {
        Lines lines =
                board.lines(List.of(Pin.of(9), Pin.named("EXP7"), Pin.named("GPIO3"), Pin.of("pca9555", 1)), 0b0110);

        lines.write(0b1111, 0b1001);
        lines.write(0b1000, 0);

        assertThat(kernel.log)
                .containsExactly(
                        "gpiochip4 configure 9=0 3=1",
                        "gpiochip0 configure 7=1 1=0",
                        "gpiochip4 set 9=1 3=0",
                        "gpiochip0 set 7=0 1=1",
                        "gpiochip0 set 1=0");
    }

    @Test
    void linesTurnRoundAndTheOthersAreLeftAlone() {
        Lines lines = board.lines(List.of(Pin.of(19), Pin.of(20), Pin.named("EXP2")), 0b001);

        lines.makeInputs(0b110);
        kernel.drive(expander, 2, 1);
        int read = lines.read(0b111);
        lines.write(0b111, 0);
        lines.makeOutputs(0b010, 0b010);

        assertThat(read).isEqualTo(0b100);
        assertThat(kernel.log)
                .endsWith(
                        "gpiochip4 configure 20=in",
                        "gpiochip0 configure 2=in",
                        "gpiochip4 set 19=0",
                        "gpiochip4 configure 20=1");
    }

    @Test
    void theThirtySecondLineWorks() {
        Lines lines = board.lines(pins(IntStream.range(0, 32).toArray()), 0);

        lines.write(1 << 31, -1);
        lines.makeInputs(1 << 31);

        assertThat(kernel.log).contains("gpiochip4 set 31=1");
        assertThat(lines.read(-1)).isEqualTo(1 << 31);
    }

    @Test
    void closingMovesNoLineSoThePictureStays() {
        Lines lines = board.lines(pins(5), 1);

        board.close();

        assertThat(kernel.log).containsExactly("gpiochip4 configure 5=1");
        assertThatThrownBy(() -> lines.write(1, 0)).hasMessageContaining("has been closed");
        assertThatThrownBy(() -> board.lines(pins(5), 1)).hasMessageContaining("has been closed");
    }

    @Test
    void aBusyLineNamesItsHolderBeforeAnyOtherIsDriven() {
        header.holders.put(8, "spi0 CS0");

        assertThatThrownBy(() -> board.lines(List.of(Pin.named("EXP0"), Pin.of(8)), 0))
                .isInstanceOf(HardwareException.class)
                .hasMessageStartingWith("GPIO line 8 of gpiochip4 (pinctrl-rp1) is busy: held by 'spi0 CS0'");
        assertThat(kernel.log).isEmpty();
    }

    @Test
    void aLineThatWeHoldNamesOurProcess() {
        board.lines(pins(8), 0);

        assertThat(header.holders.get(8)).startsWith("lcm4j");
    }

    @Test
    void oneLineUnderTwoNamesIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.lines(List.of(Pin.of(8), Pin.named("GPIO8")), 0))
                .withMessageContaining("line 8 is used twice");
    }

    @Test
    void aWrongPinSaysWhatThereIs() {
        assertThatThrownBy(() -> board.lines(pins(40), 0)).hasMessageContaining("has no GPIO line 40");
        assertThatThrownBy(() -> board.lines(List.of(Pin.named("PA1")), 0)).hasMessageContaining("named 'PA1'");
        assertThatThrownBy(() -> board.lines(List.of(Pin.of("mcp", 1)), 0))
                .hasMessageContainingAll("no GPIO chip 'mcp'", "gpiochip0 (pca9555)", "gpiochip4 (pinctrl-rp1)");
    }

    @Test
    void aForbiddenHeaderIsNotReplacedByAnotherChip() {
        kernel.forbidden.add("/dev/gpiochip4");

        assertThatThrownBy(() -> board.lines(pins(1), 0))
                .hasMessageContainingAll("no permission to use /dev/gpiochip4", "usermod -aG gpio");
    }

    @Test
    void aComputerWithoutGpioSuggestsTheSimulator() {
        kernel.chips.clear();

        assertThatThrownBy(() -> board.lines(pins(1), 0))
                .hasMessageContainingAll("/dev/gpiochip0 does not exist", "simulator");
    }

    @ParameterizedTest
    @CsvSource({"UP, up", "DOWN, down", "NONE, none"})
    void anInputReportsBothEdges(Pull pull, String bias) throws InterruptedException {
        Semaphore edges = new Semaphore(0);
        Input input = board.input(Pin.of(4), pull, edges::release);

        for (int level : new int[] {1, 0}) {
            kernel.drive(header, 4, level);
            assertThat(edges.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
            assertThat(input.isHigh()).isEqualTo(level == 1);
        }

        assertThat(kernel.log).containsExactly("gpiochip4 configure 4=in," + bias);
    }

    @Test
    void aListenerMayCloseItsOwnInput() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        AtomicReference<Input> input = new AtomicReference<>();
        input.set(board.input(Pin.of(4), Pull.UP, () -> {
            input.get().close();
            closed.countDown();
        }));

        kernel.drive(header, 4, 1);

        assertThat(closed.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(header.holders).isEmpty();
    }

    @Test
    void tenThousandOpensFailingAtEveryStepLeaveNoDescriptor() {
        int failures = 0;
        for (int i = 0; i < 10_000; i++) {
            kernel.failAfter(i % 25);
            try (Board reopened = new LinuxBoard(kernel, null)) {
                reopened.lines(List.of(Pin.of(5), Pin.of("pca9555", 1)), 0);
                reopened.spi(0, 0, 1_000_000);
                reopened.i2c(1, 0x27);
                reopened.input(Pin.of(4), Pull.UP, () -> {});
            } catch (HardwareException e) {
                failures++;
            }
            assertThat(kernel.openFiles()).as("after open %d", i).isZero();
        }
        assertThat(failures).isBetween(5_000, 9_999);
    }

    @Test
    void aLinesNameMatchesInAnyLetterCaseUnlessThatCouldBeTwoLines() {
        kernel.addChip(5, "mcp23017", "exp");

        board.lines(List.of(Pin.named("gpio17"), Pin.named("exp1")), 0);

        assertThat(kernel.log).containsExactly("gpiochip4 configure 17=0", "gpiochip5 configure 1=0");
        assertThatThrownBy(() -> board.lines(List.of(Pin.named("Exp2")), 0))
                .isInstanceOf(HardwareException.class)
                .hasMessageContaining("could be EXP2 or exp2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"P8_13", "p8_13", "P8_13 [ehrpwm2b]"})
    void aLineIsFoundWithOrWithoutTheRemarkAfterItsName(String name) {
        expander.names.putAll(Map.of(22, "P8_1 [gnd]", 23, "P8_13 [ehrpwm2b]", 24, "P8_13A"));
        board.lines(List.of(Pin.parse(name)), 0);

        assertThat(kernel.log).containsExactly("gpiochip0 configure 23=0");
    }

    @Test
    void onlyTheHeadersChipMakesItARaspberryPi() {
        assertThat(board.isRaspberryPi()).isTrue();
        assertThat(new LinuxBoard(kernel, "pca9555").isRaspberryPi()).isFalse();
        kernel.chips.clear();
        assertThat(board.isRaspberryPi()).isFalse();
    }

    @Test
    void aKnobsEdgesComeInOrderHoweverLateTheyAreRead() throws InterruptedException {
        BlockingQueue<Integer> seen = new LinkedBlockingQueue<>();
        kernel.drive(header, 17, 1);
        kernel.drive(header, 4, 1);
        board.inputs(pins(17, 4), Pull.UP, seen::add);
        assertThat(seen.remove()).isEqualTo(0b11);

        // The kernel's lock keeps the watcher from reading until the knob has stopped.
        synchronized (kernel) {
            for (int edge = 0; edge < 800; edge++) {
                kernel.drive(header, edge % 2 == 0 ? 17 : 4, edge / 2 % 2);
            }
        }
        for (int edge = 0; edge < 800; edge++) {
            assertThat(seen.poll(1, TimeUnit.MINUTES))
                    .isEqualTo(List.of(0b10, 0b00, 0b01, 0b11).get(edge % 4));
        }
    }

    @Test
    void inputsOnTwoChipsAreWatchedTogether() throws InterruptedException {
        BlockingQueue<Integer> seen = new LinkedBlockingQueue<>();
        board.inputs(List.of(Pin.of(4), Pin.named("EXP1")), Pull.UP, seen::add);
        kernel.drive(expander, 1, 1);

        assertThat(List.of(seen.remove(), seen.take())).containsExactly(0, 0b10);
    }

    @Test
    void nullIsRefusedBeforeALineIsClaimed() {
        List<Runnable> calls = List.of(
                () -> board.input(Pin.of(4), Pull.UP, null),
                () -> board.input(Pin.of(4), null, () -> {}),
                () -> board.inputs(pins(4, 5), Pull.UP, null),
                () -> board.lines(Arrays.asList(Pin.of(4), null), 0));

        assertThat(calls).allSatisfy(call -> assertThatNullPointerException().isThrownBy(call::run));
        assertThat(kernel.log).isEmpty();
    }

    @Test
    void aLineThatAnotherProcessOfOursHoldsSaysHowToHaveTwoDisplays() {
        header.holders.put(16, "lcm4j pid 812");

        assertThatThrownBy(() -> board.lines(pins(16), 0))
                .hasMessageContainingAll("pid 812", "cannot share a line", "one Java program");
    }
}
