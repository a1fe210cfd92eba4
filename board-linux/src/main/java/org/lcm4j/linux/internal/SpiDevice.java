package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.linux.internal.common.ChunkedPort;
import org.lcm4j.linux.internal.common.DeviceNode;

/** A spidev device. The kernel lets any number of processes open one, so a second user goes unnoticed. */
public final class SpiDevice extends ChunkedPort {
    private final OpenDevice descriptor;
    private final ByteBuffer data = Abi.struct(MAX_CHUNK);
    private final ByteBuffer transfer = Abi.struct(Abi.TRANSFER_SIZE);

    private SpiDevice(OpenDevice descriptor, int hertz) {
        super(descriptor.node().path());
        this.descriptor = descriptor;
        transfer.putLong(Abi.TRANSFER_TX_BUF, descriptor.kernel().address(data));
        transfer.putInt(Abi.TRANSFER_SPEED_HZ, hertz);
        transfer.put(Abi.TRANSFER_BITS_PER_WORD, (byte) Byte.SIZE);
    }

    public static SpiDevice open(Kernel kernel, DeviceNode node, int hertz) {
        Checks.range("an SPI clock in Hz", hertz, 1, Integer.MAX_VALUE);
        OpenDevice descriptor = OpenDevice.open(kernel, node);
        // The controllers also take mode 3. But a Pi 5 raises its clock only once the chip is selected, which counts as
        // a
        // bit after another device's mode 0, and SPI1 of an older Pi has no mode 3.
        int result = descriptor.ioctl(Abi.SPI_IOC_WR_MODE, Abi.struct(1).put(0, (byte) Abi.SPI_MODE_0));
        if (result < 0) {
            descriptor.close();
        }
        descriptor.require(result, "set the SPI mode of");
        return new SpiDevice(descriptor, hertz);
    }

    @Override
    protected void send(byte[] bytes, int offset, int length) {
        data.put(0, bytes, offset, length);
        transfer.putInt(Abi.TRANSFER_LEN, length);
        int sent = descriptor.require(descriptor.ioctl(Abi.SPI_IOC_ONE_MESSAGE, transfer), "write to");
        if (sent != length) {
            throw descriptor.node().failed("write to", sent + " of " + length + " bytes sent");
        }
    }

    @Override
    protected void release() {
        descriptor.close();
    }
}
