package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lcm4j.GraphicBuilder;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

@Timeout(60)
class NoHangTest {
    private static final Wiring DIMMED = Bench.dimmed(Modules.AMG12864R2);

    @Test
    void aHandlerMayWaitForAnotherThreadToDraw() {
        AtomicReference<Lcd> lcd = new AtomicReference<>();
        Semaphore handled = new Semaphore(0);
        Consumer<String> handler = warning -> {
            CompletableFuture.runAsync(() -> lcd.get().text("handled")).join();
            handled.release();
        };
        try (Bench bench = new Bench(Modules.AMG12864R2, DIMMED, 25, builder -> builder.onWarning(handler))) {
            lcd.set(bench.lcd);
            bench.heatTo(75);
            bench.lcd.text("漢");
            ((GraphicLcd) bench.lcd).update(canvas -> canvas.text(0, 8, "字"));
            bench.sim.faults().failTransfers(2);
            bench.sim.advance(Duration.ofSeconds(10));
            handled.acquireUninterruptibly(4);
            assertThat(bench.sim.text().strip()).isEqualTo("handled");
        }
    }

    @Test
    void aHandlerThatNeverReturnsHoldsUpNeitherDeratingNorClosing() {
        Semaphore never = new Semaphore(0);
        try (Bench bench = new Bench(
                Modules.AMG12864R2,
                DIMMED,
                25,
                builder -> builder.onWarning(warning -> never.acquireUninterruptibly()))) {
            for (int i = 0; i < 100; i++) {
                bench.heatTo(75);
                assertThat(bench.duty()).isZero();
                bench.heatTo(25);
                assertThat(bench.duty()).isEqualTo(1);
            }
        } finally {
            never.release(100);
        }
    }

    @Test
    void aDrawingThatStallsDoesNotHoldUpDerating() {
        Semaphore entered = new Semaphore(0);
        Semaphore done = new Semaphore(0);
        try (Bench bench = Bench.of(Modules.AMG12864R2, 25)) {
            CompletableFuture<Void> drawing =
                    CompletableFuture.runAsync(() -> ((GraphicLcd) bench.lcd).update(canvas -> {
                        entered.release();
                        done.acquireUninterruptibly();
                    }));
            entered.acquireUninterruptibly();
            bench.sim.ambient(new Celsius(70));
            bench.sim.advance(Duration.ofSeconds(2));
            double duty = bench.duty();
            done.release();
            drawing.join();
            assertThat(duty).isCloseTo(0.73, within(1e-5));
            bench.heatTo(70);
            assertThat(bench.sim.v0().value()).isCloseTo(8.5, within(0.05));
        }
    }

    @Test
    void anErrorFromTheHandlerDuringOpenLeavesNothingClaimed() {
        Simulator sim = Simulator.of(Modules.AMG12864R2, DIMMED);
        LinkageError error = new LinkageError();
        GraphicBuilder builder = Lcm.graphic(Modules.AMG12864R2)
                .on(sim)
                .wiring(DIMMED)
                .ambient(new Celsius(80))
                .onWarning(warning -> {
                    throw error;
                });
        assertThatThrownBy(builder::open).isSameAs(error);
        assertThat(sim.openHandles()).isZero();
    }
}
