package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import org.lcm4j.linux.internal.common.DeviceNode;

/** An open file descriptor, and the device to name in its errors. */
record OpenDevice(Kernel kernel, int fd, DeviceNode node) {
    static OpenDevice open(Kernel kernel, DeviceNode node) {
        int fd = kernel.open(node.path(), Abi.O_RDWR);
        if (fd >= 0) {
            return new OpenDevice(kernel, fd, node);
        }
        throw switch (-fd) {
            case Abi.ENOENT -> node.missing();
            case Abi.EACCES, Abi.EPERM -> node.forbidden();
            default -> node.failed("open", kernel.describe(-fd));
        };
    }

    /** Returns another descriptor that belongs to the same device. */
    OpenDevice sibling(int otherFd) {
        return new OpenDevice(kernel, otherFd, node);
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
