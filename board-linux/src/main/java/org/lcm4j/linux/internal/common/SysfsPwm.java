package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalLong;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;

/** A channel of the kernel's PWM class. It is never disabled or unexported, so its output outlives the process. */
public final class SysfsPwm extends DeviceHandle implements Pwm {
    private static final long FRESH_PERIOD_NANOS = 1_000_000;
    private static final long ACCESS_TIMEOUT_NANOS = 2_000_000_000L;
    private static final long ACCESS_RETRY_NANOS = 10_000_000;
    private static final String PERIOD = "period";
    private static final String DUTY = "duty_cycle";
    private static final String ENABLE = "enable";

    private final Sysfs sysfs;
    private final Path directory;
    private final long period;

    // Polarity can change only while the output is off, and not on every chip, so the duty makes up for it.
    private final boolean inverted;

    private SysfsPwm(Sysfs sysfs, Path directory) throws IOException {
        super(directory.toString());
        this.sysfs = sysfs;
        this.directory = directory;
        this.period = isRunning() ? number(PERIOD) : FRESH_PERIOD_NANOS;
        this.inverted = sysfs.read(directory.resolve("polarity")).equals("inversed");
    }

    public static SysfsPwm open(PwmChannel channel) {
        PwmChips.PwmLocation found = PwmChips.system().find(channel);
        return open(found.chip(), found.channel(), Sysfs.REAL, Clock.system());
    }

    static SysfsPwm open(Path chip, int channel, Sysfs sysfs, Clock clock) {
        Path directory = chip.resolve("pwm" + channel);
        try {
            long deadline = clock.nanos() + ACCESS_TIMEOUT_NANOS;
            if (!Files.isDirectory(directory)) {
                awaitAccess(chip.resolve("export"), sysfs, clock, deadline);
                export(chip, channel, sysfs);
            }
            for (String attribute : List.of(PERIOD, DUTY, ENABLE)) {
                awaitAccess(directory.resolve(attribute), sysfs, clock, deadline);
            }
            return new SysfsPwm(sysfs, directory);
        } catch (IOException e) {
            throw unreadable(directory, e);
        }
    }

    private static void export(Path chip, int channel, Sysfs sysfs) {
        try {
            sysfs.write(chip.resolve("export"), Integer.toString(channel));
        } catch (IOException e) {
            // Another process may have exported it just now, which serves as well.
            if (!Files.isDirectory(chip.resolve("pwm" + channel))) {
                throw new HardwareException(
                        "cannot export channel " + channel + " of " + chip + " (" + e.getMessage()
                                + "); /sys/kernel/debug/pwm shows whether a kernel driver holds it",
                        e);
            }
        }
    }

    /** The files belong to root until udev has given them to a group. */
    private static void awaitAccess(Path file, Sysfs sysfs, Clock clock, long deadline) {
        while (!sysfs.isWritable(file)) {
            if (clock.nanos() - deadline >= 0) {
                throw new HardwareException("no permission to write " + file + "; " + DeviceNode.joinGroup("gpio")
                        + ", or add a udev rule that gives it to your group");
            }
            clock.waitUntil(clock.nanos() + ACCESS_RETRY_NANOS);
        }
    }

    @Override
    public long periodNanos() {
        return period;
    }

    @Override
    public OptionalLong highNanos() {
        requireOpen();
        try {
            return isRunning() ? OptionalLong.of(withPolarity(number(DUTY))) : OptionalLong.empty();
        } catch (IOException e) {
            throw unreadable(directory, e);
        }
    }

    @Override
    public void setHighNanos(long nanos) {
        if (nanos < 0 || nanos > period) {
            throw new IllegalArgumentException("a PWM high time must be 0 to " + period + " ns, not " + nanos);
        }
        requireOpen();
        try {
            if (isRunning()) {
                set(DUTY, withPolarity(nanos));
            } else {
                start(withPolarity(nanos));
            }
        } catch (IOException e) {
            throw unreadable(directory, e);
        }
    }

    private void start(long duty) throws IOException {
        // The kernel refuses a duty above the period even while the output is off.
        if (number(DUTY) > period) {
            set(DUTY, duty);
        }
        set(PERIOD, period);
        set(DUTY, duty);
        set(ENABLE, 1);
    }

    private long withPolarity(long nanos) {
        return inverted ? period - nanos : nanos;
    }

    private boolean isRunning() throws IOException {
        return number(ENABLE) == 1 && number(PERIOD) > 0;
    }

    private long number(String attribute) throws IOException {
        return Long.parseLong(sysfs.read(directory.resolve(attribute)));
    }

    private void set(String attribute, long value) {
        Path file = directory.resolve(attribute);
        try {
            sysfs.write(file, Long.toString(value));
        } catch (IOException e) {
            throw new HardwareException(
                    "cannot write " + value + " to " + file + " (" + e.getMessage()
                            + "); check that no other program is changing the channel",
                    e);
        }
    }

    private static HardwareException unreadable(Path directory, IOException cause) {
        return new HardwareException(
                "cannot read " + directory + " (" + cause.getMessage() + "); check that no other program unexports it",
                cause);
    }

    @Override
    protected void release() {
        // No file is held open between calls, and the output must keep running.
    }

    /** The kernel's attribute files. Tests stand in for them, since they refuse values that a plain file would take. */
    interface Sysfs {
        Sysfs REAL = new Sysfs() {};

        default String read(Path file) throws IOException {
            return Files.readString(file).strip();
        }

        default void write(Path file, String value) throws IOException {
            Files.writeString(file, value, StandardOpenOption.WRITE);
        }

        default boolean isWritable(Path file) {
            return Files.isWritable(file);
        }
    }
}
