package org.lcm4j.examples.monitor;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lcm4j.api.Celsius;

/**
 * A machine at one moment. What it cannot tell is empty.
 *
 * @param host its name
 * @param address its IP address
 * @param cpu the busy share since the last reading, 0 to 1
 * @param memory the share in use
 * @param disk the share of the root file system in use
 * @param temperature the processor's
 */
public record Reading(
        String host,
        Optional<String> address,
        OptionalDouble cpu,
        OptionalDouble memory,
        OptionalDouble disk,
        Optional<Celsius> temperature) {

    static String percent(OptionalDouble share) {
        return share.isPresent() ? Math.round(share.getAsDouble() * 100) + "%" : "--";
    }

    String degrees() {
        return temperature.map(celsius -> Math.round(celsius.value()) + "°C").orElse("--°C");
    }

    String network() {
        return address.orElse("no network");
    }
}
