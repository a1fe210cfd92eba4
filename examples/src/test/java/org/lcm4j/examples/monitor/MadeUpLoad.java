package org.lcm4j.examples.monitor;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.lcm4j.examples.Script;

/** Runs the monitor on figures that are the same each time, for the manual's pictures. */
public final class MadeUpLoad {
    private MadeUpLoad() {}

    public static void run(Script script) {
        Random noise = new Random(7);
        AtomicInteger second = new AtomicInteger();
        Supplier<Machine.Reading> readings = () -> new Machine.Reading(
                "kiosk",
                "192.168.1.42",
                0.1 + 0.7 * Math.pow(Math.sin(second.getAndIncrement() / 5.6), 4) + 0.12 * noise.nextDouble(),
                0.38,
                0.71,
                47);
        script.run((lcd, nextTurn) -> SystemMonitor.show(lcd, readings, nextTurn));
    }
}
