package org.lcm4j.api.bus;

import java.util.function.IntConsumer;
import org.lcm4j.api.board.Clock;

/** A 40x4's bus as its second controller sees it: each call goes to the same bus, with E2 as the strobe. */
record SecondControllerBus(Bus bus, IntConsumer useEnable, int first, int second) implements Bus {
    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        withSecondEnable(() -> bus.write(register, bytes, offset, length));
    }

    @Override
    public void writePaced(Register register, byte[] bytes, int offset, int length, long gapNanos) {
        withSecondEnable(() -> bus.writePaced(register, bytes, offset, length, gapNanos));
    }

    @Override
    public boolean isFourBit() {
        return bus.isFourBit();
    }

    @Override
    public void writeNibble(Register register, int nibble) {
        withSecondEnable(() -> bus.writeNibble(register, nibble));
    }

    @Override
    public boolean canRead() {
        return bus.canRead();
    }

    @Override
    public int read(Register register) {
        int[] value = new int[1];
        withSecondEnable(() -> value[0] = bus.read(register));
        return value[0];
    }

    @Override
    public void recover() {
        bus.recover();
    }

    @Override
    public Clock clock() {
        return bus.clock();
    }

    private void withSecondEnable(Runnable call) {
        useEnable.accept(second);
        try {
            call.run();
        } finally {
            useEnable.accept(first);
        }
    }
}
