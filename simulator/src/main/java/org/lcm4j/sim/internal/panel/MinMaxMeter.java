package org.lcm4j.sim.internal.panel;

/** A quantity, with the least and the most that it has been. */
public final class MinMaxMeter {
    private double value;
    private double least;
    private double most;

    public double value() {
        return value;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public void reset() {
        least = value;
        most = value;
    }

    void set(double next) {
        value = next;
        least = Math.min(least, next);
        most = Math.max(most, next);
    }
}
