package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import java.util.List;

/** The system calls that the board makes. A failure is a negative errno, and every buffer is direct. */
public interface Kernel {
    /** Returns the running kernel. Native code is loaded when the first device is opened. */
    static Kernel system() {
        return new LibcKernel();
    }

    /** Returns the paths of the GPIO chips, by rising number. */
    List<String> gpioChips();

    /** Opens a device as {@code O_RDONLY} or {@code O_RDWR}, closed on exec. */
    int open(String path, int access);

    int eventfd();

    int ioctl(int fd, int request, ByteBuffer argument);

    int ioctl(int fd, int request, int argument);

    int read(int fd, ByteBuffer into, int length);

    int write(int fd, ByteBuffer from, int length);

    /** Waits, with no time limit, on an array of {@code struct pollfd}. */
    int poll(ByteBuffer descriptors, int count);

    void close(int fd);

    /** Returns where a buffer is, for a struct that points at it. */
    long address(ByteBuffer buffer);

    String describe(int errno);
}
