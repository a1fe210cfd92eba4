package org.lcm4j.linux.internal.common;

import java.util.HexFormat;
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

    public HardwareException silent(String reason) {
        return new HardwareException("no answer from " + this + " (" + reason
                + "); check SDA, SCL and power, and find the address with 'i2cdetect -y " + bus
                + "': backpacks are usually at 0x27 or 0x3F");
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
