package org.lcm4j.linux.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.linux.GpioRules;
import org.lcm4j.api.internal.linux.Handle;

/** A group of lines on any number of chips, with one ioctl a chip for each call. */
public final class KernelLines extends Handle implements Lines {
    private final Share[] shares;
    private int inputs;

    private KernelLines(List<Pin> pins, List<Share> shares) {
        super("GPIO " + pins);
        this.shares = shares.toArray(new Share[0]);
    }

    public static KernelLines claim(GpioChips chips, List<Pin> pins, int levels) {
        List<Share> shares = new ArrayList<>();
        try {
            for (Plan plan : plan(chips, pins)) {
                GpioChip chip = chips.at(plan.path);
                int initial = gather(levels, plan.members);
                shares.add(new Share(chip.claim(plan.offsets, Abi.GPIO_V2_LINE_FLAG_OUTPUT, initial), plan.members));
            }
        } catch (HardwareException e) {
            new KernelLines(pins, shares).close();
            throw e;
        }
        return new KernelLines(pins, shares);
    }

    /** Checks every line before any is claimed, since the kernel would drive those in front of a busy one. */
    private static Iterable<Plan> plan(GpioChips chips, List<Pin> pins) {
        GpioRules.requireGroupSize(pins);
        Map<String, Plan> byChip = new LinkedHashMap<>();
        for (int i = 0; i < pins.size(); i++) {
            LineInfo line = chips.line(pins.get(i));
            line.requireFree();
            Plan plan =
                    byChip.getOrDefault(line.chip().name(), new Plan(line.chip().path()));
            byChip.put(line.chip().name(), plan);
            if (plan.offsets.contains(line.offset())) {
                throw GpioRules.usedTwice(line.offset());
            }
            plan.offsets.add(line.offset());
            plan.members |= 1 << i;
        }
        return byChip.values();
    }

    @Override
    public void write(int mask, int levels) {
        requireOpen();
        for (Share share : shares) {
            int own = gather(mask & ~inputs, share.members);
            if (own != 0) {
                share.request.write(own, gather(levels, share.members));
            }
        }
    }

    @Override
    public void makeInputs(int mask) {
        turn(mask, Abi.GPIO_V2_LINE_FLAG_INPUT, 0);
        inputs |= mask;
    }

    @Override
    public void makeOutputs(int mask, int levels) {
        turn(mask, Abi.GPIO_V2_LINE_FLAG_OUTPUT, levels);
        inputs &= ~mask;
    }

    private void turn(int mask, int flags, int levels) {
        requireOpen();
        for (Share share : shares) {
            int own = gather(mask, share.members);
            if (own != 0) {
                share.request.turn(own, flags, gather(levels, share.members));
            }
        }
    }

    @Override
    public int read(int mask) {
        requireOpen();
        int levels = 0;
        for (Share share : shares) {
            int own = gather(mask & inputs, share.members);
            if (own != 0) {
                levels |= scatter(share.request.read(own), share.members);
            }
        }
        return levels;
    }

    @Override
    protected void release() {
        for (Share share : shares) {
            share.request.descriptor().close();
        }
    }

    /** Packs the bits that {@code members} selects into the low end: from the group's numbering to one chip's. */
    private static int gather(int bits, int members) {
        int packed = 0;
        for (int rest = members, to = 0; rest != 0; rest &= rest - 1, to++) {
            packed |= (bits >>> Integer.numberOfTrailingZeros(rest) & 1) << to;
        }
        return packed;
    }

    private static int scatter(int packed, int members) {
        int bits = 0;
        for (int rest = members, from = 0; rest != 0; rest &= rest - 1, from++) {
            bits |= (packed >>> from & 1) << Integer.numberOfTrailingZeros(rest);
        }
        return bits;
    }

    /** The lines of the group, as a mask, that one request holds. */
    private record Share(LineRequest request, int members) {}

    private static final class Plan {
        final String path;
        final List<Integer> offsets = new ArrayList<>();
        int members;

        Plan(String path) {
            this.path = path;
        }
    }
}
