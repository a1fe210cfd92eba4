package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

class SharedLinesTest {
    static Stream<Arguments> pairs() {
        Wiring spi = Wiring.of(BusKind.SPI);
        Wiring banged = spi.withPin(Signal.SCL, 20).withPin(Signal.SI, 21);
        Wiring i8080 = Wiring.of(BusKind.PARALLEL_8080);
        Wiring m6800 = Wiring.of(BusKind.PARALLEL_6800);
        Wiring four = Wiring.of(BusKind.FOUR_BIT);
        return Stream.of(
                Arguments.of(Modules.AMG12864R2, spi, spi.withSpiDevice(0, 1)),
                Arguments.of(Modules.AMG12864R2, spi, spi.withSpiDevice(0, 1).withPin(Signal.RESET, 6)),
                Arguments.of(Modules.AMG12864R2, banged, banged.withPin(Signal.CS, 7)),
                Arguments.of(Modules.AMG12864R2, i8080, i8080.withPin(Signal.CS, 7)),
                Arguments.of(Modules.AMG12864R2, m6800, m6800.withPin(Signal.CS, 7)),
                Arguments.of(Modules.AGM2004A_802, four, four.withPin(Signal.E, 6)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void eachKeepsItsPictureWhileTheOtherOpensDrawsAndCloses(LcdModule module, Wiring first, Wiring second) {
        Simulator left = Simulator.of(module, first);
        Simulator right = left.attach(module, second);
        Lcd one = Lcm.of(module).on(left).wiring(first).open();
        one.text("left");
        try (Lcd two = Lcm.of(module).on(left).wiring(second).open()) {
            assertThat(left.text().strip()).isEqualTo("left");
            for (int i = 0; i < 3; i++) {
                two.text("right " + i);
                one.text("left " + i);
                assertThat(List.of(left.text().strip(), right.text().strip()))
                        .containsExactly("left " + i, "right " + i);
            }
            one.powerDown();
            assertThat(right.text().strip()).isEqualTo("right 2");
            try (Lcd again = Lcm.of(module).on(left).wiring(first).open()) {
                again.text("again");
            }
            two.line(0, "alone");
        }
        assertThat(List.of(left.text().strip(), right.text().strip())).containsExactly("again", "alone");
        assertThat(left.violations()).isEmpty();
        assertThat(right.violations()).isEmpty();
        assertThat(left.openHandles()).isZero();
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void twoThreadsNeverMixTheirBytes(LcdModule module, Wiring first, Wiring second) {
        Simulator left = Simulator.of(module, first);
        Simulator right = left.attach(module, second);
        try (Lcd one = Lcm.of(module).on(left).wiring(first).open();
                Lcd two = Lcm.of(module).on(left).wiring(second).open()) {
            CompletableFuture<Void> other =
                    CompletableFuture.runAsync(() -> IntStream.range(0, 50).forEach(i -> two.text("right " + i)));
            IntStream.range(0, 50).forEach(i -> one.text("left " + i));
            other.join();
        }
        assertThat(List.of(left.text().strip(), right.text().strip())).containsExactly("left 49", "right 49");
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void theSameModuleCannotBeOpenedTwice(LcdModule module, Wiring wiring) {
        Simulator sim = Simulator.of(module, wiring);
        LcdBuilder<?, ?> builder = Lcm.of(module).on(sim).wiring(wiring);
        try (Lcd lcd = builder.open()) {
            assertThatThrownBy(builder::open).isInstanceOf(HardwareException.class);
            lcd.text("mine");
        }
        assertThat(sim.text().strip()).isEqualTo("mine");
    }
}
