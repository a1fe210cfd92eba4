package org.lcm4j.examples.kit;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lcm4j.Settings;

/**
 * What a kiosk is started with.
 *
 * @param own the kiosk's own options, by name
 * @param settings the display's
 * @param warnings takes one line for each thing that went wrong without stopping the kiosk
 */
public record Options(Map<String, String> own, Settings settings, Consumer<String> warnings) {
    /** Picks out the options with these names, and leaves the rest to the library. */
    public static Options parse(List<String> arguments, Set<String> names, Consumer<String> warnings)
            throws IOException {
        Map<String, String> own = new HashMap<>();
        List<String> display = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            String[] parts = argument.split("=", 2);
            if (!argument.startsWith("--") || !names.contains(parts[0].substring(2))) {
                display.add(argument);
                continue;
            }
            String value = parts.length == 2 ? parts[1] : rest.hasNext() ? rest.next() : "";
            if (value.isBlank() || value.startsWith("--")) {
                throw new IllegalArgumentException(parts[0] + " needs a value");
            }
            // Java has already lost the letters, and a file's name or a QR code would be wrong without them.
            if (value.indexOf('\ufffd') >= 0) {
                throw new IllegalArgumentException(
                        parts[0] + " has letters that this locale cannot spell; set LC_ALL=C.UTF-8");
            }
            own.put(parts[0].substring(2), value);
        }
        return new Options(Map.copyOf(own), Settings.fromArguments(display), warnings);
    }

    /** Returns an option's value, if it was given. */
    public Optional<String> text(String name) {
        return Optional.ofNullable(own.get(name));
    }

    /** Returns an option that is given in seconds. */
    public Optional<Duration> duration(String name) {
        return text(name).map(String::strip).map(seconds -> {
            if (!seconds.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")) {
                throw new IllegalArgumentException(
                        "--" + name + ": '" + seconds + "' is not a number of seconds, such as 10 or 0.5");
            }
            return Duration.ofMillis(Math.round(Double.parseDouble(seconds) * 1000));
        });
    }
}
