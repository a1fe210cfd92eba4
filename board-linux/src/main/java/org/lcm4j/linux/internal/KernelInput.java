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

/** Inputs of one chip whose thread sleeps in the kernel until an edge comes, or an eventfd says that they are closed. */
public final class KernelInput extends WatchedInput {
    private static final int BOTH_EDGES =
            Abi.GPIO_V2_LINE_FLAG_INPUT | Abi.GPIO_V2_LINE_FLAG_EDGE_RISING | Abi.GPIO_V2_LINE_FLAG_EDGE_FALLING;

    private final LineRequest request;
    private final OpenDevice line;
    private final Kernel kernel;
    private final int wakeFd;
    private final ByteBuffer watched = Abi.struct(2 * Abi.POLLFD_SIZE);
    private final ByteBuffer event = Abi.struct(Abi.EVENT_SIZE);

    private final List<Integer> offsets;
    private int levels;

    private KernelInput(List<Pin> pins, List<Integer> offsets, LineRequest request, int wakeFd) {
        super(pins);
        this.offsets = offsets;
        this.request = request;
        this.line = request.descriptor();
        this.kernel = line.kernel();
        this.wakeFd = wakeFd;
        pollFor(0, line.fd());
        pollFor(Abi.POLLFD_SIZE, wakeFd);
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
        OpenDevice line = request.descriptor();
        int wakeFd = line.kernel().eventfd();
        if (wakeFd < 0) {
            line.close();
        }
        return new KernelInput(pins, offsets, request, line.require(wakeFd, "watch a line of"));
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

    private void pollFor(int start, int fd) {
        watched.putInt(start + Abi.POLLFD_FD, fd).putShort(start + Abi.POLLFD_EVENTS, (short) Abi.POLLIN);
    }

    @Override
    protected boolean awaitEdge() {
        int result = kernel.poll(watched, 2);
        if (result == -Abi.EINTR) {
            return false;
        }
        line.require(result, "watch a line of");
        if (watched.getShort(Abi.POLLFD_REVENTS) == 0) {
            return false;
        }
        line.require(kernel.read(line.fd(), event, Abi.EVENT_SIZE), "read an edge from");
        int bit = 1 << offsets.indexOf(event.getInt(Abi.EVENT_OFFSET));
        levels = event.getInt(Abi.EVENT_ID) == Abi.GPIO_V2_LINE_EVENT_RISING_EDGE ? levels | bit : levels & ~bit;
        return true;
    }

    @Override
    protected void wake() {
        kernel.write(wakeFd, Abi.struct(Long.BYTES).putLong(0, 1), Long.BYTES);
    }

    @Override
    protected boolean level() {
        return request.read(1) != 0;
    }

    @Override
    protected void free() {
        line.close();
        kernel.close(wakeFd);
    }
}
