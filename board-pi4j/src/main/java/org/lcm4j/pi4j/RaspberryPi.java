package org.lcm4j.pi4j;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcm4j.api.HardwareException;

/** Whether Pi4J's native code will run here. */
final class RaspberryPi {
    private RaspberryPi() {}

    static boolean isRecognised() {
        // Pi4J logs warnings when it is asked on anything else.
        if (!mentionsPi("/proc/device-tree/model") && !mentionsPi("/proc/cpuinfo")) {
            return false;
        }
        return BoardInfoHelper.runningOnRaspberryPi();
    }

    static void require() {
        if (!isRecognised()) {
            throw new HardwareException(
                    "this is not a Raspberry Pi that Pi4J recognises; use the linux backend (LinuxBoard) instead");
        }
    }

    private static boolean mentionsPi(String file) {
        try {
            return Files.readString(Path.of(file), StandardCharsets.ISO_8859_1).contains("Raspberry Pi");
        } catch (IOException e) {
            return false;
        }
    }
}
