package org.lcm4j.examples.monitor;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Thermometer;

/** Reads a Linux machine's figures from /proc and /sys. One that is missing or makes no sense is left out. */
final class Machine {
    private static final Pattern PROCESSOR_SENSOR = Pattern.compile("(?i).*(cpu|soc|pkg|coretemp|k10temp).*");

    private final Path root;
    private long busyBefore;
    private long totalBefore;

    Machine(Path root) {
        this.root = root;
    }

    Reading read() {
        String host = firstLine(root.resolve("proc/sys/kernel/hostname"));
        Optional<String> address = Addresses.best(lines(root.resolve("proc/net/route")));
        return new Reading(host.isEmpty() ? "localhost" : host, address, cpu(), memory(), disk(), temperature());
    }

    // The line is "cpu user nice system idle iowait irq softirq steal", then guests, which user already counts.
    private OptionalDouble cpu() {
        long[] ticks = numbers(firstLine(root.resolve("proc/stat")));
        if (ticks.length < 5) {
            return OptionalDouble.empty();
        }
        long total = Arrays.stream(ticks).limit(8).sum();
        long busy = total - ticks[3] - ticks[4];
        OptionalDouble load = share(busy - busyBefore, total - totalBefore);
        busyBefore = busy;
        totalBefore = total;
        return load;
    }

    private OptionalDouble memory() {
        Map<String, Long> sizes = new HashMap<>();
        for (String line : lines(root.resolve("proc/meminfo"))) {
            Arrays.stream(numbers(line)).forEach(size -> sizes.put(line.split(":", 2)[0], size));
        }
        Long total = sizes.get("MemTotal");
        Long available = sizes.get("MemAvailable");
        return total == null || available == null ? OptionalDouble.empty() : share(total - available, total);
    }

    // As df has it: the blocks reserved for root are neither used nor free.
    private OptionalDouble disk() {
        File disk = root.toFile();
        long used = disk.getTotalSpace() - disk.getFreeSpace();
        return share(used, used + disk.getUsableSpace());
    }

    /** Returns the processor's temperature, or else the first that any sensor gives. */
    private Optional<Celsius> temperature() {
        return Stream.concat(sensors("thermal", "type", "temp"), sensors("hwmon", "name", "temp1_input"))
                .sorted(Comparator.comparing(
                        sensor -> !PROCESSOR_SENSOR.matcher(sensor.name).matches()))
                .flatMap(sensor -> sensor.read().stream())
                .findFirst();
    }

    private Stream<Sensor> sensors(String kind, String nameFile, String valueFile) {
        try (Stream<Path> devices = Files.list(root.resolve("sys/class").resolve(kind))) {
            return devices
                    .sorted()
                    .map(device -> new Sensor(firstLine(device.resolve(nameFile)), device.resolve(valueFile)))
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException none) {
            return Stream.empty();
        }
    }

    private static OptionalDouble share(long part, long whole) {
        return whole > 0 ? OptionalDouble.of(Math.max(0, Math.min(1, (double) part / whole))) : OptionalDouble.empty();
    }

    private static long[] numbers(String line) {
        return Stream.of(line.split("\\s+"))
                .filter(word -> word.matches("\\d{1,18}"))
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

    private record Sensor(String name, Path file) {
        Optional<Celsius> read() {
            try {
                return Optional.of(Thermometer.file(file).read());
            } catch (IOException silent) {
                return Optional.empty();
            }
        }
    }
}
