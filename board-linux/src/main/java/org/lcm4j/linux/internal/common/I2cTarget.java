package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;

/** A device on an I2C bus, and what to tell a user who cannot reach it. */
public record I2cTarget(int bus, int address) {
    public I2cTarget {
        Checks.range("an I2C address", address, 0, 0x7F);
    }

    public DeviceNode node() {
        return DeviceNode.i2c(bus);
    }

    /** Returns a bus's clock as the device tree gives it, which is one 32-bit number with its highest byte first. */
    public static OptionalInt hertz(Path devices, int bus) {
        try {
            byte[] cell = Files.readAllBytes(devices.resolve("i2c-" + bus + "/of_node/clock-frequency"));
            int hertz = cell.length == Integer.BYTES ? ByteBuffer.wrap(cell).getInt() : 0;
            return hertz > 0 ? OptionalInt.of(hertz) : OptionalInt.empty();
        } catch (IOException notTold) {
            return OptionalInt.empty();
        }
    }

    public HardwareException silent(String reason) {
        return silent(reason, Path.of("/"));
    }

    /** As {@link #silent(String)}, on the computer whose files are below this root. */
    public HardwareException silent(String reason, Path root) {
        List<Integer> buses = I2cBuses.below(root);
        return new HardwareException("no answer from " + this + " (" + reason
                + "); check SDA, SCL and power, and find the address with 'lcmctl doctor' or 'i2cdetect -y " + bus
                + "': backpacks are usually at 0x27 or 0x3F, Adafruit's at 0x20, and a Grove at 0x3E"
                + (buses.isEmpty() ? "" : "; the buses here are " + I2cBuses.paths(buses)));
    }

    public HardwareException taken() {
        return new HardwareException("a kernel driver holds " + this + " ('i2cdetect -y " + bus
                + "' shows it as UU); remove its overlay or use another address");
    }

    @Override
    public String toString() {
        return "address 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) address) + " on " + node().path();
    }
}
