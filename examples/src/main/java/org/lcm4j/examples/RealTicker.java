package org.lcm4j.examples;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.lcm4j.examples.kit.Ticker;

/** Ticks in real time, until its time is up or it is told to stop. */
final class RealTicker implements Ticker {
    private final long start = System.nanoTime();
    private final Optional<Duration> limit;
    private final BooleanSupplier stopped;

    RealTicker(Optional<Duration> limit, BooleanSupplier stopped) {
        this.limit = limit;
        this.stopped = stopped;
    }

    @Override
    public boolean next() {
        LockSupport.parkNanos(PERIOD.toNanos());
        return !stopped.getAsBoolean()
                && (limit.isEmpty() || millis() < limit.get().toMillis());
    }

    @Override
    public long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
