package org.lcm4j.internal.light;

import java.util.Optional;

/** The outputs that feed a backlight, one for each colour. */
public interface Lamp extends AutoCloseable {
    /** How far over the limit a switch may run, since its only other choice is darkness. */
    double SWITCH_TOLERANCE = 0.10;

    int channels();

    boolean dims();

    /** Returns the share of the time for which each channel is lit, if that is known. */
    Optional<double[]> duties();

    /** Lights each channel for at most this share of the time. A switch takes 0 or 1. */
    void drive(double[] duties);

    /** Lets go of the outputs, and leaves the light as it is. */
    @Override
    void close();
}
