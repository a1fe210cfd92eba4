package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.extension.Plugin;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pin;
import org.lcm4j.pi4j.Pi4jBoard;

/** This module's class path is the one that an application gets. */
class WithoutPluginsTest {
    @Test
    void theLibraryBringsNoPluginAndNoSshClient() {
        assertThat(ServiceLoader.load(Plugin.class)).isEmpty();
        assertThatThrownBy(() -> Class.forName("com.jcraft.jsch.JSch")).isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void askingForPi4jNamesWhatToAdd() {
        assertThatThrownBy(Pi4jBoard::open)
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("com.pi4j:pi4j-plugin-gpiod", "com.pi4j:pi4j-plugin-linuxfs", "LinuxBoard");
    }

    @Test
    void whatAContextHasNoProviderForIsAskedOfTheKernel() {
        Context context = Pi4J.newAutoContext();
        try (Board board = Pi4jBoard.of(context)) {
            assertThatThrownBy(() -> board.spi(999, 0, 1000)).hasMessageStartingWith("/dev/spidev999.0 does not exist");
            assertThatThrownBy(() -> board.i2c(999, 0x27)).hasMessageStartingWith("/dev/i2c-999 does not exist");
            assertThatThrownBy(() -> board.lines(List.of(Pin.of("no-such-chip", 0)), 0))
                    .isInstanceOf(HardwareException.class)
                    .hasMessageNotContaining("Pi4J");
        } finally {
            context.shutdown();
        }
    }
}
