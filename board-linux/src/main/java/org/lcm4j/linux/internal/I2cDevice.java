package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;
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
    public void read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, Checks.range("the length of a read", length, 1, MAX_CHUNK), bytes.length);
        requireOpen();
        int got = descriptor.kernel().read(descriptor.fd(), data, length);
        if (got != length) {
            throw target.silent(got < 0 ? descriptor.kernel().describe(-got) : got + " of " + length + " bytes read");
        }
        data.get(0, bytes, offset, length);
    }

    /** Returns whether a device acknowledges its address. No byte is written to it, and none is read. */
    public static boolean answers(I2cTarget target) {
        return answers(Kernel.system(), target);
    }

    /** As {@link #answers(I2cTarget)}, through this kernel. */
    public static boolean answers(Kernel kernel, I2cTarget target) {
        OpenDevice bus = OpenDevice.open(kernel, target.node());
        try {
            // An address that a kernel driver holds is left alone. An i2c_smbus_ioctl_data of zeros is a quick write.
            int chosen = kernel.ioctl(bus.fd(), Abi.I2C_SLAVE, target.address());
            int result = chosen < 0 ? chosen : bus.ioctl(Abi.I2C_SMBUS, Abi.struct(2 * Long.BYTES));
            if (result == -Abi.EOPNOTSUPP) {
                throw new HardwareException(
                        target.node().path() + " cannot look for a device without reading from it; give the address");
            }
            return result >= 0;
        } finally {
            bus.close();
        }
    }

    @Override
    protected void release() {
        descriptor.close();
    }
}
