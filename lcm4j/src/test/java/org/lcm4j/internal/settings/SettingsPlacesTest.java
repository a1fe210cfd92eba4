package org.lcm4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsPlacesTest {
    @Test
    void theEnvironmentComesBeforeHomeAndHomeBeforeEtc(@TempDir Path home, @TempDir Path etc) throws IOException {
        SettingsPlaces places = new SettingsPlaces(Map.of("HOME", home.toString(), "LCMCTL_CONFIG", ""), etc);
        assertThat(places.find()).isEmpty();
        Path system = touch(etc.resolve("lcmctl/config.toml"));
        assertThat(places.find()).contains(system);
        Path personal = touch(home.resolve(".config/lcmctl/config.toml"));
        assertThat(places.find()).contains(personal);
        assertThat(new SettingsPlaces(Map.of("HOME", home.toString(), "LCMCTL_CONFIG", "named.toml"), etc).find())
                .contains(Path.of("named.toml"));
    }

    private static Path touch(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.createFile(file);
    }
}
