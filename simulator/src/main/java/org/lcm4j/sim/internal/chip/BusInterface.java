package org.lcm4j.sim.internal.chip;

/** The part of a controller that turns edges into bytes. An int holds all pins, as in {@link PinBits}. */
public sealed interface BusInterface permits ParallelInterface, SerialInterface {
    /** Takes one change of the pins, of which the board drives those in {@code driven}. */
    void update(int before, int pins, int driven);

    /** Acts on a pulse that nobody sent. */
    void strayStrobe(int pins);

    /** Forgets a byte or cycle that is under way. */
    void reset();
}
