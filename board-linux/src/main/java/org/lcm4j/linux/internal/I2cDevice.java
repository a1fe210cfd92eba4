package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import org.lcm4j.linux.internal.common.ChunkedPort;
import org.lcm4j.linux.internal.common.I2cTarget;

/** One address on an i2c-dev bus. */
public final class I2cDevice extends ChunkedPort {
    private final OpenDevice descriptor;
    private final I2cTarget target;
    private final ByteBuffer data = Abi.struct(MAX_CHUNK);

    private I2cDevice(OpenDevice descriptor, I2cTarget target) {
        super(target.toString());
        this.descriptor = descriptor;
        this.target = target;
    }

    public static I2cDevice open(Kernel kernel, I2cTarget target) {
        OpenDevice descriptor = OpenDevice.open(kernel, target.node());
        int result = kernel.ioctl(descriptor.fd(), Abi.I2C_SLAVE, target.address());
        if (result < 0) {
            descriptor.close();
        }
        if (result == -Abi.EBUSY) {
            throw target.taken();
        }
        descriptor.require(result, "choose an address on");
        return new I2cDevice(descriptor, target);
    }

    @Override
    protected void send(byte[] bytes, int offset, int length) {
        Kernel kernel = descriptor.kernel();
        int sent = kernel.write(descriptor.fd(), data.put(0, bytes, offset, length), length);
        if (sent != length) {
            throw target.silent(sent < 0 ? kernel.describe(-sent) : sent + " of " + length + " bytes sent");
        }
    }

    @Override
    protected void release() {
        descriptor.close();
    }
}
