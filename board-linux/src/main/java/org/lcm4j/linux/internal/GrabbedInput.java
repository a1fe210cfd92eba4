package org.lcm4j.linux.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.lcm4j.api.HardwareException;
import org.lcm4j.linux.internal.common.DeviceHandle;
import org.lcm4j.linux.internal.common.DeviceNode;

/** An input device whose events reach nobody else. The console would otherwise type its keys into a shell. */
public final class GrabbedInput extends DeviceHandle implements ReadableByteChannel {
    private final EventQueue events;

    private GrabbedInput(OpenDevice device) {
        super(device.node().path());
        events = new EventQueue(device);
    }

    /** Throws a {@link HardwareException} if another reader has grabbed it, which would leave this one no event. */
    public static GrabbedInput open(Kernel kernel, Path path) throws IOException {
        int fd = kernel.open(path.toString(), Abi.O_RDONLY);
        if (fd < 0) {
            throw fd == -Abi.EACCES
                    ? new AccessDeniedException(path.toString())
                    : new IOException(kernel.describe(-fd));
        }
        int result = kernel.ioctl(fd, Abi.EVIOCGRAB, 1);
        if (result >= 0) {
            return new GrabbedInput(new OpenDevice(kernel, fd, DeviceNode.input(path.toString())));
        }
        kernel.close(fd);
        if (result == -Abi.EBUSY) {
            throw new HardwareException("another program or display has taken the input device " + path
                    + "; stop it ('sudo fuser -v " + path + "' lists its readers), or name another device");
        }
        throw new IOException("it gives no input events; name one like /dev/input/event0");
    }

    /** Waits for events. The buffer must be direct. Closing ends the wait, and an interrupt does not. */
    @Override
    public synchronized int read(ByteBuffer into) throws IOException {
        if (isClosed()) {
            throw new ClosedChannelException();
        }
        int count = events.take(into.slice());
        if (count < 0) {
            throw new IOException("error " + -count);
        }
        into.position(into.position() + count);
        return count;
    }

    @Override
    public boolean isOpen() {
        return !isClosed();
    }

    @Override
    protected void release() {
        events.wake();
        synchronized (this) {
            events.close();
        }
    }
}
