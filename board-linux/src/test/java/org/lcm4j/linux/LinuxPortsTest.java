package org.lcm4j.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Port;
import org.lcm4j.linux.internal.FakeKernel;
import org.lcm4j.linux.internal.I2cDevice;
import org.lcm4j.linux.internal.common.I2cTarget;

class LinuxPortsTest {
    private static final byte[] BYTES = {1, 2, 3, 4};

    private final FakeKernel kernel = new FakeKernel();
    private final Board board = new LinuxBoard(kernel, null);

    @AfterEach
    void nothingStaysOpen() {
        board.close();
        assertThat(kernel.openFiles()).isZero();
    }

    @Test
    void spiSendsInMode0AtTheClockAskedFor() {
        board.spi(0, 0, 4_000_000).write(BYTES, 1, 2);

        assertThat(kernel.log).containsExactly("spi mode 0", "spi 4000000 Hz 0203");
    }

    @Test
    void aWriteLongerThanSpidevsBufferIsSplit() {
        byte[] bytes = new byte[4097];
        bytes[4096] = 0x7F;

        board.spi(0, 0, 1000).write(bytes, 0, bytes.length);

        assertThat(kernel.log).endsWith("spi 1000 Hz " + "00".repeat(4096), "spi 1000 Hz 7f");
    }

    @Test
    void aFailedTransferIsAnExceptionAndTheNextOneWorks() {
        Port port = board.spi(0, 0, 1000);
        kernel.failAfter(0);

        assertThatThrownBy(() -> port.write(BYTES, 0, 1))
                .isInstanceOf(HardwareException.class)
                .hasMessageStartingWith("cannot write to /dev/spidev0.0 (Input/output error)");
        port.write(BYTES, 3, 1);

        assertThat(kernel.log).containsExactly("spi mode 0", "spi 1000 Hz 04");
    }

    @Test
    void aMissingBusNamesTheLineForConfigTxt() {
        assertThatThrownBy(() -> board.spi(0, 1, 1000)).hasMessageContainingAll("/dev/spidev0.1", "dtparam=spi=on");
        assertThatThrownBy(() -> board.spi(1, 1, 1000)).hasMessageContaining("dtoverlay=spi1-2cs");
        assertThatThrownBy(() -> board.i2c(3, 0x27)).hasMessageContainingAll("/dev/i2c-3", "dtoverlay=i2c3");
    }

    @Test
    void aForbiddenBusNamesTheGroupToJoin() {
        kernel.forbidden.addAll(List.of("/dev/spidev0.0", "/dev/i2c-1"));

        assertThatThrownBy(() -> board.spi(0, 0, 1000)).hasMessageContaining("usermod -aG spi");
        assertThatThrownBy(() -> board.i2c(1, 0x27)).hasMessageContaining("usermod -aG i2c");
    }

    @Test
    void i2cSendsOneMessage() {
        board.i2c(1, 0x27).write(BYTES, 1, 3);

        assertThat(kernel.log).containsExactly("i2c 020304");
    }

    @Test
    void aBackpackAtAnotherAddressNamesBusAddressAndWhatToTry() {
        Port port = board.i2c(1, 0x3F);

        assertThatThrownBy(() -> port.write(BYTES, 0, 1))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("address 0x3F on /dev/i2c-1", "Remote I/O error", "i2cdetect -y 1");
    }

    @Test
    void anAddressThatAKernelDriverHoldsIsRefused() {
        assertThatThrownBy(() -> board.i2c(1, 0x68)).hasMessageContaining("a kernel driver holds address 0x68");
    }

    @Test
    void i2cReadsOneMessage() {
        byte[] bytes = new byte[2];
        board.i2c(1, 0x27).read(bytes, 1, 1);

        assertThat(bytes).containsExactly(0, 0x5A);
        assertThatThrownBy(() -> board.i2c(1, 0x20).read(bytes, 0, 1))
                .hasMessageContaining("no answer from address 0x20");
    }

    @Test
    void lookingForADeviceSendsItsAddressAloneAndSparesAKernelDriversDevice() {
        assertThat(IntStream.of(0x27, 0x3E, 0x68)
                        .filter(address -> I2cDevice.answers(kernel, new I2cTarget(1, address))))
                .containsExactly(0x27);
        assertThat(kernel.log).containsExactly("i2c quick 0000000000000000", "i2c quick 0000000000000000");
    }
}
