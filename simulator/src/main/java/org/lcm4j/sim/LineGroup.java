package org.lcm4j.sim;

import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;

/** GPIO lines. Those that the wiring does not mention can be claimed, and lead nowhere. */
final class LineGroup extends SimulatedDevice implements Lines {
    private final List<Pin> lines;
    private final int[][] pinsOnLine;
    private final int all;
    private final boolean carriesTransfers;
    private int outputs;
    private int levels;

    LineGroup(BoardModel board, List<Pin> lines) {
        super(board);
        this.lines = List.copyOf(lines);
        all = -1 >>> -lines.size();
        carriesTransfers = !board.allUseSerialDevices();
        pinsOnLine = new int[board.modules.size()][lines.size()];
        for (int module = 0; module < pinsOnLine.length; module++) {
            for (int i = 0; i < lines.size(); i++) {
                pinsOnLine[module][i] = board.modules.get(module).pinsOn(lines.get(i));
            }
        }
    }

    void start(int initial) {
        board.spend(0);
        outputs = all;
        levels = initial & all;
        apply(all);
    }

    @Override
    public void write(int mask, int next) {
        synchronized (board) {
            requireOpen();
            if ((mask & all & ~outputs) != 0) {
                throw new HardwareException("cannot write to an input among " + this + "; make it an output first");
            }
            if (carriesTransfers && board.transferFails()) {
                throw new HardwareException("cannot set " + this + ": simulated failure");
            }
            change(mask & all & (levels ^ next), outputs, next);
        }
    }

    @Override
    public void makeInputs(int mask) {
        synchronized (board) {
            requireOpen();
            change(mask & outputs, 0, levels);
        }
    }

    @Override
    public void makeOutputs(int mask, int next) {
        synchronized (board) {
            requireOpen();
            change(mask & all & (~outputs | (levels ^ next)), all, next);
        }
    }

    @Override
    public int read(int mask) {
        synchronized (board) {
            requireOpen();
            int inputs = mask & all & ~outputs;
            int calls = Integer.bitCount(inputs);
            board.gpioCalls++;
            board.lineCalls += calls;
            board.spend(board.gpioNanos * (board.oneLinePerCall ? calls : 1));
            return sample() & inputs;
        }
    }

    @Override
    void released() {
        if (board.releasesToPulls) {
            board.spend(0);
            outputs = 0;
            apply(all);
        }
    }

    private void change(int changing, int nextOutputs, int nextLevels) {
        board.gpioCalls++;
        board.lineCalls += Integer.bitCount(changing);
        int left = changing;
        do {
            int step = board.oneLinePerCall ? Integer.lowestOneBit(left) : left;
            board.spend(board.gpioNanos);
            outputs = (outputs & ~step) | (nextOutputs & step);
            levels = (levels & ~step) | (nextLevels & step);
            apply(step);
            left &= ~step;
        } while (left != 0);
    }

    private void apply(int changed) {
        for (int module = 0; module < pinsOnLine.length; module++) {
            int mask = 0;
            int driven = 0;
            int high = 0;
            for (int left = changed; left != 0; left &= left - 1) {
                int line = Integer.numberOfTrailingZeros(left);
                mask |= pinsOnLine[module][line];
                driven |= pinsOnLine[module][line] & -(outputs >> line & 1);
                high |= pinsOnLine[module][line] & -(levels >> line & 1);
            }
            board.modules.get(module).drive(mask, driven, high);
        }
    }

    /** Returns the lines that are high. A module that drives a shared line wins over one that leaves it at rest. */
    private int sample() {
        int high = 0;
        for (int i = 0; i < lines.size(); i++) {
            high |= ModuleWires.pullsUp(lines.get(i)) ? 1 << i : 0;
        }
        int answered = 0;
        for (int module = 0; module < pinsOnLine.length; module++) {
            ModuleWires wires = board.modules.get(module);
            int pins = wires.sample();
            for (int i = 0; i < lines.size(); i++) {
                int pin = pinsOnLine[module][i];
                if (pin != 0 && (answered >> i & 1) == 0) {
                    high = (pins & pin) != 0 ? high | (1 << i) : high & ~(1 << i);
                    answered |= ((pins ^ wires.pins) & pin) != 0 ? 1 << i : 0;
                }
            }
        }
        return high;
    }

    @Override
    public String toString() {
        return "GPIO " + lines;
    }
}
