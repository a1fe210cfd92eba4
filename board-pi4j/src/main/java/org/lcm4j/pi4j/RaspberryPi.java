package org.lcm4j.pi4j;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lcm4j.api.HardwareException;

/** Whether Pi4J's native code will run here. */
final class RaspberryPi {
    /** Each loads a native library as it is initialised. */
    static final List<String> NATIVE_CLASSES =
            List.of("com.pi4j.library.gpiod.internal.GpioD", "com.pi4j.library.linuxfs.LinuxFile");

    private static final String CPU_INFO = "/proc/cpuinfo";

    private RaspberryPi() {}

    static boolean isRecognised() {
        // Pi4J logs warnings when it is asked on anything else.
        if (!(text("/proc/device-tree/model") + text(CPU_INFO)).contains("Raspberry Pi")) {
            return false;
        }
        return BoardInfoHelper.runningOnRaspberryPi();
    }

    /** They do not on a glibc older than 2.33, nor where the directory for temporary files is mounted noexec. */
    static boolean nativesLoad() {
        return NATIVE_CLASSES.stream().allMatch(RaspberryPi::initialises);
    }

    static boolean initialises(String className) {
        try {
            Class.forName(className);
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    /** Pi4J's 32-bit libraries would load, and then end the process with an illegal instruction. */
    static void refuseArmV6(String cpuInfo) {
        if (cpuInfo.contains("ARMv6-compatible")) {
            throw new HardwareException(
                    "Pi4J's native code needs ARMv7, and a Raspberry Pi 1 or Zero is ARMv6; set backend to auto or linux (LinuxBoard)");
        }
    }

    static void require() {
        if (System.getProperty("os.arch", "").equals("arm")) {
            refuseArmV6(text(CPU_INFO));
        }
        if (!isRecognised()) {
            throw new HardwareException(
                    "this is not a Raspberry Pi that Pi4J recognises; use the linux backend (LinuxBoard) instead");
        }
    }

    private static String text(String file) {
        try {
            return Files.readString(Path.of(file), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
