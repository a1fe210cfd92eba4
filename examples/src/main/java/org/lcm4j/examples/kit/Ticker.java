package org.lcm4j.examples.kit;

import java.time.Duration;

/** The pace of a kiosk's loop. A test gives it one on the simulator's virtual clock. */
public interface Ticker {
    /** The pause between two turns of the loop. */
    Duration PERIOD = Duration.ofMillis(50);

    /** Waits for the next turn, and returns false if the kiosk is to end instead. */
    boolean next();

    /** Returns the milliseconds since the kiosk started, which no change of the date disturbs. */
    long millis();
}
