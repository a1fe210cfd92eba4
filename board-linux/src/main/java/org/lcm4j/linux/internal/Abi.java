package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The kernel's numbers, and the sizes and offsets of its structs, which are the same on arm64, 32-bit ARM and x86-64. A
 * test holds each one against the kernel's headers.
 */
final class Abi {
    static final int EPERM = 1;
    static final int ENOENT = 2;
    static final int EINTR = 4;
    static final int EACCES = 13;
    static final int EBUSY = 16;
    static final int EINVAL = 22;
    static final int ENOTTY = 25;
    static final int EOPNOTSUPP = 95;

    static final int O_RDONLY = 0;
    static final int O_RDWR = 2;
    static final int O_CLOEXEC = 0x80000;

    static final int POLLIN = 1;
    static final int POLLFD_SIZE = 8;
    static final int POLLFD_FD = 0;
    static final int POLLFD_EVENTS = 4;
    static final int POLLFD_REVENTS = 6;

    static final int GPIO_MAX_NAME_SIZE = 32;
    static final int GPIO_GET_CHIPINFO_IOCTL = 0x8044B401;
    static final int GPIO_V2_GET_LINEINFO_IOCTL = 0xC100B405;
    static final int GPIO_V2_GET_LINE_IOCTL = 0xC250B407;
    static final int GPIO_V2_LINE_SET_CONFIG_IOCTL = 0xC110B40D;
    static final int GPIO_V2_LINE_GET_VALUES_IOCTL = 0xC010B40E;
    static final int GPIO_V2_LINE_SET_VALUES_IOCTL = 0xC010B40F;

    static final int GPIO_V2_LINE_FLAG_USED = 1;
    static final int GPIO_V2_LINE_FLAG_INPUT = 1 << 2;
    static final int GPIO_V2_LINE_FLAG_OUTPUT = 1 << 3;
    static final int GPIO_V2_LINE_FLAG_EDGE_RISING = 1 << 4;
    static final int GPIO_V2_LINE_FLAG_EDGE_FALLING = 1 << 5;
    static final int GPIO_V2_LINE_FLAG_BIAS_PULL_UP = 1 << 8;
    static final int GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN = 1 << 9;
    static final int GPIO_V2_LINE_FLAG_BIAS_DISABLED = 1 << 10;
    static final int GPIO_V2_LINE_ATTR_ID_FLAGS = 1;
    static final int GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES = 2;

    static final int CHIP_SIZE = 68;
    static final int CHIP_NAME = 0;
    static final int CHIP_LABEL = 32;
    static final int CHIP_LINES = 64;

    static final int INFO_SIZE = 256;
    static final int INFO_NAME = 0;
    static final int INFO_CONSUMER = 32;
    static final int INFO_OFFSET = 64;
    static final int INFO_FLAGS = 72;

    static final int REQUEST_SIZE = 592;
    static final int REQUEST_OFFSETS = 0;
    static final int REQUEST_CONSUMER = 256;
    static final int REQUEST_CONFIG = 288;
    static final int REQUEST_NUM_LINES = 560;
    static final int REQUEST_EVENT_BUFFER_SIZE = 564;
    static final int REQUEST_FD = 588;

    static final int CONFIG_SIZE = 272;
    static final int CONFIG_NUM_ATTRS = 8;
    static final int CONFIG_ATTRS = 32;

    static final int ATTRIBUTE_SIZE = 24;
    static final int ATTRIBUTE_ID = 0;
    static final int ATTRIBUTE_VALUE = 8;
    static final int ATTRIBUTE_MASK = 16;

    static final int VALUES_SIZE = 16;
    static final int VALUES_BITS = 0;
    static final int VALUES_MASK = 8;

    static final int EVENT_SIZE = 48;
    static final int EVENT_ID = 8;
    static final int EVENT_OFFSET = 12;
    static final int GPIO_V2_LINE_EVENT_RISING_EDGE = 1;

    static final int SPI_MODE_0 = 0;
    static final int SPI_IOC_WR_MODE = 0x40016B01;
    static final int SPI_IOC_ONE_MESSAGE = 0x40206B00;

    static final int TRANSFER_SIZE = 32;
    static final int TRANSFER_TX_BUF = 0;
    static final int TRANSFER_LEN = 16;
    static final int TRANSFER_SPEED_HZ = 20;
    static final int TRANSFER_BITS_PER_WORD = 26;

    static final int I2C_SLAVE = 0x0703;
    static final int I2C_SMBUS = 0x0720;

    static final int EVIOCGRAB = 0x40044590;

    private Abi() {}

    /** Returns zeroed native memory in the processor's byte order. */
    static ByteBuffer struct(int size) {
        return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    }

    /** Returns the C string in a name field. */
    static String name(ByteBuffer struct, int offset) {
        byte[] bytes = new byte[GPIO_MAX_NAME_SIZE];
        struct.get(offset, bytes);
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }
}
