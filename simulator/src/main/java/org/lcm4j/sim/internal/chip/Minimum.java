package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;

/** One row of a timing table. */
record Minimum(String symbol, String name, long nanos) {
    /** Picks the ST7565's column for a supply: that of the highest tabulated voltage that it reaches. */
    static Minimum at(Volts supply, String symbol, String name, int at3v3, int at2v7, int at1v8) {
        return new Minimum(symbol, name, supply.value() >= 3.3 ? at3v3 : supply.value() >= 2.7 ? at2v7 : at1v8);
    }
}
