package org.lcm4j.cli.setup.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.setup.dialog.Operator;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.linux.internal.LineInfo;
import org.lcm4j.linux.internal.LineInfo.ChipInfo;

class ComputerChecksTest {
    private static final ChipInfo HEADER = new ChipInfo("/dev/gpiochip0", "gpiochip0", "pinctrl-bcm2711", 58);
    private static final Wiring SPI = Wiring.of(BusKind.SPI);
    private static final Wiring DIMMED = SPI.withBacklightPwm(PwmChannel.auto(0));

    private final Set<Path> forbidden = new HashSet<>();
    private final Map<Integer, String> holders = new HashMap<>();
    private HostComputer host;
    private BoardChecks board;
    private BacklightChecks backlight;

    @BeforeEach
    void makeAPi(@TempDir Path root) throws IOException {
        host = new HostComputer(root, "pi", file -> !forbidden.contains(file));
        board = new BoardChecks(host, this::line, BoardChecks.Owner.NOBODY);
        backlight = new BacklightChecks(host);
        write("/proc/device-tree/model", "Raspberry Pi 4 Model B\0");
        write("/dev/gpiochip0", "");
        write("/dev/spidev0.0", "");
        write("/sys/class/pwm/pwmchip0/npwm", "2\n");
        write("/sys/class/pwm/pwmchip0/export", "");
    }

    @Test
    void aSoundBoardHasNoProblem() {
        assertThat(text(board.board("auto", () -> true))).contains("Raspberry Pi 4 Model B,", "pi4j backend");
        assertThat(board.of(SPI))
                .extracting(Finding::level)
                .containsOnly(Finding.Level.OK)
                .hasSize(3);
        assertThat(text(backlight.of(Modules.AMG12864R2, DIMMED)))
                .contains("ok PWM: pi may use /sys/class/pwm/pwmchip0/export");
    }

    @Test
    void onlyARaspberryPiIsHeldToItsHeader() throws IOException {
        assertThat(host.hasAnotherHeader()).isFalse();
        write("/proc/device-tree/model", "Orange Pi Zero 3\0");
        assertThat(host.hasAnotherHeader()).isTrue();
    }

    @Test
    void pi4jIsAProblemOnlyWhereItIsAskedFor() {
        assertThat(text(board.board("auto", () -> false))).contains("ok Board", "linux backend");
        assertThat(text(board.board("pi4j", () -> false))).contains("PROBLEM Board", "set backend to linux");
    }

    @Test
    void everyFindingIsMadeAndNamesWhoHoldsALine() throws IOException {
        Files.delete(host.file("/dev/spidev0.0"));
        write("/proc/812/cmdline", "java\0-jar\0kiosk\033[2J.jar\0");
        holders.putAll(Map.of(16, "lcm4j pid 812", 5, "onewire@5"));

        assertThat(text(board.of(SPI)))
                .contains("for a0, is held by 'lcm4j pid 812' (java -jar kiosk\\u001b[2J.jar)", "stop process 812")
                .contains("for reset, is held by 'onewire@5'", "--pins reset=N")
                .contains("PROBLEM SPI: /dev/spidev0.0 does not exist", "add 'dtparam=spi=on'");
    }

    @Test
    void aLineThatIsInConfigTxtAlreadyAsksForAReboot() throws IOException {
        write("/boot/firmware/config.txt", "#dtparam=spi=on\r\ndtparam=i2c_arm=on # backpack\r\n");
        Files.delete(host.file("/dev/spidev0.0"));

        assertThat(text(board.of(SPI))).contains("add 'dtparam=spi=on'");
        assertThat(text(board.of(Wiring.of(BusKind.I2C))))
                .contains("already", "/etc/modules-load.d/", "reboot")
                .doesNotContain("modprobe");
    }

    @ParameterizedTest
    @CsvSource({
        "rw-rw----,dialout:x:%s:ann,sudo usermod -aG dialout pi",
        "rw-rw----,'gpio:x:%s:ann,pi',since this session began",
        "rw-rw----,root:x:%s:,udev rules",
        "rw-------,gpio:x:%s:pi,udev rules"
    })
    void aForbiddenDeviceGetsTheRemedyThatItsGroupCallsFor(String mode, String group, String remedy)
            throws IOException {
        Path chip = host.file("/dev/gpiochip0");
        forbidden.add(chip);
        Files.setPosixFilePermissions(chip, PosixFilePermissions.fromString(mode));
        write(
                "/etc/group",
                "other:x:65001:pi\n"
                        + group.replace(
                                "%s", Files.getAttribute(chip, "unix:gid").toString()));

        assertThat(text(board.of(SPI)))
                .contains("PROBLEM GPIO: pi has no permission to use /dev/gpiochip0", remedy, "ok SPI");
    }

    @Test
    void withNoModuleOnlyMissingGpioIsAProblem() throws IOException {
        holders.put(20, "");
        assertThat(board.survey()).noneMatch(Finding::isProblem);
        assertThat(text(board.survey())).contains("note I2C", "note Lines: line 20", "held by the kernel");

        Files.delete(host.file("/dev/gpiochip0"));
        assertThat(text(board.survey())).contains("PROBLEM GPIO", "ok SPI");
    }

    @Test
    void missingPwmIsAProblemOnlyWhereTheSettingsNameIt() throws IOException {
        Files.move(host.file("/sys/class/pwm"), host.file("/elsewhere"));

        assertThat(text(backlight.of(Modules.AMG12864R2, DIMMED)))
                .contains("PROBLEM PWM: no PWM chip", "-> enable PWM");
        assertThat(backlight.of(Modules.DISPLAYTECH_64128K_RGB, SPI))
                .extracting(Finding::level)
                .containsOnly(Finding.Level.NOTE);
    }

    @Test
    void rgbOnTwoChannelsLacksItsThird() {
        Wiring rgb = SPI.withBacklightPwm(PwmChannel.auto(0), PwmChannel.auto(1), PwmChannel.auto(2));

        assertThat(text(backlight.of(Modules.DISPLAYTECH_64128K_RGB, rgb)))
                .contains("PROBLEM PWM", "has no channel 2", "pwm-gpio");
    }

    @Test
    void anExportedChannelMustBeWritableItself() throws IOException {
        forbidden.add(write("/sys/class/pwm/pwmchip0/pwm0/duty_cycle", "0"));

        assertThat(text(backlight.of(Modules.AMG12864R2, DIMMED))).contains("PROBLEM PWM", "pwm0/duty_cycle");
    }

    @Test
    void theOverlayOnItsDefaultPinIsPointedOut() throws IOException {
        write("/boot/config.txt", "dtoverlay=pwm\n");
        assertThat(text(backlight.of(Modules.AMG12864R2, DIMMED))).contains("make it 'dtoverlay=pwm,pin=12,func=4'");

        write("/boot/config.txt", "dtoverlay=pwm,pin=12,func=4\n");
        assertThat(backlight.of(Modules.AMG12864R2, DIMMED)).hasSize(1);
    }

    private LineInfo line(Pin pin) {
        if (forbidden.contains(host.file(HEADER.path()))) {
            throw new HardwareException("no permission");
        }
        int offset = pin.offset().orElseThrow();
        return new LineInfo(HEADER, offset, "", holders.containsKey(offset), holders.getOrDefault(offset, ""));
    }

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(host.file(name).getParent());
        return Files.writeString(host.file(name), content);
    }

    private static String text(Object findings) {
        return Operator.onOneLine(findings);
    }

    @Test
    void aMissingI2cBusListsThoseThatExist() throws IOException {
        write("/dev/i2c-0", "");
        write("/dev/i2c-10", "");

        assertThat(text(board.of(Wiring.of(BusKind.I2C))))
                .containsSubsequence(
                        "/dev/i2c-1 does not exist", "dtparam=i2c_arm=on", "/dev/i2c-0, /dev/i2c-10", "--i2c 0:0x27");
        write("/boot/firmware/config.txt", "dtparam=i2c_arm=on");
        assertThat(text(board.of(Wiring.of(BusKind.I2C)))).containsSubsequence("already", "reboot", "--i2c 0:0x27");
    }

    @ParameterizedTest
    @CsvSource({
        "Raspberry Pi 4 Model B Rev 1.4, 20",
        "Raspberry Pi 400 Rev 1.0, 21",
        "Raspberry Pi 3 Model B Rev 1.2, 2"
    })
    void aPisHdmiBusIsNeitherOfferedNorSearchedEvenIfNamed(String model, int bus) throws IOException {
        write("/proc/device-tree/model", model + "\0");
        write("/dev/i2c-" + bus, "");

        assertThat(text(board.of(Wiring.of(BusKind.I2C))))
                .contains("dtparam=i2c_arm=on")
                .doesNotContain("--i2c", "/dev/i2c-" + bus);
        assertThat(I2cSearch.of(host, Settings.defaults().with("i2c", bus + ":0x27"))
                        .buses())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Raspberry Pi 5 Model B Rev 1.0, 13", "Raspberry Pi Compute Module 5 Rev 1.0, 14", "OrangePi Zero3, 3"})
    void norIsABusThatTheKernelGivesToAMonitorThoughBus2IsElsewhereAHeaders(String model, int bus) throws IOException {
        write("/proc/device-tree/model", model + "\0");
        write("/dev/i2c-2", "");
        write("/dev/i2c-" + bus, "");
        write("/sys/class/drm/card1-HDMI-A-1/ddc/i2c-dev/i2c-" + bus + "/dev", "89:" + bus);

        assertThat(text(board.of(Wiring.of(BusKind.I2C))))
                .contains("--i2c 2:0x27")
                .doesNotContain("/dev/i2c-" + bus);
        assertThat(I2cSearch.of(host, Settings.defaults()).buses()).containsExactly(2);
    }

    @Test
    void keysAreCheckedLikeTheDisplaysOwnLinesAndDevices() throws IOException {
        holders.put(22, "rotary@16");
        forbidden.add(write("/dev/input/event1", ""));
        Settings settings = Settings.defaults()
                .with("buttons", "up=20")
                .with("encoder", "22,23")
                .with("input", "/dev/input/event1,/dev/input/event9");

        assertThat(text(board.of(SettingValues.of(settings).keys())))
                .contains("button up=20, encoder B=23: free", "for encoder A, is held by 'rotary@16'", "--input")
                .contains("no permission to use /dev/input/event1", "/dev/input/event9 does not exist");
    }

    @Test
    void aBoardCountsOnlyThePwmChannelsThatItHasOrCanGet() throws IOException {
        write("/boot/firmware/overlays/pwm.dtbo", "");
        assertThat(host.pwmChannels()).isEqualTo(2);
        write("/boot/firmware/overlays/pwm-gpio.dtbo", "");
        assertThat(host.pwmChannels()).isEqualTo(3);
        write("/proc/device-tree/model", "Orange Pi Zero 3\0");
        write("/sys/class/pwm/pwmchip0/npwm", "1\n");
        assertThat(host.pwmChannels()).isOne();
        write("/sys/class/pwm/pwmchip1/npwm", "4\n");
        assertThat(host.pwmChannels()).isZero();
    }

    @Test
    void onlyTheHeadersI2cBusesAndANamedOneAreSearched() throws IOException {
        for (int bus : new int[] {0, 1, 13, 22}) {
            write("/dev/i2c-" + bus, "");
        }
        assertThat(I2cSearch.of(host, Settings.defaults().with("i2c", "22:0x27"))
                        .buses())
                .containsExactly(0, 1, 22);
        Files.delete(host.file("/proc/device-tree/model"));
        assertThat(I2cSearch.of(host, Settings.defaults()).buses()).isEmpty();
    }
}
