package org.lcm4j.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lcm4j.api.HardwareException;

class RaspberryPiTest {
    /** Loads a library as Pi4J's classes do, and fails as they do on an old glibc. */
    static final class Unloadable {
        static {
            System.load("/no/such/libgpiod.so");
        }

        private Unloadable() {}
    }

    @Test
    void nativeCodeThatWillNotLoadIsNoErrorTheFirstTimeOrLater() {
        assertThat(RaspberryPi.initialises(Unloadable.class.getName())).isFalse();
        assertThat(RaspberryPi.initialises(Unloadable.class.getName())).isFalse();
        assertThat(RaspberryPi.initialises(String.class.getName())).isTrue();
    }

    @Test
    void theClassesThatLoadPi4jsLibrariesStillHaveTheirNames() {
        assertThat(RaspberryPi.NATIVE_CLASSES)
                .allSatisfy(name -> Class.forName(name, false, getClass().getClassLoader()));
    }

    @Test
    void anArmV6IsRefusedThoughItCallsItsArchitecture7() {
        RaspberryPi.refuseArmV6("model name\t: ARMv7 Processor rev 4 (v7l)\nCPU architecture: 7");

        assertThatThrownBy(() -> RaspberryPi.refuseArmV6(
                        "model name\t: ARMv6-compatible processor rev 7 (v6l)\nCPU architecture: 7"))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("ARMv6", "linux");
    }
}
