package org.lcm4j.linux.internal.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JnaSearchPathTest {
    @TempDir
    Path etc;

    @Test
    void theLibrariesOfOurOwnArchitectureComeFirst() throws IOException {
        Path settings = Files.createDirectory(etc.resolve("ld.so.conf.d"));
        Files.writeString(etc.resolve("ld.so.conf"), "include /etc/ld.so.conf.d/*.conf\n/opt/lib\n");
        Files.writeString(settings.resolve("all.conf"), "# two\n/lib/arm-linux-gnueabihf\n/lib/aarch64-linux-gnu\n");

        assertThat(JnaSearchPath.directories(etc, "aarch64").orElseThrow())
                .startsWith("/lib/aarch64-linux-gnu:/opt/lib:/lib/arm-linux-gnueabihf:")
                .endsWith(":/usr/lib:/lib");
    }

    @Test
    void withoutLdconfigsSettingsTheSearchIsLeftToJna() {
        assertThat(JnaSearchPath.directories(etc, "aarch64")).isEmpty();
    }
}
