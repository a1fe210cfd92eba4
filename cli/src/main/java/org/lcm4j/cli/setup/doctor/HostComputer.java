package org.lcm4j.cli.setup.doctor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.cli.setup.wiring.WiringGuide;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.PwmChips;

/**
 * The computer's files, below a root that a test replaces.
 *
 * @param mayUse whether this process may read and write a device, or write a file in sysfs
 */
public record HostComputer(Path root, String user, Predicate<Path> mayUse) {
    private static final int COLOURS = 3;
    private static final int GROUP_MAY_WRITE = 0b010_000;
    private static final List<String> BOOT_FILES = List.of("/boot/firmware/config.txt", "/boot/config.txt");

    /** Returns the computer that this runs on. */
    public static HostComputer system() {
        return new HostComputer(
                Path.of("/"),
                System.getProperty("user.name"),
                file -> Files.isWritable(file) && (file.startsWith("/sys") || Files.isReadable(file)));
    }

    Path file(String absolute) {
        return root.resolve(absolute.substring(1));
    }

    /** Returns a file's text, or none if it cannot be read. */
    String text(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1)
                    .replace('\0', ' ')
                    .strip();
        } catch (IOException missing) {
            return "";
        }
    }

    /** Returns what the board calls itself; nothing if it has no device tree. */
    String model() {
        return text(file("/proc/device-tree/model"));
    }

    /** Returns whether it names itself as a board on which pin numbers are not a Raspberry Pi's. */
    public boolean hasAnotherHeader() {
        return !model().isEmpty() && !model().contains("Raspberry Pi");
    }

    /** Returns the settings, unless they could not work or would do harm, here or on the Raspberry Pi that is assumed. */
    public Settings checked(Settings settings) {
        Lcm.of(settings);
        if (!hasAnotherHeader()) {
            WiringGuide.pinCheck(settings).refuseClashes();
        }
        return settings;
    }

    /** Returns how many channels of the chip {@code auto} it has, or can get from config.txt; one for each colour at most. */
    public int pwmChannels() {
        if (!hasAnotherHeader()) {
            boolean lacksSoftwarePwm = Stream.of("/boot/firmware/overlays", "/boot/overlays")
                    .map(this::file)
                    .filter(Files::isDirectory)
                    .limit(1)
                    .anyMatch(overlays -> !Files.exists(overlays.resolve("pwm-gpio.dtbo")));
            return lacksSoftwarePwm ? 2 : COLOURS;
        }
        for (int channel = 0; channel < COLOURS; channel++) {
            try {
                pwmChips().find(PwmChannel.auto(channel));
            } catch (HardwareException missing) {
                return channel;
            }
        }
        return COLOURS;
    }

    PwmChips pwmChips() {
        return new PwmChips(file("/sys/class/pwm"));
    }

    /** Returns the lines of a Raspberry Pi's config.txt without comments; none on another board. */
    List<String> bootLines() {
        return BOOT_FILES.stream()
                .map(name -> text(file(name)))
                .filter(text -> !text.isEmpty())
                .limit(1)
                .flatMap(String::lines)
                .map(line -> line.split("#", 2)[0].strip())
                .toList();
    }

    /** Checks that a device is there, and that this user may use it. */
    Finding check(Aspect aspect, DeviceNode node) {
        if (Files.exists(file(node.path()))) {
            return access(aspect, file(node.path()));
        }
        return unlessConfigured(aspect.problem(node.missing(root)));
    }

    /** Replaces the advice to add a line to config.txt, if it is there already. */
    Finding unlessConfigured(Finding missing) {
        for (String line : bootLines()) {
            if (!line.isEmpty() && missing.remedy().contains("'" + line + "'")) {
                String module = line.contains("i2c") ? DeviceNode.LOAD_I2C_DEV + ", and " : "";
                String reboot = "config.txt has '" + line + "' already, so " + module
                        + "reboot; if that does not help, move the line below [all]";
                return missing.aspect()
                        .problem(
                                missing.text(),
                                missing.remedy().replaceFirst("enable [^;]*", Matcher.quoteReplacement(reboot)));
            }
        }
        return missing;
    }

    Finding access(Aspect aspect, Path file) {
        String name = "/" + root.relativize(file);
        return mayUse.test(file)
                ? aspect.ok(user + " may use " + name)
                : aspect.problem(user + " has no permission to use " + name, howToGetAt(file));
    }

    private String howToGetAt(Path file) {
        Optional<String[]> group = groupThatMayWrite(file);
        if (group.isEmpty()) {
            return "no group but root's may write to it; install lcmctl's package, whose udev rules give it to one";
        }
        String name = group.get()[0];
        return List.of(group.get()[3].split(",", -1)).contains(user)
                ? user + " has joined the group " + name + " since this session began; log in again"
                : "run 'sudo usermod -aG " + name + " " + user + "', and log in again";
    }

    /** Returns its line of /etc/group: name, password, id and members. */
    private Optional<String[]> groupThatMayWrite(Path file) {
        try {
            String id = Files.getAttribute(file, "unix:gid").toString();
            boolean mayWrite = ((Integer) Files.getAttribute(file, "unix:mode") & GROUP_MAY_WRITE) != 0;
            return text(file("/etc/group"))
                    .lines()
                    .map(line -> line.split(":", -1))
                    .filter(fields ->
                            mayWrite && fields.length == 4 && fields[2].equals(id) && !fields[0].equals("root"))
                    .findFirst();
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
