package org.lcm4j.linux.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.linux.internal.LineInfo.ChipInfo;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.GpioErrors;

/** An open GPIO chip. The lines that it hands out stay claimed after it is closed. */
final class GpioChip {
    private static final int MOST_EDGES = 1024;

    private final OpenDevice descriptor;
    private final ChipInfo info;

    private GpioChip(OpenDevice descriptor, ChipInfo info) {
        this.descriptor = descriptor;
        this.info = info;
    }

    static GpioChip open(Kernel kernel, String path) {
        OpenDevice descriptor = OpenDevice.open(kernel, DeviceNode.gpio(path));
        ByteBuffer chip = Abi.struct(Abi.CHIP_SIZE);
        int result = descriptor.ioctl(Abi.GPIO_GET_CHIPINFO_IOCTL, chip);
        if (result < 0) {
            descriptor.close();
            throw new HardwareException(
                    path + " is not a GPIO chip (" + kernel.describe(-result) + "); 'gpiodetect' lists the chips");
        }
        String name = Abi.name(chip, Abi.CHIP_NAME);
        String label = Abi.name(chip, Abi.CHIP_LABEL);
        return new GpioChip(descriptor, new ChipInfo(path, name, label, chip.getInt(Abi.CHIP_LINES)));
    }

    ChipInfo info() {
        return info;
    }

    LineInfo line(int offset) {
        if (offset >= info.lines()) {
            throw GpioErrors.noSuchLine(info.toString(), offset);
        }
        ByteBuffer line = Abi.struct(Abi.INFO_SIZE).putInt(Abi.INFO_OFFSET, offset);
        int result = descriptor.ioctl(Abi.GPIO_V2_GET_LINEINFO_IOCTL, line);
        if (result == -Abi.EINVAL || result == -Abi.ENOTTY) {
            throw new HardwareException(
                    info.path() + " lacks version 2 of the GPIO interface; update to Linux 5.10 or later");
        }
        descriptor.require(result, "ask about a line of");
        boolean used = (line.getLong(Abi.INFO_FLAGS) & Abi.GPIO_V2_LINE_FLAG_USED) != 0;
        return new LineInfo(info, offset, Abi.name(line, Abi.INFO_NAME), used, Abi.name(line, Abi.INFO_CONSUMER));
    }

    /** Claims lines with the same flags. Bit i of {@code levels} is what output {@code offsets.get(i)} starts at. */
    LineRequest claim(List<Integer> offsets, int flags, int levels) {
        ByteBuffer request = Abi.struct(Abi.REQUEST_SIZE).putInt(Abi.REQUEST_NUM_LINES, offsets.size());
        for (int i = 0; i < offsets.size(); i++) {
            request.putInt(Abi.REQUEST_OFFSETS + i * Integer.BYTES, offsets.get(i));
        }
        // The most that the kernel queues, so that a knob's edges outlast a pause of a second.
        request.putInt(Abi.REQUEST_EVENT_BUFFER_SIZE, MOST_EDGES);
        request.put(Abi.REQUEST_CONSUMER, GpioErrors.consumer().getBytes(StandardCharsets.US_ASCII));
        ByteBuffer config = request.slice(Abi.REQUEST_CONFIG, Abi.CONFIG_SIZE).order(request.order());
        LineRequest.configure(config, (int) ((1L << offsets.size()) - 1), flags, levels);
        int result = descriptor.ioctl(Abi.GPIO_V2_GET_LINE_IOCTL, request);
        if (result == -Abi.EBUSY) {
            // Another program has claimed a line since it was checked, so find out which.
            for (int offset : offsets) {
                line(offset).requireFree();
            }
        }
        descriptor.require(result, "claim GPIO " + offsets + " of");
        return new LineRequest(descriptor.sibling(request.getInt(Abi.REQUEST_FD)));
    }

    void close() {
        descriptor.close();
    }
}
