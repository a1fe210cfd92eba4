package org.lcm4j.linux.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.linux.internal.common.DeviceHandle;
import org.lcm4j.linux.internal.common.GpioErrors;

/** A group of lines on any number of chips, with one ioctl a chip for each call. */
public final class KernelLines extends DeviceHandle implements Lines {
    private final ChipRequest[] shares;
    private int inputs;

    private KernelLines(List<Pin> pins, List<ChipRequest> shares) {
        super("GPIO " + pins);
        this.shares = shares.toArray(new ChipRequest[0]);
    }

    public static KernelLines claim(GpioChips chips, List<Pin> pins, int levels) {
        List<ChipRequest> shares = new ArrayList<>();
        try {
            for (ChipOffsets plan : plan(chips, pins)) {
                GpioChip chip = chips.at(plan.path);
                int initial = gather(levels, plan.members);
                shares.add(
                        new ChipRequest(chip.claim(plan.offsets, Abi.GPIO_V2_LINE_FLAG_OUTPUT, initial), plan.members));
            }
        } catch (HardwareException e) {
            new KernelLines(pins, shares).close();
            throw e;
        }
        return new KernelLines(pins, shares);
    }

    /** Checks every line before any is claimed, since the kernel would drive those in front of a busy one. */
    private static Iterable<ChipOffsets> plan(GpioChips chips, List<Pin> pins) {
        GpioErrors.requireGroupSize(pins);
        Map<String, ChipOffsets> byChip = new LinkedHashMap<>();
        for (int i = 0; i < pins.size(); i++) {
            LineInfo line = chips.line(pins.get(i));
            line.requireFree();
            ChipOffsets plan = byChip.getOrDefault(
                    line.chip().name(), new ChipOffsets(line.chip().path()));
            byChip.put(line.chip().name(), plan);
            if (plan.offsets.contains(line.offset())) {
                throw GpioErrors.usedTwice(line.offset());
            }
            plan.offsets.add(line.offset());
            plan.members |= 1 << i;
        }
        return byChip.values();
    }

    @Override
    public void write(int mask, int levels) {
        requireOpen();
        for (ChipRequest share : shares) {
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
        for (ChipRequest share : shares) {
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
        for (ChipRequest share : shares) {
            int own = gather(mask & inputs, share.members);
            if (own != 0) {
                levels |= scatter(share.request.read(own), share.members);
            }
        }
        return levels;
    }

    @Override
    protected void release() {
        for (ChipRequest share : shares) {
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
    private record ChipRequest(LineRequest request, int members) {}

    private static final class ChipOffsets {
        final String path;
        final List<Integer> offsets = new ArrayList<>();
        int members;

        ChipOffsets(String path) {
            this.path = path;
        }
    }
}
