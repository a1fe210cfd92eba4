package org.lcm4j.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lcm4j.Status;

/** The values that need no table in the file. */
final class SystemValues {
    /** The only one that has no source, since it is read as a page is drawn. */
    static final String TIME = "time";

    static final List<String> NAMES =
            List.of(TIME, "host", "ip", "uptime", "load", "cpu", "memory", "disk", "cpu-temperature", "temperature");

    private static final Duration OFTEN = Duration.ofSeconds(2);
    private static final Duration SELDOM = Duration.ofSeconds(10);

    private final Machine machine;
    private final Supplier<Status> display;

    SystemValues(Machine machine, Supplier<Status> display) {
        this.machine = machine;
        this.display = display;
    }

    /** Returns the source of a name other than the time. What this machine lacks is no value, and no fault. */
    ValueSpec specOf(String name) {
        Source source = attempt -> attempt.give(read(name).orElse(null));
        boolean isSteady = List.of("host", "ip", "uptime", "disk").contains(name);
        return new ValueSpec(Optional.of(source), Optional.empty(), isSteady ? SELDOM : OFTEN, Optional.empty());
    }

    private Optional<String> read(String name) throws InterruptedException {
        return switch (name) {
            case "host" -> machine.host();
            case "ip" -> machine.address();
            case "uptime" ->
                number(machine.uptime(), 0).map(seconds -> span(Duration.ofSeconds(Long.parseLong(seconds))));
            case "load" -> machine.load();
            case "cpu" -> number(100 * machine.cpu(), 0);
            case "memory" -> number(100 * machine.memory(), 0);
            case "disk" -> number(Math.ceil(100 * machine.disk()), 0);
            case "cpu-temperature" -> number(machine.temperature(), 1);
            default ->
                Optional.of(display.get())
                        .filter(status -> status.temperatureSource() == Status.TemperatureSource.MEASURED)
                        .flatMap(status -> number(status.temperature().value(), 1));
        };
    }

    private static Optional<String> number(double value, int places) {
        return Double.isFinite(value)
                ? Optional.of(BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString())
                : Optional.empty();
    }

    private static String span(Duration time) {
        return time.toDays() > 0
                ? time.toDays() + "d " + time.toHoursPart() + "h"
                : time.toHours() + "h " + time.toMinutesPart() + "m";
    }
}
