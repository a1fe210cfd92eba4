package org.lcm4j.sim.internal.board;

import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;

/** GPIO lines. Those that the wiring does not mention can be claimed, and lead nowhere. */
final class LineGroup extends Handle implements Lines {
    private final List<Pin> lines;
    private final int[] pinsOnLine;
    private final int all;
    private final boolean carriesTransfers;
    private int outputs;
    private int levels;

    LineGroup(Machine machine, List<Pin> lines) {
        super(machine);
        this.lines = List.copyOf(lines);
        all = -1 >>> -lines.size();
        carriesTransfers = !machine.hasSerialDevice();
        pinsOnLine = new int[lines.size()];
        for (int i = 0; machine.wiring.bus() != BusKind.I2C && i < pinsOnLine.length; i++) {
            pinsOnLine[i] = machine.harness.pinsOn(lines.get(i));
        }
    }

    void start(int initial) {
        machine.spend(0);
        outputs = all;
        levels = initial & all;
        apply(all);
    }

    @Override
    public void write(int mask, int next) {
        synchronized (machine) {
            requireOpen();
            if ((mask & all & ~outputs) != 0) {
                throw new HardwareException("cannot write to an input among " + this + "; make it an output first");
            }
            if (carriesTransfers && machine.transferFails()) {
                throw new HardwareException("cannot set " + this + ": simulated failure");
            }
            change(mask & all & (levels ^ next), outputs, next);
        }
    }

    @Override
    public void makeInputs(int mask) {
        synchronized (machine) {
            requireOpen();
            change(mask & outputs, 0, levels);
        }
    }

    @Override
    public void makeOutputs(int mask, int next) {
        synchronized (machine) {
            requireOpen();
            change(mask & all & (~outputs | (levels ^ next)), all, next);
        }
    }

    @Override
    public int read(int mask) {
        synchronized (machine) {
            requireOpen();
            int inputs = mask & all & ~outputs;
            int calls = Integer.bitCount(inputs);
            machine.counters.gpioCalls++;
            machine.counters.lineCalls += calls;
            machine.spend(machine.traits.gpioNanos() * (machine.traits.oneLinePerCall() ? calls : 1));
            int pins = machine.harness.sample();
            int high = 0;
            for (int i = 0; i < pinsOnLine.length; i++) {
                boolean isHigh = pinsOnLine[i] == 0 ? Harness.pullsUp(lines.get(i)) : (pins & pinsOnLine[i]) != 0;
                high |= isHigh ? 1 << i : 0;
            }
            return high & inputs;
        }
    }

    @Override
    void released() {
        if (machine.traits.releasesToPulls()) {
            machine.spend(0);
            outputs = 0;
            apply(all);
        }
    }

    private void change(int changing, int nextOutputs, int nextLevels) {
        machine.counters.gpioCalls++;
        machine.counters.lineCalls += Integer.bitCount(changing);
        int left = changing;
        do {
            int step = machine.traits.oneLinePerCall() ? Integer.lowestOneBit(left) : left;
            machine.spend(machine.traits.gpioNanos());
            outputs = (outputs & ~step) | (nextOutputs & step);
            levels = (levels & ~step) | (nextLevels & step);
            apply(step);
            left &= ~step;
        } while (left != 0);
    }

    private void apply(int changed) {
        int mask = 0;
        int driven = 0;
        int high = 0;
        for (int left = changed; left != 0; left &= left - 1) {
            int line = Integer.numberOfTrailingZeros(left);
            mask |= pinsOnLine[line];
            driven |= pinsOnLine[line] & -(outputs >> line & 1);
            high |= pinsOnLine[line] & -(levels >> line & 1);
        }
        machine.harness.drive(mask, driven, high);
    }

    @Override
    public String toString() {
        return "GPIO " + lines;
    }
}
