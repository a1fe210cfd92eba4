package org.lcm4j.api.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Wiring;

class I2cTransferTest {
    static Stream<Arguments> chipsAndClocks() {
        return Stream.of(Backpack.PCF8574, Backpack.MCP23008, Backpack.MCP23017, Backpack.AIP31068)
                .flatMap(chip -> Stream.of(100_000, 400_000).map(hertz -> Arguments.of(chip, hertz)));
    }

    /** Linux's driver for the CP2112 refuses more than the 61 bytes of one USB report. */
    @ParameterizedTest
    @MethodSource("chipsAndClocks")
    void noTransferIsTooLongForAUsbAdapter(Backpack chip, int hertz) {
        Wiring wiring = Wiring.of(chip).withI2cHertz(hertz);
        TracingBoard board = new TracingBoard(wiring);
        Bus bus = Buses.open(board, wiring);

        bus.writePaced(Register.DATA, new byte[80], 0, 80, 100_000);
        bus.write(Register.DATA, new byte[80], 0, 80);

        List<Integer> lengths = board.take()
                .lines()
                .filter(line -> line.contains(" i2c "))
                .map(line -> line.split(" ").length - 2)
                .toList();
        assertThat(lengths).contains(60).allMatch(length -> length <= 60);
    }
}
