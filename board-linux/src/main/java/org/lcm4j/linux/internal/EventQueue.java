package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;

/** A descriptor on which one thread sleeps in the kernel until there is something to read, or another thread wakes it. */
final class EventQueue {
    private final OpenDevice device;
    private final int wakeFd;
    private final ByteBuffer watched = Abi.struct(2 * Abi.POLLFD_SIZE);

    /** Takes the device over, and closes it on a failure. */
    EventQueue(OpenDevice device) {
        this.device = device;
        wakeFd = device.kernel().eventfd();
        if (wakeFd < 0) {
            device.close();
        }
        device.require(wakeFd, "watch");
        pollFor(0, device.fd());
        pollFor(Abi.POLLFD_SIZE, wakeFd);
    }

    private void pollFor(int start, int fd) {
        watched.putInt(start + Abi.POLLFD_FD, fd).putShort(start + Abi.POLLFD_EVENTS, (short) Abi.POLLIN);
    }

    /** Returns how many bytes were read, 0 if it was woken, or a negative errno. */
    int take(ByteBuffer into) {
        int result = device.kernel().poll(watched, 2);
        if (result < 0) {
            return result == -Abi.EINTR ? 0 : result;
        }
        return watched.getShort(Abi.POLLFD_REVENTS) == 0
                ? 0
                : device.kernel().read(device.fd(), into, into.remaining());
    }

    /** Ends this wait and every later one. */
    void wake() {
        device.kernel().write(wakeFd, Abi.struct(Long.BYTES).putLong(0, 1), Long.BYTES);
    }

    /** No thread may be waiting. */
    void close() {
        device.close();
        device.kernel().close(wakeFd);
    }
}
