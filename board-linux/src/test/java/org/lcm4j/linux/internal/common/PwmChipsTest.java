package org.lcm4j.linux.internal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.PwmChannel;

class PwmChipsTest {
    @TempDir
    Path sys;

    private Path add(int number, String device) throws IOException {
        Path chip = Files.createDirectories(sys.resolve("class/pwmchip" + number));
        Files.createSymbolicLink(chip.resolve("device"), Files.createDirectory(sys.resolve(device)));
        Files.writeString(chip.resolve("npwm"), "2\n");
        return chip;
    }

    @Test
    void aChannelPastTheLastNamesTheOverlayThatAddsOne() throws IOException {
        add(0, "fe20c000.pwm");

        assertThatThrownBy(() -> new PwmChips(sys.resolve("class")).find(PwmChannel.auto(2)))
                .hasMessageContainingAll("has no channel 2", "dtoverlay=pwm-gpio,gpio=18");
    }

    private Path find(String chip) {
        return new PwmChips(sys.resolve("class")).find(new PwmChannel(chip, 0)).chip();
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "2, 0", "1, 10"})
    void aPi5sChipIsFoundByItsDeviceWhateverItsNumber(int header, int fan) throws IOException {
        add(fan, "1f0009c000.pwm");
        Path chip = add(header, "1f00098000.pwm");

        assertThat(List.of(find("auto"), find("1f00098000.pwm"), find("" + header)))
                .containsOnly(chip);
    }

    @Test
    void aPi5sFanIsNeverTakenForTheBacklight() throws IOException {
        add(0, "1f0009c000.pwm");

        assertThatThrownBy(() -> find("auto")).hasMessageContaining("dtoverlay=pwm");
        assertThatThrownBy(() -> find("0")).hasMessageContaining("drives the fan");
    }

    @Test
    void anotherBoardsOnlyChipIsTakenButNotOneOfTwo() throws IOException {
        Path chip = add(3, "fd8b0000.pwm");
        assertThat(find("auto")).isEqualTo(chip);

        add(4, "fd8b0010.pwm");
        assertThatThrownBy(() -> find("auto"))
                .hasMessageContainingAll("pwmchip3 (fd8b0000.pwm)", "pwmchip4 (fd8b0010.pwm)");
    }

    @Test
    void aMissingChipGivesTheOverlayToAdd() {
        assertThatThrownBy(() -> find("0"))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("has no pwmchip0", "'dtoverlay=pwm,pin=12,func=4'", "config.txt");
    }

    @ParameterizedTest
    @CsvSource({"fe20c000.pwm", "1f00098000.pwm"})
    void aSoftwareChipOnTheThirdColoursPinIsChannelTwo(String hardware) throws IOException {
        Path third = add(0, "pwm_gpio@12");
        Path header = add(1, hardware);
        PwmChips chips = new PwmChips(sys.resolve("class"));

        assertThat(chips.find(PwmChannel.auto(1))).isEqualTo(new PwmChips.PwmLocation(header, 1));
        assertThat(chips.find(PwmChannel.auto(2))).isEqualTo(new PwmChips.PwmLocation(third, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        auto           | 2 | dtoverlay=pwm-gpio,gpio=18
        auto           | 1 | pin2=13,func2=4
        1f00098000.pwm | 2 | dtoverlay=pwm,pin=18,func=2
        pwm_gpio@16    | 0 | dtoverlay=pwm-gpio,gpio=22
        """)
    void theOverlayIsForTheChannelsOwnPin(String chip, int channel, String line) {
        assertThatThrownBy(() -> new PwmChips(sys).find(new PwmChannel(chip, channel)))
                .hasMessageContaining(line);
    }
}
