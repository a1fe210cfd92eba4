package org.lcm4j.api.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SystemClockTest {
    private final Clock clock = Clock.system();

    @Test
    void anInterruptNeitherShortensAWaitNorIsLost() {
        long deadline = clock.nanos() + 2_000_000;
        Thread.currentThread().interrupt();
        clock.waitUntil(deadline);
        assertThat(clock.nanos() - deadline).isNotNegative();
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aStuckTaskHoldsUpNoOther() throws InterruptedException {
        Semaphore gate = new Semaphore(0);
        CountDownLatch runs = new CountDownLatch(3);
        Clock.Repetition stuck = clock.every(Duration.ofMillis(1), gate::acquireUninterruptibly);
        Clock.Repetition free = clock.every(Duration.ofMillis(1), runs::countDown);
        assertThat(runs.await(1, TimeUnit.MINUTES)).isTrue();
        stuck.cancel();
        free.cancel();
        gate.release();
    }

    @Test
    void aTaskThatThrowsIsReportedAndRunsAgain() throws InterruptedException {
        CountDownLatch reports = new CountDownLatch(2);
        Clock.Repetition failing = clock.every(Duration.ofMillis(1), () -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> reports.countDown());
            throw new OutOfMemoryError();
        });
        assertThat(reports.await(1, TimeUnit.MINUTES)).isTrue();
        failing.cancel();
    }

    @Test
    void anInterruptThatATaskLeavesBehindDoesNotKeepItsThreadAwake() throws InterruptedException {
        BlockingQueue<Boolean> interrupted = new LinkedBlockingQueue<>();
        Clock.Repetition careless = clock.every(Duration.ofMillis(1), () -> {
            interrupted.add(Thread.currentThread().isInterrupted());
            Thread.currentThread().interrupt();
        });
        assertThat(List.of(interrupted.take(), interrupted.take())).containsOnly(false);
        careless.cancel();
    }

    @Test
    void aSleepOutlastsAnInterruptAndKeepsIt() {
        long deadline = Clock.system().nanos() + 2_000_000;
        Thread.currentThread().interrupt();
        Clock.system().sleepUntil(deadline);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(Clock.system().nanos() - deadline).isNotNegative();
    }
}
