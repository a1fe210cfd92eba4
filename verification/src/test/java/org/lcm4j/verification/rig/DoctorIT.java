package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code lcmctl doctor} makes of a real kernel's devices, with no module on the pins. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"linux", "pi4j"})
class DoctorIT {
    private static Map<String, Guest> guests;

    private final String backend;
    private final Guest guest;

    DoctorIT(String backend) {
        this.backend = backend;
        this.guest = guests.get(backend);
    }

    @BeforeAll
    static void boot() {
        guests = Guest.bootBoth("doctor", (guest, backend) -> {
            String doctor = Guest.JAVA + " -jar /host/lcmctl.jar doctor --backend " + backend;
            guest.copy("../cli/target/lcmctl.jar", "lcmctl.jar");
            guest.add("no-module", doctor);
            guest.add("spi", "echo yes | " + doctor + " --module amg12864r2 --backlight-pwm auto:0");
            guest.add("8080", doctor + " --module amg12864r2 --bus 8080");
            guest.add("backpack", doctor + " --module agm2004a-802 --bus i2c --i2c 3f");
            guest.add("forbidden", "su user -c '" + doctor + " --module amg12864r2 --backlight-pwm auto:1'");
            guest.add("line-is-taken", """
                    cd $(dirname $(grep -l pinctrl /sys/class/gpio/*/label))
                    echo $(($(cat base) + 13)) >/sys/class/gpio/export""");
            guest.add("several", doctor + " --module amg12864r2 --pins reset=13 --spi 3.0 --sensor ds18b20");
        });
    }

    @Test
    void withNoModuleItMovesNoPinAndWritesNoByte() {
        assertThat(findings("no-module", 0))
                .contains("the " + backend + " backend", "gpiochip1 (pinctrl-bcm2711)", "ok SPI", "ok I2C", "ok PWM");
        assertThat(guest.trace("no-module").lines("(?!i2c 1 addr=.. (nack|wr=)$)"))
                .isEmpty();
    }

    @Test
    void aWriteOnlyBusIsLeftToTheEye() {
        assertThat(findings("spi", 0)).contains("a0=16, reset=5: free", "cannot know", "ok Glass");
    }

    @Test
    void aReadableBusWithNothingOnItIsNotBlamedOnOneLine() {
        assertThat(findings("8080", 1)).contains("the module does not answer").doesNotContain("stuck");
    }

    @Test
    void aBackpackAtAnotherAddressIsNamed() {
        assertThat(findings("backpack", 1)).contains("PROBLEM Module: no answer from address 0x3F", "i2cdetect");
    }

    @Test
    void everyForbiddenDeviceIsListed() {
        assertThat(findings("forbidden", 1)).contains("PROBLEM GPIO", "PROBLEM SPI", "PROBLEM PWM", "udev rules");
    }

    @Test
    void oneRunFindsABusyLineAMissingDeviceAndAMissingSensor() {
        assertThat(findings("several", 1))
                .contains("for reset, is held by 'sysfs'", "dtoverlay=spi3-1cs", "dtoverlay=w1-gpio", "not tested");
    }

    private String findings(String name, int status) {
        Guest.Outcome outcome = guest.outcome(name);
        assertThat(outcome.status())
                .as("the status after:%n%s%s", outcome.out(), outcome.err())
                .isEqualTo(status);
        return outcome.out().replaceAll("\\s+", " ");
    }
}
