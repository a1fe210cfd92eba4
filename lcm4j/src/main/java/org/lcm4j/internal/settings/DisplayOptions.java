package org.lcm4j.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The display options of a command line, for applications that have no parser of their own. */
public record DisplayOptions(Optional<Path> config, List<Map.Entry<Key, String>> values) {

    public static DisplayOptions parse(List<String> arguments) {
        Optional<Path> config = Optional.empty();
        List<Map.Entry<Key, String>> values = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (!argument.startsWith("--")) {
                throw Quantities.refusal(argument, "an option such as --module");
            }
            int equals = argument.indexOf('=');
            String name = argument.substring(2, equals < 0 ? argument.length() : equals);
            String attached = equals < 0 ? null : argument.substring(equals + 1);
            if (argument.equals("--sim")) {
                values.add(Map.entry(Key.BACKEND, "sim"));
            } else if (name.equals("config")) {
                config = Optional.of(Devices.path(attached != null ? attached : next(rest, name)));
            } else {
                Key key = Key.named(name);
                values.add(Map.entry(key, attached != null ? attached : key.isSwitch() ? "true" : next(rest, name)));
            }
        }
        return new DisplayOptions(config, values);
    }

    private static String next(Iterator<String> rest, String name) {
        if (!rest.hasNext()) {
            throw new IllegalArgumentException("--" + name + " needs a value");
        }
        return rest.next();
    }
}
