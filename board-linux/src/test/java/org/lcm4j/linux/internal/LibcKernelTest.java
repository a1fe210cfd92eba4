package org.lcm4j.linux.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lcm4j.api.HardwareException;

/** The real C library, on files that every Linux has. */
@EnabledOnOs(OS.LINUX)
class LibcKernelTest {
    private final Kernel kernel = Kernel.system();

    @Test
    void pollReportsWhatWasWrittenToAnEventDescriptor() {
        int fd = kernel.eventfd();
        ByteBuffer watched = Abi.struct(8).putInt(0, fd).putShort(4, (short) Abi.POLLIN);
        ByteBuffer count = Abi.struct(8);

        assertThat(kernel.write(fd, Abi.struct(8).putLong(0, 42), 8)).isEqualTo(8);
        assertThat(kernel.poll(watched, 1)).isOne();
        assertThat(kernel.read(fd, count, 8)).isEqualTo(8);
        kernel.close(fd);

        assertThat(count.getLong(0)).isEqualTo(42);
    }

    @Test
    void aFailureIsItsNegativeErrno() {
        int fd = kernel.open("/dev/null", Abi.O_RDWR);
        int result = kernel.ioctl(fd, Abi.I2C_SLAVE, 0x27);
        kernel.close(fd);

        assertThat(result).isEqualTo(-Abi.ENOTTY);
        assertThat(kernel.open("/dev/no-such-device", Abi.O_RDWR)).isEqualTo(-Abi.ENOENT);
    }

    @Test
    void tenThousandOpensOfAFileThatIsNoChipLeaveNoDescriptor() {
        Runnable open = () -> assertThatThrownBy(() -> GpioChip.open(kernel, "/dev/null"))
                .isInstanceOf(HardwareException.class)
                .hasMessageStartingWith("/dev/null is not a GPIO chip");
        open.run();
        int before = new File("/proc/self/fd").list().length;

        for (int i = 0; i < 10_000; i++) {
            open.run();
        }

        assertThat(new File("/proc/self/fd").list()).hasSizeLessThanOrEqualTo(before);
    }
}
