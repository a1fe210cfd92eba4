package org.lcm4j.sim.internal.chip;

/** One of a chip's registers. */
public final class ChipRegister {
    public final String name;
    public final int bits;
    private final int initial;
    int value;

    public ChipRegister(String name, int bits, int initial) {
        this.name = name;
        this.bits = bits;
        this.initial = initial;
        this.value = initial;
    }

    public int value() {
        return value;
    }

    public void flip(int bit) {
        value ^= 1 << bit;
    }

    /** Takes as many of the low bits as it has room for. */
    public void load(int from) {
        value = from & ((1 << bits) - 1);
    }

    boolean isSet() {
        return value != 0;
    }

    public void reset() {
        value = initial;
    }
}
