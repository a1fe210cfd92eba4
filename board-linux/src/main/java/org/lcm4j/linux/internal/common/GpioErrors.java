package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.Checks;

/** What both boards say about GPIO lines that they cannot claim. */
public final class GpioErrors {

    public static final String OWN_HOLDER = "lcm4j";
    public static final String IF_SHARED =
            "two processes cannot share a line, so give each display its own A0, /RES and data pins (or tie /RES high and set reset=none), or open both in one Java program";

    private GpioErrors() {}

    /** Returns the name under which this process holds lines, as {@code gpioinfo} shows it. */
    public static String consumer() {
        try {
            return OWN_HOLDER + " pid " + Files.readSymbolicLink(Path.of("/proc/self"));
        } catch (IOException e) {
            return OWN_HOLDER;
        }
    }

    public static void requireGroupSize(List<Pin> pins) {
        Checks.range("the number of lines in a group", pins.size(), 0, Integer.SIZE);
    }

    public static IllegalArgumentException usedTwice(int offset) {
        return new IllegalArgumentException("GPIO line " + offset + " is used twice; give each signal its own pin");
    }

    /** Words a line in use; {@code holder} is empty where the kernel names none. */
    public static HardwareException busy(String chip, int offset, String holder) {
        String remedy = holder.isEmpty()
                ? "the kernel; remove the overlay that uses it"
                : "'" + holder + "'; stop that program or driver";
        String shared = holder.startsWith(OWN_HOLDER) ? "; " + IF_SHARED : "";
        return new HardwareException("GPIO line " + offset + " of " + chip + " is busy: held by " + remedy
                + ", or choose another pin" + shared);
    }

    public static HardwareException noSuchLine(String chip, int offset) {
        return new HardwareException(chip + " has no GPIO line " + offset + "; 'gpioinfo' lists the lines");
    }

    public static HardwareException noSuchName(String name) {
        return new HardwareException("no GPIO line is named '" + name + "'; 'gpioinfo' lists the names");
    }
}
