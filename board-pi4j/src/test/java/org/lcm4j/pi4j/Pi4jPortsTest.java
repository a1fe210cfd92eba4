package org.lcm4j.pi4j;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.spi.Spi;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Port;
import org.lcm4j.linux.internal.common.DeviceNode;
import org.lcm4j.linux.internal.common.I2cTarget;

class Pi4jPortsTest {
    private final Spi spi = mock();
    private final Port spiPort = new Pi4jSpi(spi, DeviceNode.spi(0, 0), () -> {});

    @Test
    void aTransferThatPi4jOnlyLogsAsFailedIsAnException() {
        when(spi.transfer(any(byte[].class), anyInt(), any(byte[].class), anyInt(), anyInt()))
                .thenReturn(-1);

        assertThatThrownBy(() -> spiPort.write(new byte[1], 0, 1))
                .isInstanceOf(HardwareException.class)
                .hasMessageStartingWith("cannot write to /dev/spidev0.0");
    }

    @Test
    void aWriteLongerThanSpidevsBufferIsSplit() {
        byte[] bytes = new byte[5000];

        spiPort.write(bytes, 4, 4100);

        verify(spi).transfer(eq(bytes), eq(4), any(byte[].class), eq(0), eq(4096));
        verify(spi).transfer(eq(bytes), eq(4100), any(byte[].class), eq(0), eq(4));
    }

    @Test
    void aBackpackAtAnotherAddressNamesBusAddressAndWhatToTry() {
        I2C device = mock();
        when(device.write(any(byte[].class), anyInt(), anyInt()))
                .thenThrow(new Pi4JException("Failed to execute action", new IOException("Remote I/O error")));
        Port port = new Pi4jI2c(device, new I2cTarget(1, 0x3F), () -> {});

        assertThatThrownBy(() -> port.write(new byte[1], 0, 1))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("address 0x3F on /dev/i2c-1", "(Remote I/O error)", "i2cdetect -y 1");
    }

    @Test
    void aShortReadIsAnException() {
        I2C device = mock();
        when(device.read(any(byte[].class), anyInt(), anyInt())).thenReturn(1);
        Port port = new Pi4jI2c(device, new I2cTarget(1, 0x20), () -> {});

        port.read(new byte[2], 1, 1);
        assertThatThrownBy(() -> port.read(new byte[2], 0, 2)).hasMessageContaining("1 of 2 bytes read");
    }
}
