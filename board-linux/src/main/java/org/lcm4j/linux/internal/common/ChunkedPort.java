package org.lcm4j.linux.internal.common;

import java.util.Objects;
import org.lcm4j.api.board.Port;

/** A port that splits a long write into transfers that the kernel accepts. */
public abstract class ChunkedPort extends DeviceHandle implements Port {
    /** The size of spidev's buffer; i2c-dev takes twice as much. */
    protected static final int MAX_CHUNK = 4096;

    protected ChunkedPort(String name) {
        super(name);
    }

    /** Sends 1 to {@link #MAX_CHUNK} bytes, or throws. */
    protected abstract void send(byte[] bytes, int offset, int length);

    @Override
    public final void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        requireOpen();
        for (int done = 0; done < length; done += MAX_CHUNK) {
            send(bytes, offset + done, Math.min(MAX_CHUNK, length - done));
        }
    }
}
