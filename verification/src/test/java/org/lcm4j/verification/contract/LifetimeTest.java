package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.sim.Simulator;

class LifetimeTest {
    static Stream<WiredModule> eachBus() {
        return WiredModule.eachBus();
    }

    @Test
    void tenThousandOpensLeaveNothingOpenEvenWhenTheyFail() {
        List<WiredModule> wiredModules = eachBus().toList();
        List<Simulator> sims =
                wiredModules.stream().map(wired -> wired.simulator().build()).toList();
        SplittableRandom random = new SplittableRandom(5);
        AtomicInteger readings = new AtomicInteger();
        Thermometer counting = () -> new Celsius(readings.incrementAndGet() % 2);
        int failed = 0;

        for (int i = 0; i < 10_000; i++) {
            WiredModule wired = wiredModules.get(i % wiredModules.size());
            Simulator sim = sims.get(i % wiredModules.size());
            sim.faults().failOpenAfter(random.nextInt(8));
            sim.faults().failTransfers(random.nextInt(8));
            try {
                wired.on(sim)
                        .wiring(wired.wiring().withBacklightPwm(PwmChannel.auto(0)))
                        .thermometer(counting)
                        .open()
                        .close();
            } catch (HardwareException e) {
                failed++;
            }
            assertThat(sim.openHandles()).as("%s, open %d", wired, i).isZero();
        }

        assertThat(failed).isBetween(5_000, 9_000);
        readings.set(0);
        sims.forEach(sim -> sim.advance(Duration.ofMinutes(1)));
        assertThat(readings).as("readings by timers left running").hasValue(0);
    }

    @ParameterizedTest
    @MethodSource("eachBus")
    void whenThreadsWriteAtOnceEveryRowEndsWithItsLastValue(WiredModule wired) {
        Simulator sim = wired.simulator().build();
        try (Lcd lcd = wired.on(sim).open()) {
            CompletableFuture<?>[] writers = new CompletableFuture<?>[4];
            Arrays.setAll(
                    writers,
                    row -> CompletableFuture.runAsync(() -> count(lcd, row), task -> new Thread(task).start()));
            for (int refresh = 0; refresh < 5; refresh++) {
                lcd.repair();
            }
            CompletableFuture.allOf(writers).join();
        }

        assertThat(sim.text()).startsWith("""
                ROW A 57
                ROW B 57
                ROW C 57
                ROW D 57
                """);
        assertThat(sim.violations()).isEmpty();
    }

    private static void count(Lcd lcd, int row) {
        for (int value = 0; value <= 57; value++) {
            lcd.line(row, "ROW " + (char) ('A' + row) + " " + value);
        }
    }

    @ParameterizedTest
    @MethodSource("eachBus")
    void thePictureStaysWhenAMainlineKernelLetsGoOfTheLines(WiredModule wired) {
        Simulator sim = wired.simulator().mainlineKernel().build();
        List<String> rows;

        try (Lcd lcd = wired.on(sim).open()) {
            rows = Pictures.fill(lcd, 1);
        }

        assertThat(sim.rows()).isEqualTo(rows);
    }
}
