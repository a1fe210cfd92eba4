package org.lcm4j.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** GPIO chips, {@code /dev/spidev0.0} and {@code /dev/i2c-1} in memory. The kernel rig has the real thing. */
public final class FakeKernel implements Kernel {
    private static final int EIO = 5;
    private static final int EREMOTEIO = 121;

    /** What reached the hardware, a line for each system call. */
    public final List<String> log = new ArrayList<>();

    public final Map<String, FakeChip> chips = new LinkedHashMap<>();
    public final Set<String> forbidden = new HashSet<>();

    private final Map<Integer, Object> files = new HashMap<>();
    private final List<ByteBuffer> buffers = new ArrayList<>();
    private int nextFd = 3;
    private int callsBeforeFailure = -1;
    private int i2cAddress;

    public FakeChip addChip(int number, String label, String linePrefix) {
        FakeChip chip = new FakeChip("gpiochip" + number, label, linePrefix, log);
        chips.put("/dev/gpiochip" + number, chip);
        return chip;
    }

    /** Fails one system call, after this many more have succeeded. */
    public synchronized void failAfter(int calls) {
        callsBeforeFailure = calls;
    }

    public synchronized int openFiles() {
        return files.size();
    }

    /** Drives an input from outside. */
    public synchronized void drive(FakeChip chip, int offset, int level) {
        chip.drive(offset, level);
        notifyAll();
    }

    private boolean fails() {
        return callsBeforeFailure-- == 0;
    }

    private int add(Object file) {
        files.put(nextFd, file);
        return nextFd++;
    }

    @Override
    public List<String> gpioChips() {
        return List.copyOf(chips.keySet());
    }

    @Override
    public synchronized int open(String path, int access) {
        if (forbidden.contains(path)) {
            return -Abi.EACCES;
        }
        if (!chips.containsKey(path) && !List.of("/dev/spidev0.0", "/dev/i2c-1").contains(path)) {
            return -Abi.ENOENT;
        }
        return fails() ? -EIO : add(chips.containsKey(path) ? chips.get(path) : path);
    }

    @Override
    public synchronized int eventfd() {
        return fails() ? -EIO : add(new AtomicBoolean());
    }

    @Override
    public synchronized int ioctl(int fd, int request, ByteBuffer argument) {
        if (fails()) {
            return -EIO;
        }
        if (files.get(fd) instanceof FakeChip chip) {
            if (request == Abi.GPIO_V2_GET_LINE_IOCTL) {
                argument.putInt(Abi.REQUEST_FD, add(chip.request(argument)));
                return 0;
            }
            return chip.describe(request, argument);
        }
        return files.get(fd) instanceof FakeChip.Request lines
                ? lines.ioctl(request, argument)
                : spi(request, argument);
    }

    private int spi(int request, ByteBuffer argument) {
        if (request == Abi.I2C_SMBUS) {
            log.add("i2c quick " + hex(argument, 8));
            return i2cAddress == 0x27 ? 0 : -EREMOTEIO;
        }
        if (request == Abi.SPI_IOC_WR_MODE) {
            log.add("spi mode " + argument.get(0));
            return 0;
        }
        if (request != Abi.SPI_IOC_ONE_MESSAGE) {
            return -Abi.ENOTTY;
        }
        int length = argument.getInt(Abi.TRANSFER_LEN);
        ByteBuffer data = buffers.get((int) argument.getLong(Abi.TRANSFER_TX_BUF));
        log.add("spi " + argument.getInt(Abi.TRANSFER_SPEED_HZ) + " Hz " + hex(data, length));
        return length;
    }

    @Override
    public synchronized int ioctl(int fd, int request, int address) {
        i2cAddress = address;
        if (fails()) {
            return -EIO;
        }
        // A clock chip's driver has 0x68.
        return address == 0x68 ? -Abi.EBUSY : 0;
    }

    @Override
    public synchronized int read(int fd, ByteBuffer into, int length) {
        if (files.get(fd) instanceof FakeChip.Request lines) {
            int[] edge = lines.edges.remove();
            // GPIO_V2_LINE_EVENT_RISING_EDGE is 1, and FALLING_EDGE 2.
            into.putInt(Abi.EVENT_OFFSET, edge[0]).putInt(Abi.EVENT_ID, 2 - edge[1]);
            return length;
        }
        log.add("i2c read " + length);
        into.put(0, (byte) 0x5A);
        return i2cAddress == 0x27 ? length : -EREMOTEIO;
    }

    @Override
    public synchronized int write(int fd, ByteBuffer from, int length) {
        if (files.get(fd) instanceof AtomicBoolean event) {
            event.set(true);
            notifyAll();
            return length;
        }
        if (i2cAddress != 0x27) {
            return -EREMOTEIO;
        }
        log.add("i2c " + hex(from, length));
        return length;
    }

    @Override
    public synchronized int poll(ByteBuffer descriptors, int count) {
        while (true) {
            int ready = 0;
            for (int at = 0; at < count * Abi.POLLFD_SIZE; at += Abi.POLLFD_SIZE) {
                Object file = files.get(descriptors.getInt(at + Abi.POLLFD_FD));
                boolean readable =
                        file instanceof FakeChip.Request lines ? !lines.edges.isEmpty() : ((AtomicBoolean) file).get();
                descriptors.putShort(at + Abi.POLLFD_REVENTS, (short) (readable ? Abi.POLLIN : 0));
                ready += readable ? 1 : 0;
            }
            if (ready > 0) {
                return ready;
            }
            try {
                wait();
            } catch (InterruptedException e) {
                return -Abi.EINTR;
            }
        }
    }

    @Override
    public synchronized void close(int fd) {
        Object file = files.remove(fd);
        assertThat(file).as("descriptor %d, which must be open", fd).isNotNull();
        if (file instanceof FakeChip.Request lines) {
            lines.free();
        }
    }

    @Override
    public long address(ByteBuffer buffer) {
        buffers.add(buffer);
        return buffers.size() - 1L;
    }

    @Override
    public String describe(int errno) {
        return errno == EREMOTEIO ? "Remote I/O error" : "Input/output error";
    }

    private static String hex(ByteBuffer buffer, int length) {
        byte[] bytes = new byte[length];
        buffer.get(0, bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
