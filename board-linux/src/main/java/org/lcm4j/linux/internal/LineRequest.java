package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;

/** Claimed lines of one chip. Bit i of every mask is the i-th line that was asked for. */
final class LineRequest {
    private final OpenDevice descriptor;
    private final ByteBuffer values = Abi.struct(Abi.VALUES_SIZE);
    private final ByteBuffer config = Abi.struct(Abi.CONFIG_SIZE);

    LineRequest(OpenDevice descriptor) {
        this.descriptor = descriptor;
    }

    /** Fills a {@code gpio_v2_line_config}. Lines outside the mask get no direction, so the kernel leaves them be. */
    static void configure(ByteBuffer config, int mask, int flags, int levels) {
        config.putInt(Abi.CONFIG_NUM_ATTRS, 2);
        attribute(config, 0, Abi.GPIO_V2_LINE_ATTR_ID_FLAGS, flags, mask);
        attribute(config, 1, Abi.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, levels, mask);
    }

    private static void attribute(ByteBuffer config, int index, int id, int value, int mask) {
        int start = Abi.CONFIG_ATTRS + index * Abi.ATTRIBUTE_SIZE;
        config.putInt(start + Abi.ATTRIBUTE_ID, id);
        config.putLong(start + Abi.ATTRIBUTE_VALUE, Integer.toUnsignedLong(value));
        config.putLong(start + Abi.ATTRIBUTE_MASK, Integer.toUnsignedLong(mask));
    }

    OpenDevice descriptor() {
        return descriptor;
    }

    void write(int mask, int levels) {
        values.putLong(Abi.VALUES_BITS, Integer.toUnsignedLong(levels));
        values.putLong(Abi.VALUES_MASK, Integer.toUnsignedLong(mask));
        descriptor.require(descriptor.ioctl(Abi.GPIO_V2_LINE_SET_VALUES_IOCTL, values), "set lines of");
    }

    int read(int mask) {
        values.putLong(Abi.VALUES_MASK, Integer.toUnsignedLong(mask));
        descriptor.require(descriptor.ioctl(Abi.GPIO_V2_LINE_GET_VALUES_IOCTL, values), "read lines of");
        return (int) values.getLong(Abi.VALUES_BITS) & mask;
    }

    void turn(int mask, int flags, int levels) {
        configure(config, mask, flags, levels);
        descriptor.require(descriptor.ioctl(Abi.GPIO_V2_LINE_SET_CONFIG_IOCTL, config), "turn round lines of");
    }
}
