package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The I2C buses that a display can be on. A monitor's bus is none of them, and may answer at every address. */
public final class I2cBuses {
    private I2cBuses() {}

    /** Returns their numbers, on the computer whose files are below this root. */
    public static List<Integer> below(Path root) {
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
