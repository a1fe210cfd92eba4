package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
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
        List<Integer> buses = buses(root);
        return new HardwareException("no answer from " + this + " (" + reason
                + "); check SDA, SCL and power, and find the address with 'lcmctl doctor' or 'i2cdetect -y " + bus
                + "': backpacks are usually at 0x27 or 0x3F, Adafruit's at 0x20, a Grove or an ST7032 at 0x3E, and an ST7567S at 0x3F"
                + (buses.isEmpty() ? "" : "; the buses here are " + paths(buses)));
    }

    public HardwareException taken() {
        return new HardwareException("a kernel driver holds " + this + " ('i2cdetect -y " + bus
                + "' shows it as UU); remove its overlay or use another address");
    }

    @Override
    public String toString() {
        return "address 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) address) + " on " + node().path();
    }

    /**
     * Returns the buses that a display can be on, on the computer whose files are below this root. A monitor's bus is
     * none of them, and may answer at every address.
     */
    public static List<Integer> buses(Path root) {
        List<Integer> buses =
                new ArrayList<>(DeviceNode.numbered(root.resolve("dev"), "i2c-").keySet());
        buses.removeAll(hdmiOfAPi(root));
        Path connectors = root.resolve("sys/class/drm");
        for (String connector : Objects.requireNonNullElse(connectors.toFile().list(), new String[0])) {
            buses.removeAll(DeviceNode.numbered(connectors.resolve(connector + "/ddc/i2c-dev"), "i2c-")
                    .keySet());
        }
        return buses;
    }

    /** These exist also while no graphics driver names them. A Pi 5's are numbered as they come, and its bus 2 is on the header. */
    private static List<Integer> hdmiOfAPi(Path root) {
        try {
            String model = Files.readString(root.resolve("proc/device-tree/model"), StandardCharsets.ISO_8859_1);
            boolean isPi5 = model.contains("Pi 5") || model.contains("Module 5");
            return model.contains("Raspberry Pi") && !isPi5 ? List.of(2, 20, 21) : List.of();
        } catch (IOException noDeviceTree) {
            return List.of();
        }
    }

    static String paths(List<Integer> buses) {
        return buses.stream().map(bus -> "/dev/i2c-" + bus).collect(Collectors.joining(", "));
    }
}
