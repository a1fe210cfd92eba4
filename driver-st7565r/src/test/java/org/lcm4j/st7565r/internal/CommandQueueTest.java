package org.lcm4j.st7565r.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.module.Bias;
import org.lcm4j.api.module.Direction;

class CommandQueueTest {
    private final RecordingBus bus = new RecordingBus();
    private final CommandQueue commands = new CommandQueue(bus, 0);

    static Stream<Arguments> commandTable() {
        return Stream.of(
                row("AE AF", c -> c.displayOff().displayOn()),
                row("40 7F", c -> c.startLine(0).startLine(63)),
                row("B0 B8", c -> c.page(0).page(8)),
                row("10 00 12 0F 18 03", c -> c.column(0).column(47).column(131)),
                row("A0 A1", c -> c.adc(Direction.NORMAL).adc(Direction.REVERSE)),
                row("A6 A7", c -> c.inverse(false).inverse(true)),
                row("A4 A5", c -> c.allPointsOff().allPointsOn()),
                row("A2 A3", c -> c.bias(Bias.ONE_NINTH).bias(Bias.ONE_SEVENTH)),
                row("EE", CommandQueue::end),
                row("E2 E3", c -> c.reset().nop()),
                row("C0 C8", c -> c.commonOutput(Direction.NORMAL).commonOutput(Direction.REVERSE)),
                row("28 2C 2F", c -> c.powerControl(0).powerControl(4).powerControl(7)),
                row("20 27", c -> c.regulatorRatio(0).regulatorRatio(7)),
                row("81 00 81 3F", c -> c.volume(0).volume(63)),
                row("F8 00 F8 00", c -> c.boosterRatio(2).boosterRatio(4)),
                row("F8 01 F8 03", c -> c.boosterRatio(5).boosterRatio(6)),
                row("AC 00 AD 00", c -> c.sleepMode().normalMode()),
                row("AD 00 AD 03", c -> c.staticIndicator(Indicator.OFF).staticIndicator(Indicator.STEADY)),
                row("AD 01", c -> c.staticIndicator(Indicator.SLOW_BLINK)),
                row("AD 02", c -> c.staticIndicator(Indicator.FAST_BLINK)));
    }

    static Stream<Arguments> outOfRange() {
        return Stream.of(
                row("the start line must be 0 to 63, not 64", c -> c.startLine(64)),
                row("the page must be 0 to 8, not 9", c -> c.page(9)),
                row("the column must be 0 to 131, not 132", c -> c.column(132)),
                row("the column must be 0 to 131, not -1", c -> c.column(-1)),
                row("the power circuits must be 0 to 7, not 8", c -> c.powerControl(8)),
                row("the regulator ratio must be 0 to 7, not 8", c -> c.regulatorRatio(8)),
                row("the volume must be 0 to 63, not 64", c -> c.volume(64)),
                row("the booster must be 2 to 6, not 7", c -> c.boosterRatio(7)));
    }

    private static Arguments row(String expected, Consumer<CommandQueue> calls) {
        return argumentSet(expected, expected, calls);
    }

    @ParameterizedTest
    @MethodSource("commandTable")
    void encodesAsTheDatasheetDoesInOneTransfer(String bytes, Consumer<CommandQueue> calls) {
        calls.accept(commands);
        commands.send();

        assertThat(bus.take()).containsExactly(bytes);
    }

    @ParameterizedTest
    @MethodSource("outOfRange")
    void refusesAValueOutOfRangeAndQueuesNoPartOfIt(String message, Consumer<CommandQueue> call) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> call.accept(commands))
                .withMessage(message);

        commands.nop().send();
        assertThat(bus.take()).containsExactly("E3");
    }

    @Test
    void aFailedTransferIsNotSentAgainWithTheNext() {
        bus.failNextWrite();
        assertThatThrownBy(commands.volume(7)::send).isInstanceOf(HardwareException.class);

        commands.nop().send();
        assertThat(bus.take()).containsExactly("E3");
    }
}
