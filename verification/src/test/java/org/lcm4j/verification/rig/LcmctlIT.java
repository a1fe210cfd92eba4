package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.sim.Simulator;

/** The packaged command on both boards and a real kernel. Every success must also be silent, but for the hint at unlit glass. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"linux", "pi4j"})
class LcmctlIT {
    private static final String LCMCTL = Guest.JAVA + " -jar /host/lcmctl.jar ";
    private static final String TEXT = """
            Twenty columns here.
            21.5°C
            back\\slash in CGRAM
            and the fourth row
            """;
    private static final Framebuffer PICTURE = DisplayCases.noise();
    private static final List<Connection> KEPT = List.of(Connection.SPI, Connection.PARALLEL_8080);
    /** Forgets what earlier commands noted of the display, as a reboot would. */
    private static final String FORGET = "rm -f /tmp/lcmctl-*; ";

    private static final String MANY_LINES_AT_ONCE = "gpio multi mask=(?![1248]0* )";

    private static Map<String, Guest> guests;

    private final boolean pi4j;
    private final Guest guest;

    LcmctlIT(String backend) {
        this.pi4j = backend.equals("pi4j");
        this.guest = guests.get(backend);
    }

    @BeforeAll
    static void boot() {
        guests = Guest.bootBoth("lcmctl", (guest, backend) -> {
            guest.copy("../cli/target/lcmctl.jar", "lcmctl.jar");
            guest.write(
                    "picture.pbm",
                    "P1 128 64\n" + PICTURE.toString().replace('#', '1').replace('.', '0'));
            guest.write("text.txt", TEXT);
            addPictures(guest, backend);
            addFaults(guest, backend);
            if (backend.equals("linux")) {
                guest.add("not-a-pi", "umount /proc/cpuinfo");
                guest.add("pi4j-elsewhere", draw(Connection.FOUR_BIT, "pi4j"));
            }
            guest.add("auto", draw(Connection.FOUR_BIT, "auto"));
        });
    }

    private static void addPictures(Guest guest, String backend) {
        for (Connection connection : Connection.values()) {
            guest.add("draw-" + connection, draw(connection, backend));
            if (connection == Connection.SPI) {
                guest.add("backlight-80", command(connection, backend, "backlight 80"));
                guest.add("backlight-40", command(connection, backend, "backlight 40"));
            }
            if (KEPT.contains(connection)) {
                guest.add("again-" + connection, command(connection, backend, "play picture.pbm"));
            }
        }
        guest.add("clear", FORGET + command(Connection.PARALLEL_8080, backend, "clear"));
    }

    private static void addFaults(Guest guest, String backend) {
        guest.add("spi-breaks", "echo 'spifail 5' >" + Guest.CONTROL);
        guest.add("failed-transfer", draw(Connection.SPI, backend));
        guest.add("line-is-taken", """
                cd $(dirname $(grep -l pinctrl /sys/class/gpio/*/label))
                echo $(($(cat base) + 13)) >/sys/class/gpio/export""");
        guest.add("busy-line", draw(Connection.SPI, backend) + " --pins reset=13");
        guest.add("forbidden", "su user -c '" + command(Connection.FOUR_BIT, backend, "clear") + "'");
    }

    private static String draw(Connection connection, String backend) {
        return FORGET
                + command(connection, backend, connection.isGraphic() ? "play picture.pbm" : "text --file text.txt");
    }

    private static String command(Connection connection, String backend, String command) {
        return LCMCTL + "--backend " + backend + " " + connection.options() + " " + command;
    }

    static List<Connection> kept() {
        return KEPT;
    }

    /** Returns the message of a hardware fault, which is all that the command may print. */
    private String fault(String name) {
        Guest.Outcome outcome = guest.outcome(name);
        assertThat(outcome.status()).as("the status after: %s", outcome.err()).isOne();
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err().lines()).hasSizeBetween(1, 2);
        return outcome.err();
    }

    @ParameterizedTest
    @EnumSource
    void theGlassShowsWhatWasAskedForAndNothingIsLogged(Connection connection) {
        Guest.Outcome outcome = guest.success("draw-" + connection);

        Simulator sim = connection.replay(outcome.trace()).withoutViolations();

        if (connection.isGraphic()) {
            assertThat(sim.glass()).isEqualTo(PICTURE);
        } else {
            assertThat(sim.text()).isEqualTo(TEXT);
        }
        assertThat(outcome.out()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("kept")
    void laterCommandsNeverResetTheModuleOrDisturbThePicture(Connection connection) {
        Replay replay = connection.replay(guest.success("draw-" + connection).trace());
        List<Framebuffer> changes = new ArrayList<>();
        replay.withoutViolations().onGlassChange(changes::add);

        for (String name : connection == Connection.SPI
                ? List.of("backlight-80", "backlight-40", "again-" + connection)
                : List.of("again-" + connection)) {
            Trace trace = guest.success(name).trace();
            assertThat(trace.lines("gpio 5 out")).containsExactly("gpio 5 out 1");
            replay.play(trace);
        }

        assertThat(replay.withoutViolations().glass()).isEqualTo(PICTURE);
        assertThat(changes).isEmpty();
    }

    @Test
    void aFullFrameStaysWithinItsGpioCalls() {
        int startUp = guest.success("clear").trace().lines("gpio").size();
        int withFrame = guest.success("draw-" + Connection.PARALLEL_8080)
                .trace()
                .lines("gpio")
                .size();

        assertThat(withFrame - startUp).isBetween(2 * 1024, pi4j ? 6600 : 2200);
    }

    @Test
    void theBacklightNeverPassesThroughOffBetweenTwoCommands() {
        List<String> first = guest.success("backlight-80").trace().lines("pwm");
        Trace second = guest.success("backlight-40").trace();

        // CIE 1976 lightness 80 is a luminance of 56.7 %, and 40 one of 11.3 %. With no sensor, the limit is 73 % duty.
        assertThat(first)
                .filteredOn(state -> state.endsWith("en=1"))
                .singleElement()
                .asString()
                .matches("pwm 0 period=1000000 duty=41\\d{4} inv=0 en=1");
        assertThat(second.lines("pwm"))
                .singleElement()
                .asString()
                .matches("pwm 0 period=1000000 duty=82\\d{3} inv=0 en=1");
        assertThat(guest.success("again-SPI").trace().lines("pwm")).isSubsetOf(second.lines("pwm"));
    }

    @Test
    void aFailedSpiTransferIsAHardwareFault() {
        assertThat(fault("failed-transfer")).contains("cannot write to /dev/spidev0.0");
    }

    @Test
    void aBusyLineNamesItsHolderAndNoOtherLineMoves() {
        assertThat(fault("busy-line")).contains("GPIO line 13", "held by 'sysfs'");
        assertThat(guest.trace("busy-line").events()).isEmpty();
    }

    @Test
    void aUserWithoutAccessIsToldWhichGroupToJoin() {
        assertThat(fault("forbidden")).contains("no permission to use /dev/gpiochip", "usermod -aG gpio");
    }

    @Test
    void autoTakesPi4jOnARaspberryPiAndTheKernelElsewhere() {
        Trace trace = guest.success("auto").trace();

        assertThat(Connection.FOUR_BIT.replay(trace).withoutViolations().text()).isEqualTo(TEXT);
        assertThat(trace.lines(MANY_LINES_AT_ONCE).isEmpty())
                .as("one line a call")
                .isEqualTo(pi4j);
        if (!pi4j) {
            assertThat(fault("pi4j-elsewhere")).contains("not a Raspberry Pi", "linux backend");
        }
    }
}
