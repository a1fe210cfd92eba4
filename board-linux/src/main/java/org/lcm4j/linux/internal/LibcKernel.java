package org.lcm4j.linux.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.linux.internal.common.DeviceNode;

/** The running kernel, through the C library. */
final class LibcKernel implements Kernel {
    private static final int NO_TIMEOUT = -1;

    @Override
    public List<String> gpioChips() {
        return DeviceNode.gpioChipsIn(Path.of("/dev"));
    }

    @Override
    public int open(String path, int access) {
        // Also spares loading native code on a computer that has no such device.
        if (!new File(path).exists()) {
            return -Abi.ENOENT;
        }
        try {
            return checked(Libc.open(path, access | Abi.O_CLOEXEC));
        } catch (LinkageError e) {
            throw new HardwareException(
                    "cannot load JNA's native library to open " + path
                            + "; set -Djna.tmpdir to a writable directory that is not mounted noexec",
                    e);
        }
    }

    @Override
    public int eventfd() {
        return checked(Libc.eventfd(0, Abi.O_CLOEXEC));
    }

    @Override
    public int ioctl(int fd, int request, ByteBuffer argument) {
        return checked(Libc.ioctl(fd, request, argument));
    }

    @Override
    public int ioctl(int fd, int request, int argument) {
        return checked(Libc.ioctl(fd, request, argument));
    }

    @Override
    public int read(int fd, ByteBuffer into, int length) {
        return checked(Libc.read(fd, into, length));
    }

    @Override
    public int write(int fd, ByteBuffer from, int length) {
        return checked(Libc.write(fd, from, length));
    }

    @Override
    public int poll(ByteBuffer descriptors, int count) {
        return checked(Libc.poll(descriptors, count, NO_TIMEOUT));
    }

    @Override
    public void close(int fd) {
        // Linux frees the descriptor whatever close returns.
        Libc.close(fd);
    }

    @Override
    public long address(ByteBuffer buffer) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
    }

    @Override
    public String describe(int errno) {
        return Libc.strerror(errno);
    }

    private static int checked(int result) {
        return result < 0 ? -Native.getLastError() : result;
    }

    /**
     * JNA's direct mapping. C's word-sized arguments are ints here, because a NativeLong is boxed on every call: each
     * travels widened in a register of its own, and the kernel reads only 32 bits of an ioctl's number.
     */
    private static final class Libc {
        static {
            Native.register(Libc.class, NativeLibrary.getProcess());
        }

        private Libc() {}

        static native int open(String path, int flags);

        static native int eventfd(int count, int flags);

        static native int ioctl(int fd, int request, ByteBuffer argument);

        static native int ioctl(int fd, int request, int argument);

        static native int read(int fd, ByteBuffer into, int length);

        static native int write(int fd, ByteBuffer from, int length);

        static native int poll(ByteBuffer descriptors, int count, int timeout);

        static native int close(int fd);

        static native String strerror(int errno);
    }
}
