package org.lcm4j.pi4j;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.linux.internal.common.DeviceHandle;
import org.lcm4j.linux.internal.common.GpioErrors;

/** A group of lines. Pi4J spends a system call on each line that is set, so those that would not change are left out. */
final class Pi4jLines extends DeviceHandle implements Lines {
    private final Gpio gpio;
    private final List<Pin> pins;
    private final Gpio.Line[] lines;
    private final int all;
    private int inputs;
    private int driven;

    private Pi4jLines(Gpio gpio, List<Pin> pins, Gpio.Line[] lines, int levels) {
        super("GPIO " + pins);
        this.gpio = gpio;
        this.pins = List.copyOf(pins);
        this.lines = lines;
        this.all = (int) ((1L << lines.length) - 1);
        this.driven = levels;
    }

    static Pi4jLines claim(Gpio gpio, List<Pin> pins, int levels) {
        GpioErrors.requireGroupSize(pins);
        try {
            List<Integer> offsets = locate(gpio, pins);
            Gpio.Line[] lines = new Gpio.Line[offsets.size()];
            for (int i = 0; i < lines.length; i++) {
                lines[i] = gpio.output(offsets.get(i), levels >>> i & 1);
            }
            return new Pi4jLines(gpio, pins, lines, levels);
        } catch (RuntimeException e) {
            gpio.close();
            throw e instanceof IllegalArgumentException ? e : Gpio.failed("claim GPIO " + pins, e);
        }
    }

    /** Checks every line before any is driven. */
    private static List<Integer> locate(Gpio gpio, List<Pin> pins) {
        List<Integer> offsets = new ArrayList<>();
        for (Pin pin : pins) {
            int offset = gpio.locate(pin);
            if (offsets.contains(offset)) {
                throw GpioErrors.usedTwice(offset);
            }
            offsets.add(offset);
        }
        return offsets;
    }

    @Override
    public void write(int mask, int levels) {
        each(mask & ~inputs & (levels ^ driven), index -> {
            lines[index].set(levels >>> index & 1);
            driven ^= 1 << index;
        });
    }

    @Override
    public void makeInputs(int mask) {
        each(mask & ~inputs, index -> {
            lines[index].makeInput();
            inputs |= 1 << index;
        });
    }

    @Override
    public void makeOutputs(int mask, int levels) {
        write(mask, levels);
        each(mask & inputs, index -> {
            lines[index].makeOutput(levels >>> index & 1);
            inputs &= ~(1 << index);
            driven ^= (driven ^ levels) & 1 << index;
        });
    }

    @Override
    public int read(int mask) {
        int[] levels = {0};
        each(mask & inputs, index -> levels[0] |= lines[index].get() << index);
        return levels[0];
    }

    /** Each action notes a line's state only once Pi4J has succeeded, so a retry is not skipped. */
    private void each(int mask, IntConsumer action) {
        requireOpen();
        for (int rest = mask & all; rest != 0; rest &= rest - 1) {
            int index = Integer.numberOfTrailingZeros(rest);
            try {
                action.accept(index);
            } catch (RuntimeException e) {
                throw Gpio.failed("use GPIO line " + pins.get(index), e);
            }
        }
    }

    @Override
    protected void release() {
        gpio.close();
    }
}
