package org.lcm4j.api.board;

import java.util.OptionalLong;

/** A PWM output. */
public interface Pwm extends AutoCloseable {
    /** Returns the period: the one it already ran at, else the board's choice. It never changes. */
    long periodNanos();

    /** Returns how long the output is high in each period, or nothing while the channel has not been started. */
    OptionalLong highNanos();

    /** Starts the channel if need be, and sets how long it is high. The output never passes through another duty. */
    void setHighNanos(long nanos);

    /** Lets go of the channel, which keeps running. */
    @Override
    void close();
}
