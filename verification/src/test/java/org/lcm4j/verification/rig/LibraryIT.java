package org.lcm4j.verification.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.verification.LibraryJars;

/** The library on both boards and a real kernel. {@link GuestProgram} is the half that runs in the guest. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"linux", "pi4j"})
class LibraryIT {

    private static Map<String, Guest> guests;

    private final boolean pi4j;
    private final Guest guest;

    LibraryIT(String backend) {
        this.pi4j = backend.equals("pi4j");
        this.guest = guests.get(backend);
    }

    @BeforeAll
    static void boot() {
        guests = Guest.bootBoth("library", (guest, backend) -> {
            List<String> jars = new ArrayList<>();
            for (String entry : LibraryJars.with("pi4j-|jsch-")) {
                String name = new File(entry).getName();
                jars.add(name);
                guest.copy(entry, name);
            }
            guest.copy("target/test-classes", "classes");
            for (BusKind bus : DisplayCases.PARALLEL) {
                guest.write("answers-" + bus, Answers.toReadBack(DisplayCases.noise(), bus));
            }
            String main = GuestProgram.class.getName();
            guest.add("program", Guest.JAVA + " -cp classes:" + String.join(":", jars) + " " + main + " " + backend);

            jars.removeIf(jar -> backend.equals("linux") && jar.matches("(pi4j-(plugin|library)|jsch)-.*"));
            String path = String.join(":", jars) + " " + AutomaticProgram.class.getName();
            guest.add("class-path", Guest.JAVA + " -cp classes:" + path);
            guest.add("module-path", Guest.JAVA + " -cp classes --add-modules org.lcm4j -p " + path);
        });
        guests.values().forEach(guest -> guest.success("program"));
    }

    static List<BusKind> parallelBuses() {
        return DisplayCases.PARALLEL;
    }

    @Test
    void linesAreOnTheChipWithTheHeadersLabelAndClosingMovesNone() {
        Guest.Outcome outcome = guest.success("lines");

        assertThat(outcome.out()).isEqualTo("2\n");
        assertThat(outcome.trace().lines("gpio (multi|\\d+ (in|out|set|get))"))
                .containsExactly("gpio 5 out 1", "gpio 20 out 0", "gpio 20 in", "gpio 20 get 1", "gpio 20 out 1");
        assertThat(outcome.trace().lines("gpio \\d+ free")).containsExactlyInAnyOrder("gpio 5 free", "gpio 20 free");
    }

    @Test
    void aGroupSpansTwoChipsOnlyOnTheLinuxBoard() {
        Guest.Outcome outcome = guest.success("two-chips");

        if (pi4j) {
            assertThat(outcome.out()).contains("use the linux backend");
            assertThat(outcome.trace().events()).isEmpty();
        } else {
            assertThat(outcome.trace().lines("gpio multi"))
                    .containsExactly(
                            "gpio multi mask=c00000000000000 bits=800000000000000", "gpio multi mask=4 bits=4");
        }
    }

    @Test
    void aLongSpiWriteIsSplitAndAFailedOneIsReported() {
        Guest.Outcome outcome = guest.success("ports");
        String transfer = "spi 0.1 mode=0 hz=1000000 bits=8 tx=";

        assertThat(outcome.trace().lines("spi"))
                .containsExactly(transfer + "00".repeat(4096), transfer + "00", "spi 0.1 fail 5", transfer + "0203");
        assertThat(outcome.out()).startsWith("cannot write to /dev/spidev0.1");
    }

    @Test
    void aBackpackAtAnotherAddressNamesBusAddressAndWhatToTry() {
        assertThat(guest.success("ports").out())
                .contains("address 0x3F on /dev/i2c-1 (Remote I/O error)", "i2cdetect -y 1");
    }

    @Test
    void reopeningLeaksNoDescriptorEvenWhenItFails() {
        assertThat(guest.success("reopen").out()).isEqualTo(4 * BoardCases.OPENS + " refused, 0 leaked\n");
    }

    @Test
    void aBoardAndAnApplicationsPi4jContextLeaveEachOtherAlone() {
        Guest.Outcome outcome = guest.success("application");
        List<String> calls = outcome.trace().lines("gpio \\d+ (set|free)|gpio multi|spi");

        assertThat(outcome.out()).contains("GPIO line 0", "is busy: held by");
        assertThat(calls)
                .containsSubsequence(
                        "spi 0.0 mode=0 hz=1000000 bits=8 tx=2a",
                        "gpio 5 free",
                        "gpio multi mask=1 bits=1",
                        "gpio 0 free",
                        "gpio multi mask=20 bits=0",
                        "gpio 5 free");
    }

    @ParameterizedTest
    @MethodSource("parallelBuses")
    void aFullFrameStaysWithinItsGpioCalls(BusKind bus) {
        guest.success("open-" + bus);

        assertThat(guest.trace("frame-" + bus).lines("gpio")).hasSizeBetween(2 * 1024, pi4j ? 6600 : 2200);
    }

    @ParameterizedTest
    @MethodSource("parallelBuses")
    void thePictureIsReadBackAndTheDataLinesAreNeverFoughtOver(BusKind bus) {
        Guest.Outcome opening = guest.success("open-" + bus);

        Replay replay = new Replay(DisplayCases.MODULE, Wiring.of(bus), opening.trace())
                .play(opening.trace())
                .play(guest.trace("frame-" + bus))
                .play(guest.trace("read-" + bus));

        assertThat(replay.withoutViolations().glass()).isEqualTo(DisplayCases.noise());
        replay.assertReadsAgree();
        assertThat(opening.out()).isEqualTo(DisplayCases.noise() + "\n");
    }

    @Test
    void theBacklightNeverPassesThroughOff() {
        guest.success("backlight-on");
        Trace changes = guest.trace("backlight-changes");

        assertThat(changes.duties(1))
                .hasSizeGreaterThanOrEqualTo(3)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotContain(0L);
        assertThat(changes.lines("pwm 1 free")).isEmpty();
    }

    @Test
    void aBouncingButtonCountsOnceAndASpikeNever() {
        Guest.Outcome outcome = guest.success("button");

        assertThat(outcome.out()).isEqualTo("""
                press true
                release false
                press true
                release false
                0 more
                """);
        assertThat(outcome.trace().lines("gpio 4 (bias|free)")).containsExactly("gpio 4 bias up", "gpio 4 free");
    }

    @Test
    void withNoServerConnectClaimsThePinsAndKeepsTheOtherRows() {
        Simulator sim = Connection.I2C.replay(guest.success("connect").trace()).withoutViolations();

        assertThat(sim.rows()).map(String::strip).containsExactly("Program 0", "Program 1", "", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class-path", "module-path"})
    void aProgramThatNamesNoBoardGetsPi4jOnlyWithThePlugins(String path) {
        Trace trace = guest.success(path).trace();

        // Only the linux backend sets several lines in one call, and only its guest lacks the plugins.
        assertThat(trace.lines("gpio multi mask=(?![1248]0* )").isEmpty()).isEqualTo(pi4j);
        assertThat(trace.lines("spi 0.0 mode=0")).isNotEmpty();
    }

    @Test
    void theMode3ThatAnotherProgramLeftIsCleared() {
        assertThat(guest.success("after-mode-3").trace().lines("spi"))
                .containsExactly("spi 0.0 mode=3 hz=1000000 bits=8 tx=01", "spi 0.0 mode=0 hz=1000000 bits=8 tx=02");
    }

    @Test
    void aKeypadsKeysReachNobodyElseUntilTheDisplayCloses() {
        assertThat(guest.success("grab").out())
                .startsWith("enter\nanother program or display has taken the input device /dev/input/event0")
                .endsWith("the bystander's first key is 1\n0 leaked\n");
    }

    @Test
    void aKeypadThatComesBackIsGrabbedAgain() {
        assertThat(guest.success("replug").out()).containsSubsequence("is unplugged", "\nescape\n", "has taken");
    }
}
