package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.sim.internal.chip.Monitor.MinimumTime;

/** The rows of a parallel bus's timing table. A pulse is the strobe's active phase, and a pause the other. */
enum ParallelTimes {
    // Each entry is the datasheet's symbol, then its minimum in ns from the highest supply down. The columns are:
    // the ST7565 on 8080, and on 6800, at 3.3, 2.7 and 1.8 V; the SPLC780D at 5 V and below; the WS0010.
    // The SPLC780D's are from the controller's own tables, which are slower than the module sheet's.
    CYCLE("the bus cycle", "tCYC8 240 400 640", "tCYC6 240 400 640", "tC 500 1000", "tCY68 500"),
    WRITE_PULSE("the pulse of a write", "tCCLW 80 220 360", "tEWHW 80 180 280", "tPW 230 450", "tPW68 250"),
    WRITE_PAUSE("the pause before a write", "tCCHW 80 180 280", "tEWLW 80 220 360", "tC 0", "tCY68 0"),
    READ_PULSE("the pulse of a read", "tCCLR 140 220 360", "tEWHR 140 180 280", "tPW 230 450", "tPW68 250"),
    READ_PAUSE("the pause before a read", "tCCHR 80 180 280", "tEWLR 80 220 360", "tC 0", "tCY68 0"),
    ADDRESS_SET_UP("the address set-up", "tAW8 0", "tAW6 0", "tSP1 40 60", "tAS68 20"),
    ADDRESS_HOLD("the address hold", "tAH8 0", "tAH6 0", "tHD1 10 20", "tAH68 0"),
    DATA_SET_UP("the data set-up", "tDS8 40 40 80", "tDS6 40 40 80", "tSP2 80 195", "tDS68 40"),
    DATA_HOLD("the data hold", "tDH8 0", "tDH6 0", "tHD2 10", "tDH68 20"),
    ACCESS("the wait for read data", "tACC8 70 140 240", "tACC6 70 140 240", "tD 120 360", "tACC68 180"),
    RELEASE("the wait for the module to let go", "tOH8 50 100 200", "tOH6 50 100 200", "tHD2 5", "tOD68 10");

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // It is never written or handed out.
    private final String[] columns;

    ParallelTimes(String description, String... columns) {
        this.description = description;
        this.columns = columns;
    }

    MinimumTime of(BusKind bus, LcdModule module) {
        double volts = module.supply().value();
        int column = bus == BusKind.PARALLEL_8080 ? 0 : 1;
        int step = volts >= 3.3 ? 1 : volts >= 2.7 ? 2 : 3;
        if (module instanceof CharacterModule cells) {
            column = cells.controller() == CharacterController.WS0010 ? 3 : 2;
            step = volts >= 4.5 ? 1 : 2;
        }
        String[] words = columns[column].split(" ", -1);
        return new MinimumTime(words[0], description, Integer.parseInt(words[Math.min(step, words.length - 1)]));
    }
}
