package org.lcm4j.linux.internal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;

class SysfsPwmTest {
    @TempDir
    Path chip;

    private final SleepingClock clock = new SleepingClock();
    private final PwmClass kernel = new PwmClass();

    private SysfsPwm open() {
        return SysfsPwm.open(chip, 1, kernel, clock);
    }

    private void leftBehind(String period, String duty, String enable) throws IOException {
        Files.createDirectory(chip.resolve("pwm1"));
        kernel.files.putAll(Map.of("period", period, "duty_cycle", duty, "enable", enable));
    }

    @Test
    void aFreshChannelIsExportedAndEnabledLast() {
        SysfsPwm pwm = open();
        assertThat(pwm.highNanos()).isEmpty();

        pwm.setHighNanos(250_000);

        assertThat(kernel.writes).containsExactly("export=1", "period=1000000", "duty_cycle=250000", "enable=1");
        assertThat(pwm.highNanos()).hasValue(250_000);
    }

    @Test
    void aRunningChannelKeepsItsPeriodAndNeverPassesThroughOff() throws IOException {
        leftBehind("40000", "30000", "1");

        try (SysfsPwm pwm = open()) {
            assertThat(pwm.periodNanos()).isEqualTo(40_000);
            assertThat(pwm.highNanos()).hasValue(30_000);
            pwm.setHighNanos(10_000);
        }

        assertThat(kernel.writes).containsExactly("duty_cycle=10000");
    }

    @Test
    void aStoppedChannelWithALongDutyLeftInItStarts() throws IOException {
        leftBehind("20000000", "1500000", "0");

        open().setHighNanos(100);

        assertThat(kernel.files).containsAllEntriesOf(Map.of("period", "1000000", "duty_cycle", "100", "enable", "1"));
    }

    @Test
    void anInversedChannelIsHighForTheTimeAskedFor() throws IOException {
        leftBehind("1000", "100", "1");
        kernel.files.put("polarity", "inversed");
        SysfsPwm pwm = open();
        assertThat(pwm.highNanos()).hasValue(900);

        pwm.setHighNanos(300);

        assertThat(kernel.writes).containsExactly("duty_cycle=700");
    }

    @Test
    void permissionDeniedJustAfterExportIsWaitedOut() {
        kernel.accessAtNanos = 300_000_000;

        open().setHighNanos(1);

        assertThat(kernel.writes).endsWith("enable=1");
        assertThat(clock.now).isBetween(300_000_000L, 400_000_000L);
    }

    @Test
    void permissionThatNeverComesNamesThePathAndTheRemedy() {
        kernel.accessAtNanos = Long.MAX_VALUE;

        assertThatThrownBy(this::open)
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll(chip.resolve("pwm1/period").toString(), "usermod -aG gpio");
        assertThat(clock.now).isLessThan(3_000_000_000L);
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 1_000_001})
    void aHighTimeOutsideThePeriodIsRefused(long nanos) {
        assertThatIllegalArgumentException().isThrownBy(() -> open().setHighNanos(nanos));
    }

    /** Refuses what the kernel does: a period of 0, and a duty above the period. */
    private final class PwmClass implements SysfsPwm.Sysfs {
        final Map<String, String> files =
                new HashMap<>(Map.of("period", "0", "duty_cycle", "0", "enable", "0", "polarity", "normal"));
        final List<String> writes = new ArrayList<>();
        long accessAtNanos;

        @Override
        public String read(Path file) {
            return files.get(file.getFileName().toString());
        }

        @Override
        public void write(Path file, String value) throws IOException {
            String name = file.getFileName().toString();
            Map<String, String> next = new HashMap<>(files);
            next.put(name, value);
            long period = Long.parseLong(next.get("period"));
            if (name.equals("export")) {
                Files.createDirectory(chip.resolve("pwm" + value));
            } else if (!isWritable(file) || period == 0 || Long.parseLong(next.get("duty_cycle")) > period) {
                throw new IOException("refused");
            }
            files.put(name, value);
            writes.add(name + "=" + value);
        }

        @Override
        public boolean isWritable(Path file) {
            return file.endsWith("export") || clock.now >= accessAtNanos;
        }
    }

    private static final class SleepingClock implements Clock {
        long now;

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void waitUntil(long deadline) {
            now = Math.max(now, deadline);
        }

        @Override
        public Repetition every(Duration period, Runnable task) {
            throw new UnsupportedOperationException();
        }
    }
}
