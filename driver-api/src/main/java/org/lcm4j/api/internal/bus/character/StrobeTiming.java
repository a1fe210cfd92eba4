package org.lcm4j.api.internal.bus.character;

import org.lcm4j.api.Volts;

/**
 * The least times around E, in nanoseconds: the slowest of the SPLC780D's, the HD44780U's and the AGM 2004A's. Data
 * set-up (80 or 195) and read delay (160 or 360) both fit inside the pulse.
 *
 * @param setUp from RS and R/W to E rising
 * @param pulse E high
 * @param cycle from E rising to E rising
 */
record StrobeTiming(int setUp, int pulse, int cycle) {
    static StrobeTiming at(Volts supply) {
        return supply.value() >= 4.5 ? new StrobeTiming(40, 230, 500) : new StrobeTiming(60, 450, 1000);
    }

    /** Returns the time with E low, which also covers every hold time. */
    int pause() {
        return cycle - pulse;
    }
}
