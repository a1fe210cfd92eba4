package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.sim.internal.chip.RuleChecker.MinimumTime;

/** The timing table of a parallel bus. A pulse is the strobe's active phase, and a pause the other. */
record ParallelTimes(MinimumTime cycle, Phases write, Phases read, Window address, Window data, Window output) {
    record Phases(MinimumTime pulse, MinimumTime pause) {}

    /** The times before and after: set-up and hold, or for the module's output, access and release. */
    record Window(MinimumTime before, MinimumTime after) {}

    static ParallelTimes of(BusKind bus, LcdModule module) {
        Volts supply = module.supply();
        return switch (bus) {
            case PARALLEL_8080 ->
                graphic(
                        supply,
                        "8",
                        new Phases(
                                MinimumTime.at(supply, "tCCLW", "the /WR low pulse", 80, 220, 360),
                                MinimumTime.at(supply, "tCCHW", "the /WR high pulse", 80, 180, 280)),
                        new Phases(
                                MinimumTime.at(supply, "tCCLR", "the /RD low pulse", 140, 220, 360),
                                MinimumTime.at(supply, "tCCHR", "the /RD high pulse", 80, 180, 280)));
            case PARALLEL_6800 ->
                graphic(
                        supply,
                        "6",
                        new Phases(
                                MinimumTime.at(supply, "tEWHW", "the E high pulse of a write", 80, 180, 280),
                                MinimumTime.at(supply, "tEWLW", "the E low pulse of a write", 80, 220, 360)),
                        new Phases(
                                MinimumTime.at(supply, "tEWHR", "the E high pulse of a read", 140, 180, 280),
                                MinimumTime.at(supply, "tEWLR", "the E low pulse of a read", 80, 220, 360)));
            default ->
                module instanceof CharacterModule cells && cells.controller() == CharacterController.WS0010
                        ? ws0010()
                        : character(supply);
        };
    }

    private static ParallelTimes graphic(Volts supply, String series, Phases write, Phases read) {
        return new ParallelTimes(
                MinimumTime.at(supply, "tCYC" + series, "the bus cycle", 240, 400, 640),
                write,
                read,
                new Window(
                        new MinimumTime("tAW" + series, "the address set-up", 0),
                        new MinimumTime("tAH" + series, "the address hold", 0)),
                new Window(
                        MinimumTime.at(supply, "tDS" + series, "the data set-up", 40, 40, 80),
                        new MinimumTime("tDH" + series, "the data hold", 0)),
                new Window(
                        MinimumTime.at(supply, "tACC" + series, "the wait for read data", 70, 140, 240),
                        MinimumTime.at(supply, "tOH" + series, "the wait for the module to let go", 50, 100, 200)));
    }

    // The controller's own tables, which are slower throughout than the module sheet's.
    private static ParallelTimes character(Volts supply) {
        boolean low = supply.value() < 4.5;
        Phases phases = new Phases(
                new MinimumTime("tPW", "the E pulse", low ? 450 : 230), new MinimumTime("tC", "the E pause", 0));
        return new ParallelTimes(
                new MinimumTime("tC", "the E cycle", low ? 1000 : 500),
                phases,
                phases,
                new Window(
                        new MinimumTime("tSP1", "the address set-up", low ? 60 : 40),
                        new MinimumTime("tHD1", "the address hold", low ? 20 : 10)),
                new Window(
                        new MinimumTime("tSP2", "the data set-up", low ? 195 : 80),
                        new MinimumTime("tHD2", "the data hold", 10)),
                new Window(
                        new MinimumTime("tD", "the wait for read data", low ? 360 : 120),
                        new MinimumTime("tHD2", "the wait for the module to let go", 5)));
    }

    private static ParallelTimes ws0010() {
        Phases phases =
                new Phases(new MinimumTime("tPW68", "the E pulse", 250), new MinimumTime("tCY68", "the E pause", 0));
        return new ParallelTimes(
                new MinimumTime("tCY68", "the E cycle", 500),
                phases,
                phases,
                new Window(
                        new MinimumTime("tAS68", "the address set-up", 20),
                        new MinimumTime("tAH68", "the address hold", 0)),
                new Window(
                        new MinimumTime("tDS68", "the data set-up", 40), new MinimumTime("tDH68", "the data hold", 20)),
                new Window(
                        new MinimumTime("tACC68", "the wait for read data", 180),
                        new MinimumTime("tOD68", "the wait for the module to let go", 10)));
    }
}
