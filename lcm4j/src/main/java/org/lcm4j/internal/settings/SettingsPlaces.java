package org.lcm4j.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a settings file is looked for, and where a new one goes. */
public final class SettingsPlaces {
    private static final String NAME = "lcmctl/config.toml";

    private final Map<String, String> environment;
    private final Path system;

    SettingsPlaces(Map<String, String> environment, Path etc) {
        this.environment = environment;
        this.system = etc.resolve(NAME);
    }

    public static SettingsPlaces ofThisProcess() {
        return new SettingsPlaces(System.getenv(), Path.of("/etc"));
    }

    /** Returns the file to read. One that the environment names is returned even if it is missing. */
    public Optional<Path> find() {
        Optional<Path> named = variable("LCMCTL_CONFIG");
        if (named.isPresent()) {
            return named;
        }
        for (Path place : List.of(personal(), system)) {
            if (Files.exists(place)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    /** Returns the user's own file, whether or not it exists. */
    public Path personal() {
        return variable("HOME")
                .orElse(Path.of(System.getProperty("user.home")))
                .resolve(".config")
                .resolve(NAME);
    }

    private Optional<Path> variable(String name) {
        String value = environment.getOrDefault(name, "");
        return value.isEmpty() ? Optional.empty() : Optional.of(ValueType.toPath(value));
    }
}
