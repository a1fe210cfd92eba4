package org.lcm4j.internal.page;

import java.io.File;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcm4j.api.Thermometer;

/** Reads a Linux machine's figures from /proc and /sys. One that is missing or makes no sense is NaN. */
final class Machine {
    private static final Pattern PROCESSOR_SENSOR = Pattern.compile("(?i).*(cpu|soc|pkg|coretemp|k10temp).*");

    private static final long FIRST_SAMPLE_MILLIS = 200;
    private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final Path root;
    private long busyBefore;
    private long totalBefore;

    Machine(Path root) {
        this.root = root;
    }

    Optional<String> host() {
        return Optional.of(firstLine(root.resolve("proc/sys/kernel/hostname"))).filter(name -> !name.isEmpty());
    }

    /** Returns the load average of the last minute. */
    Optional<String> load() {
        return Optional.of(firstWord("proc/loadavg")).filter(word -> !word.isEmpty());
    }

    /** Returns the seconds since the boot. */
    double uptime() {
        return Value.number(firstWord("proc/uptime"));
    }

    private String firstWord(String file) {
        return firstLine(root.resolve(file)).split(" ", 2)[0];
    }

    /** Prefers IPv4, and then the interface that has the default route. */
    Optional<String> address() {
        List<String> outward = lines(root.resolve("proc/net/route")).stream()
                .map(route -> route.split("\\s+"))
                .filter(fields -> fields.length > 1 && fields[1].equals("00000000"))
                .map(fields -> fields[0])
                .toList();
        try {
            List<InetAddress> addresses = new ArrayList<>();
            for (NetworkInterface device : NetworkInterface.networkInterfaces().toList()) {
                if (device.isUp() && !device.isLoopback()) {
                    int place = outward.contains(device.getName()) ? 0 : addresses.size();
                    addresses.addAll(place, device.inetAddresses().toList());
                }
            }
            return addresses.stream()
                    .filter(address -> address instanceof Inet4Address || !address.isLinkLocalAddress())
                    .min(Comparator.comparing(address -> !(address instanceof Inet4Address)))
                    .map(address -> address.getHostAddress().replaceFirst("%.*", ""));
        } catch (SocketException noNetwork) {
            return Optional.empty();
        }
    }

    /** Returns the share of the time that was busy since the last call. The first call takes a moment to find that out. */
    double cpu() throws InterruptedException {
        if (totalBefore == 0) {
            busySinceLastTime();
            Thread.sleep(FIRST_SAMPLE_MILLIS);
        }
        return busySinceLastTime();
    }

    // The line is "cpu user nice system idle iowait irq softirq steal", then guests, which user already counts.
    private double busySinceLastTime() {
        long[] ticks = numbers(firstLine(root.resolve("proc/stat")));
        if (ticks.length < 5) {
            return Double.NaN;
        }
        long total = Arrays.stream(ticks).limit(8).sum();
        long busy = total - ticks[3] - ticks[4];
        double load = share(busy - busyBefore, total - totalBefore);
        busyBefore = busy;
        totalBefore = total;
        return load;
    }

    double memory() {
        Map<String, Long> sizes = new HashMap<>();
        for (String line : lines(root.resolve("proc/meminfo"))) {
            if (line.startsWith("Mem")) {
                Arrays.stream(numbers(line)).forEach(size -> sizes.put(line.split(":", 2)[0], size));
            }
        }
        Long total = sizes.get("MemTotal");
        Long available = sizes.get("MemAvailable");
        return total == null || available == null ? Double.NaN : share(total - available, total);
    }

    // As df has it: the blocks reserved for root are neither used nor free.
    double disk() {
        File disk = root.toFile();
        long used = disk.getTotalSpace() - disk.getFreeSpace();
        return share(used, used + disk.getUsableSpace());
    }

    /** Returns the processor's temperature, or else the first that any sensor gives. */
    double temperature() {
        Map<Path, String> names = new LinkedHashMap<>();
        addSensors(names, "thermal", "type", "temp");
        addSensors(names, "hwmon", "name", "temp1_input");
        return names.keySet().stream()
                .sorted(Comparator.comparing(
                        file -> !PROCESSOR_SENSOR.matcher(names.get(file)).matches()))
                .mapToDouble(Machine::celsius)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private void addSensors(Map<Path, String> names, String kind, String nameFile, String valueFile) {
        File[] devices = root.resolve("sys/class").resolve(kind).toFile().listFiles();
        Stream.of(devices == null ? new File[0] : devices)
                .sorted()
                .map(File::toPath)
                .forEach(device -> names.put(device.resolve(valueFile), firstLine(device.resolve(nameFile))));
    }

    private static double celsius(Path file) {
        try {
            return Thermometer.file(file).read().value();
        } catch (IOException silent) {
            return Double.NaN;
        }
    }

    private static double share(long part, long whole) {
        return whole > 0 ? Math.max(0, Math.min(1, (double) part / whole)) : Double.NaN;
    }

    private static long[] numbers(String line) {
        return BLANKS.splitAsStream(line)
                .filter(word -> DIGITS.matcher(word).matches())
                .mapToLong(Long::parseLong)
                .toArray();
    }

    private static String firstLine(Path file) {
        return lines(file).stream().findFirst().orElse("").strip();
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException missing) {
            return List.of();
        }
    }
}
