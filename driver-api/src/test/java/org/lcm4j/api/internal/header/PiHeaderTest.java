package org.lcm4j.api.internal.header;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;

class PiHeaderTest {
    @ParameterizedTest
    @CsvSource({"17, 11, 0", "2, 3, 8", "4, 7, 7", "21, 40, 29", "5, 29, 21", "0, 27, 30", "27, 13, 2"})
    void aLineIsFoundByEachNumbering(int bcm, int headerPin, int wiringPi) {
        assertThat(PiHeader.pinOf(bcm)).isEqualTo(headerPin);
        assertThat(PiHeader.bcmAt(headerPin)).hasValue(bcm);
        assertThat(PiHeader.bcmOfWiringPi(wiringPi)).hasValue(bcm);
    }

    @ParameterizedTest
    @CsvSource({"10, 10", "GPIO10, 10", "gpio10, 10", "pinctrl-rp1:10, 10", "28, -1", "pca9555:10, -1", "PA10, -1"})
    void aPinIsOnTheHeaderHoweverItIsWritten(String pin, int bcm) {
        assertThat(PiHeader.bcm(Pin.parse(pin)).orElse(-1)).isEqualTo(bcm);
    }

    @ParameterizedTest
    @CsvSource({"auto, 0, 12", "auto, 2, 18", "auto, 4, -1", "pwm_gpio@12, 0, 18", "fd8b0000.pwm, 0, -1"})
    void aPwmChannelComesOutWhereItsNameTells(String chip, int channel, int bcm) {
        assertThat(PiHeader.pwm(new PwmChannel(chip, channel)).orElse(-1)).isEqualTo(bcm);
    }
}
