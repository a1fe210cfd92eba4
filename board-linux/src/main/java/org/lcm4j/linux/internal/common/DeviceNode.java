package org.lcm4j.linux.internal.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;

/** A file under {@code /dev}, and what to tell a user who cannot open it. */
public final class DeviceNode {
    /** {@code modprobe} would last only until the next boot. */
    public static final String LOAD_I2C_DEV =
            "have each boot load i2c-dev, as lcmctl's package does (add the line i2c-dev to /etc/modules-load.d/i2c-dev.conf)";

    private static final String CONFIG = "/boot/firmware/config.txt";

    private final String path;
    private final String group;
    private final String howToCreate;

    private DeviceNode(String path, String group, String howToCreate) {
        this.path = path;
        this.group = group;
        this.howToCreate = howToCreate;
    }

    public static DeviceNode gpio(String path) {
        return new DeviceNode(
                path,
                "gpio",
                "run this on the board itself (in a container, pass the device in), or try the simulator");
    }

    public static DeviceNode input(String path) {
        return new DeviceNode(path, "input", "'ls /dev/input/by-path' lists those that do");
    }

    public static DeviceNode spi(int bus, int chipSelect) {
        Checks.range("an SPI bus", bus, 0, Short.MAX_VALUE);
        Checks.range("an SPI chip select", chipSelect, 0, 255);
        return new DeviceNode(
                "/dev/spidev" + bus + "." + chipSelect, "spi", "enable SPI " + onAPi(ConfigTxt.spi(bus, chipSelect)));
    }

    public static DeviceNode i2c(int bus) {
        Checks.range("an I2C bus", bus, 0, Short.MAX_VALUE);

        return new DeviceNode(
                "/dev/i2c-" + bus, "i2c", "enable I2C " + onAPi(ConfigTxt.i2c(bus)) + ", and " + LOAD_I2C_DEV);
    }

    /** Returns the paths of the GPIO chips in a directory such as {@code /dev}, by rising number. */
    public static List<String> gpioChipsIn(Path directory) {
        return List.copyOf(numbered(directory, "gpiochip").values());
    }

    /** Returns files such as {@code gpiochip2} and {@code gpiochip10} by rising number; none if the directory is missing. */
    static Map<Integer, String> numbered(Path directory, String prefix) {
        Map<Integer, String> paths = new TreeMap<>();
        for (String name : Objects.requireNonNullElse(directory.toFile().list(), new String[0])) {
            if (name.startsWith(prefix) && Decimals.isWhole(name.substring(prefix.length()))) {
                paths.put(Integer.valueOf(name.substring(prefix.length())), directory + "/" + name);
            }
        }
        return paths;
    }

    static String onAPi(String configLine) {
        return "(on a Raspberry Pi, add '" + configLine + "' to " + CONFIG + " and reboot)";
    }

    static String joinGroup(String group) {
        return "join the group that owns it ('sudo usermod -aG " + group + " $USER') and log in again";
    }

    public String path() {
        return path;
    }

    public HardwareException missing() {
        return missing(Path.of("/"));
    }

    /** As {@link #missing()}, on the computer whose files are below this root. */
    public HardwareException missing(Path root) {
        List<Integer> buses = group.equals("i2c") ? I2cTarget.buses(root) : List.of();
        String others = buses.isEmpty()
                ? ""
                : "; or, if the display is on " + I2cTarget.paths(buses) + ", name its bus, as in --i2c " + buses.get(0)
                        + ":0x27";
        return new HardwareException(path + " does not exist; " + howToCreate + others);
    }

    public HardwareException forbidden() {
        return new HardwareException("no permission to use " + path + "; " + joinGroup(group));
    }

    /** Words any other failure, such as {@code failed("write to", "Input/output error")}. */
    public HardwareException failed(String verb, String reason) {
        return new HardwareException(
                "cannot " + verb + " " + path + " (" + reason + "); 'dmesg' may show what its driver objects to");
    }

    /** Throws {@link #missing} or {@link #forbidden} if either is so, without opening the device. */
    public void requireAccess() {
        Path file = Path.of(path);
        if (!Files.exists(file)) {
            throw missing();
        }
        if (!Files.isReadable(file) || !Files.isWritable(file)) {
            throw forbidden();
        }
    }
}
