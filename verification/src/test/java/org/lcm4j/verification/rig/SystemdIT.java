package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lcm4j.Modules;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** The .deb under Debian's systemd and udev: one boot, from the installation to the shutdown. */
class SystemdIT {
    private static final String SETTINGS = """
            version = 1
            module = "amg12864r2"
            backlight-pwm = "auto:0"
            refresh = "off"
            lcdproc = 13666
            sensor = "/etc/lcmctl/temperature"
            input = "/dev/input/event0"
            hello = "Starting"
            goodbye = "Goodbye"
            """;

    private static final String SECOND_DISPLAY = """
            version = 1
            refresh = "off"

            [display.front]
            module = "amg12864r2"
            goodbye = "Safe to switch off"

            [display.door]
            module = "agm2004a-802"
            i2c = "1:0x27"
            hello = "Door"
            on-exit = "power-down"
            """;

    private static final String PAGES = """
            version = 1
            module = "amg12864r2"
            refresh = "off"
            pages = "system"

            [[page]]
            name = "who"
            seconds = 3600
            rows = ["Run by {who}"]

            [value.who]
            command = "touch /etc/written 2>/dev/null || id -un; exec sleep 9999"
            """;
    /** Shell functions for every case. Each wait ends on a state, and fails after five minutes. */
    private static final String FUNCTIONS = """
            await() { end=$(($(date +%s) + 300)); until eval "$1"; do [ "$(date +%s)" -le $end ] || { journalctl -n 40 >&2; exit 1; }; sleep 1; done; }
            show() { systemctl show --value -p "$1" "${2:-lcmctl}"; }
            serving() { journalctl -q _SYSTEMD_INVOCATION_ID="$(show InvocationID "$1")" | grep -q Serving; }
            as() { who=$1; shift; setpriv --reuid "$who" --regid users --init-groups --reset-env "$@"; }
            """;

    private static Guest guest;

    @BeforeAll
    static void boot() {
        guest = Guest.bootSystemd((each, backend) -> {
            guest = each;
            guest.copy(packageFile().toString(), "lcmctl.deb");
            guest.write("functions", FUNCTIONS);
            guest.write("one.toml", SETTINGS);
            guest.write("two.toml", SECOND_DISPLAY);
            guest.write("pages.toml", PAGES);
            addInstallation();
            addService();
            addShutdown();
        });
    }

    private static Path packageFile() throws IOException {
        try (DirectoryStream<Path> packages = Files.newDirectoryStream(Path.of("../cli/target"), "*.deb")) {
            return packages.iterator().next();
        }
    }

    private static void add(String name, String commands) {
        guest.add(name, "set -e; . ./functions\n" + commands);
    }

    private static void addInstallation() {
        add("install", """
                [ ! -e /dev/i2c-1 ]
                dpkg -i lcmctl.deb
                udevadm settle
                useradd -g users -G lcmctl member
                useradd -g users stranger
                stat -c '%n %G %a' /dev/gpiochip1 /dev/spidev0.0 /dev/i2c-1
                """);
        add("modules-at-boot", """
                rmmod i2c_dev
                systemctl restart systemd-modules-load
                udevadm settle
                stat -c '%n %G' /dev/i2c-1
                """);
        add("no-module", """
                systemctl start lcmctl
                await '[ "$(show ActiveState)" = failed ]'
                echo "$(show ExecMainStatus) $(show NRestarts)"
                """);
    }

    private static void addService() {
        add("busy-port", """
                cp one.toml /etc/lcmctl/config.toml
                echo 25000 >/etc/lcmctl/temperature
                perl -MIO::Socket::INET -e '$s = IO::Socket::INET->new(LocalAddr => "127.0.0.1:13666", Listen => 1); sleep' &
                await 'grep -q :3562 /proc/net/tcp'
                systemctl enable --quiet --now lcmctl
                await '[ "$(show SubState)" = auto-restart ]'
                show ExecMainStatus
                kill $!
                await 'serving lcmctl'
                """);
        add("sandbox", """
                process=/proc/$(show MainPID)
                stat -c %U "$process"
                grep -E '^(NoNewPrivs|CapBnd)' "$process/status"
                grep ' / ' "$process/mounts"
                ls -l "$process/fd" 2>/dev/null || true
                """);
        add("member-draws", "as member lcmctl text 'From a member'");
        add("member-lights", "as member lcmctl backlight 80");
        add("stranger", "as stranger lcmctl text 'From a stranger'");
        add("ports", """
                for user in member stranger; do
                    as $user perl -MIO::Socket::INET -l \\
                        -e '$s = IO::Socket::INET->new("127.0.0.1:13666"); print $s "hello"; printf "%s", scalar <$s>'
                done
                """);
        add("kill", """
                as member lcmctl backlight 100
                before=$(show MainPID)
                kill -KILL "$before"
                await '[ "$(show MainPID)" != "$before" ] && [ "$(show MainPID)" != 0 ] && serving lcmctl'
                as member lcmctl text 'Back again'
                """);
        add("stop", """
                systemctl disable --quiet --now lcmctl
                echo "$(show Result) $(show ExecMainStatus) $(ls /run/lcmctl | grep -c sock)"
                """);
    }

    private static void addShutdown() {
        add("pages", """
                install -m 644 pages.toml /etc/lcmctl/config.toml
                systemctl start lcmctl
                await 'serving lcmctl'
                await 'lcmctl status --json | grep -q "who.: .lcmctl"'
                lcmctl page who
                """);
        add("system-pages", "lcmctl page load");
        add("no-child", """
                grep -qs 999[9] /proc/[0-9]*/cmdline
                systemctl stop lcmctl
                ! grep -qs 999[9] /proc/[0-9]*/cmdline
                """);
        add("two-displays", """
                cp two.toml /etc/lcmctl/config.toml
                systemctl start lcmctl@front lcmctl@door
                await 'serving lcmctl@front && serving lcmctl@door'
                as member lcmctl --display door text 'Door open'
                """);
        // The guest powers off when its last case has ended.
        add("shutdown", "true");
    }

    private static Simulator graphicAfter(String name) {
        return Connection.SPI.replay(guest.traceThrough(name).only("gpio|spi")).withoutViolations();
    }

    private static Simulator doorAfter(String name) {
        Trace trace = guest.traceThrough(name).only("i2c");
        return new Replay(Modules.AGM2004A_802, Wiring.of(BusKind.I2C), trace)
                .play(trace)
                .withoutViolations();
    }

    @Test
    void udevGivesTheDevicesToTheirGroups() {
        assertThat(guest.success("install").out())
                .endsWith("/dev/gpiochip1 gpio 660\n/dev/spidev0.0 spi 660\n/dev/i2c-1 i2c 660\n");
    }

    @Test
    void theBootLoadsTheI2cDevices() {
        assertThat(guest.success("modules-at-boot").out()).isEqualTo("/dev/i2c-1 i2c\n");
    }

    @Test
    void aWrongSettingIsNotRetried() {
        assertThat(guest.success("no-module").out()).isEqualTo("2 0\n");
    }

    @Test
    void aBusyPortIsRetriedUntilItIsFree() {
        assertThat(guest.success("busy-port").out()).isEqualTo("1\n");
        assertThat(graphicAfter("busy-port").text()).contains("Starting");
    }

    @Test
    void theServiceRunsAsItsOwnUserInsideItsSandbox() {
        assertThat(guest.success("sandbox").out())
                .startsWith("lcmctl\n")
                .contains("NoNewPrivs:\t1", "CapBnd:\t0000000000000000", " / tmpfs ro,")
                .contains("/dev/spidev0.0", "/dev/input/event0");
    }

    @Test
    void aMemberOfItsGroupDrawsAndAStrangerCannot() {
        guest.success("member-draws");
        assertThat(guest.outcome("stranger").status()).isOne();
        assertThat(guest.outcome("stranger").err()).contains("lcmctl", "group");
        assertThat(graphicAfter("stranger").text()).startsWith("From a member");
    }

    @Test
    void theServiceReachesThePwm() {
        // CIE 1976 lightness 80 is a luminance of 56.7 %.
        assertThat(guest.success("member-lights").trace().lines("pwm 0 period"))
                .last()
                .asString()
                .matches("pwm 0 period=1000000 duty=56\\d{4} inv=0 en=1");
    }

    @Test
    void itComesBackAfterAKill() {
        guest.success("kill");
        assertThat(graphicAfter("kill").text()).startsWith("Back again");
    }

    @Test
    void theUnitMakesTheLightOfAKilledServerSafe() {
        // 43.8 mA of 60 at 70 °C.
        assertThat(guest.success("kill").trace().lines("pwm 0 period"))
                .containsSubsequence(
                        "pwm 0 period=1000000 duty=1000000 inv=0 en=1", "pwm 0 period=1000000 duty=730000 inv=0 en=1");
    }

    @Test
    void itsPortServesAMemberAndNoStranger() {
        assertThat(guest.success("ports").out()).matches("connect LCDproc .*\nhuh\\? .* join the group lcmctl .*\n");
    }

    @Test
    void itStopsCleanlyWithItsGoodbye() {
        assertThat(guest.success("stop").out()).isEqualTo("success 0 0\n");
        assertThat(graphicAfter("stop").text()).contains("Goodbye");
    }

    @Test
    void pagesShowTheSystemAndRunACommandInsideTheSandbox() {
        guest.success("pages");
        assertThat(graphicAfter("pages").text()).contains("Run by lcmctl");
        guest.success("system-pages");
        assertThat(graphicAfter("system-pages").text()).containsPattern("Mem.*\\d%");
        guest.success("no-child");
    }

    @Test
    void aShutdownLeavesOneDisplayItsGoodbyeAndTheOtherDark() {
        guest.success("two-displays");
        assertThat(doorAfter("two-displays").text()).startsWith("Door open");
        assertThat(doorAfter("two-displays").backlightCurrent().value()).isPositive();

        assertThat(graphicAfter("shutdown").text()).contains("Safe to switch off");
        assertThat(doorAfter("shutdown").text()).isBlank();
        assertThat(doorAfter("shutdown").backlightCurrent().value()).isZero();
    }
}
