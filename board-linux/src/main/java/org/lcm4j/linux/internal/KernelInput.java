package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.linux.internal.common.GpioErrors;
import org.lcm4j.linux.internal.common.WatchedInput;

/** Inputs of one chip whose thread sleeps in the kernel until an edge comes, or they are closed. */
public final class KernelInput extends WatchedInput {
    private static final int BOTH_EDGES =
            Abi.GPIO_V2_LINE_FLAG_INPUT | Abi.GPIO_V2_LINE_FLAG_EDGE_RISING | Abi.GPIO_V2_LINE_FLAG_EDGE_FALLING;

    private final LineRequest request;
    private final OpenDevice line;
    private final EventQueue edges;
    private final ByteBuffer event = Abi.struct(Abi.EVENT_SIZE);

    private final List<Integer> offsets;
    private int levels;

    private KernelInput(List<Pin> pins, List<Integer> offsets, LineRequest request) {
        super(pins);
        this.offsets = offsets;
        this.request = request;
        this.line = request.descriptor();
        this.edges = new EventQueue(line);
    }

    /** Claims lines in one request, whose one queue keeps their edges in order. They must be on the same chip. */
    public static KernelInput claim(GpioChips chips, List<Pin> pins, Pull pull) {
        List<Integer> offsets = new ArrayList<>();
        for (Pin pin : pins) {
            int offset = chips.line(pin).offset();
            if (offsets.contains(offset)) {
                throw GpioErrors.usedTwice(offset);
            }
            offsets.add(offset);
        }
        LineRequest request =
                chips.at(chips.line(pins.get(0)).chip().path()).claim(offsets, BOTH_EDGES | bias(pull), 0);
        return new KernelInput(pins, offsets, request);
    }

    /** Reports the levels now, and then as each edge in the queue leaves them. */
    public Input watchLevels(IntConsumer onLevels) {
        try {
            levels = request.read((int) ((1L << offsets.size()) - 1));
            onLevels.accept(levels);
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
        return watch(() -> onLevels.accept(levels));
    }

    private static int bias(Pull pull) {
        return switch (pull) {
            case NONE -> Abi.GPIO_V2_LINE_FLAG_BIAS_DISABLED;
            case UP -> Abi.GPIO_V2_LINE_FLAG_BIAS_PULL_UP;
            case DOWN -> Abi.GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN;
        };
    }

    @Override
    protected boolean awaitEdge() {
        if (line.require(edges.take(event), "read an edge from") == 0) {
            return false;
        }
        int bit = 1 << offsets.indexOf(event.getInt(Abi.EVENT_OFFSET));
        levels = event.getInt(Abi.EVENT_ID) == Abi.GPIO_V2_LINE_EVENT_RISING_EDGE ? levels | bit : levels & ~bit;
        return true;
    }

    @Override
    protected void wake() {
        edges.wake();
    }

    @Override
    protected boolean level() {
        return request.read(1) != 0;
    }

    @Override
    protected void free() {
        edges.close();
    }
}
