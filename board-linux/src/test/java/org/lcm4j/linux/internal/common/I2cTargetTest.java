package org.lcm4j.linux.internal.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class I2cTargetTest {
    @TempDir
    Path folder;

    @Test
    void theClockIsTheDeviceTreesBigEndianCell() throws IOException {
        Path node = Files.createDirectories(folder.resolve("i2c-1/of_node"));
        Files.write(node.resolve("clock-frequency"), new byte[] {0, 0x06, 0x1A, (byte) 0x80});

        assertThat(I2cTarget.hertz(folder, 1)).hasValue(400_000);
        assertThat(I2cTarget.hertz(folder, 0)).isEmpty();
        Files.write(node.resolve("clock-frequency"), new byte[1]);
        assertThat(I2cTarget.hertz(folder, 1)).isEmpty();
    }

    @Test
    void silenceListsTheBusesAndTheLikelyAddresses() throws IOException {
        Path devices = Files.createDirectory(folder.resolve("dev"));
        Files.createFile(devices.resolve("i2c-0"));
        Files.createFile(devices.resolve("i2c-1"));

        assertThat(new I2cTarget(1, 0x4A).silent("Remote I/O error", folder))
                .hasMessageContainingAll("0x4A", "/dev/i2c-0, /dev/i2c-1", "0x27", "0x3F", "0x20", "0x3E");
    }
}
