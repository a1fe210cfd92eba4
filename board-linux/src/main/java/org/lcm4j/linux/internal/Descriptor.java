package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import org.lcm4j.api.internal.linux.DeviceNode;

/** An open file descriptor, and the device that it is to be blamed on. */
record Descriptor(Kernel kernel, int fd, DeviceNode node) {
    static Descriptor open(Kernel kernel, DeviceNode node) {
        int fd = kernel.open(node.path());
        if (fd >= 0) {
            return new Descriptor(kernel, fd, node);
        }
        throw switch (-fd) {
            case Abi.ENOENT -> node.missing();
            case Abi.EACCES, Abi.EPERM -> node.forbidden();
            default -> node.failed("open", kernel.describe(-fd));
        };
    }

    /** Returns another descriptor that belongs to the same device. */
    Descriptor sibling(int otherFd) {
        return new Descriptor(kernel, otherFd, node);
    }

    int ioctl(int request, ByteBuffer argument) {
        return kernel.ioctl(fd, request, argument);
    }

    /** Returns the result of a system call, unless it failed. */
    int require(int result, String verb) {
        if (result < 0) {
            throw node.failed(verb, kernel.describe(-result));
        }
        return result;
    }

    void close() {
        kernel.close(fd);
    }
}
