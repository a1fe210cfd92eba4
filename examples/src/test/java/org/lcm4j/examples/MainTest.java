package org.lcm4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Main launcher = new Main(new PrintStream(out, true), new PrintStream(err, true));

    @TempDir
    Path folder;

    /** A simulated display takes its keys from standard input, on which Maven sends this process its orders. */
    @BeforeAll
    static void giveNoInput() {
        System.setIn(InputStream.nullInputStream());
    }

    private int run(String line) {
        return launcher.run(
                line.isEmpty()
                        ? List.of()
                        : List.of(line.replace("@", folder.toString()).split(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--help", "queue --help"})
    void helpListsTheNames(String line) {
        assertThat(run(line)).isZero();
        assertThat(out.toString()).contains("hello", "system-monitor", "queue", "notice-board", "--seconds");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiosk                                        | start with one of hello, system-monitor
            hello --sim --modul x                        | did you mean --module
            hello --sim --seconds                        | Missing required parameter
            hello --sim --seconds NaN                    | must be 0 or more
            hello --sim --seconds=-1                     | must be 0 or more
            hello --sim --folder @                       | no option
            hello --sim --snapshot @/no/glass.png        | no folder
            notice-board --sim --folder @/no             | does not exist
            notice-board --sim --folder men\ufffd        | set LC_ALL=C.UTF-8
            notice-board --sim --dwell 1 --dwell=0                  | at least 0.1
            queue --sim --counter @                      | is not a file
            queue --sim --counter @/c --buttons 4        | two pins
            queue --sim --counter @/c --buttons 4,16     | that the display does not use
            """)
    void wrongInputIsOneLineAndStatus2(String line, String message) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString()).startsWith("examples: ").contains(message).hasLineCount(1);
    }

    @Test
    void anEscapeSequenceInANameDoesNotReachTheTerminal() {
        assertThat(run("notice-board --sim --folder @/\033[2J")).isEqualTo(2);
        assertThat(err.toString()).doesNotContain("\033");
    }

    @Test
    void helloLeavesItsGreetingInTheSnapshot() {
        assertThat(run("hello --sim --module agm2004a-802 --snapshot @/glass.txt"))
                .isZero();
        assertThat(folder.resolve("glass.txt")).content().startsWith("Hello, world!");
        assertThat(run("hello --sim --module amg12864r2 --snapshot @/glass.txt"))
                .isZero();
        assertThat(folder.resolve("glass.txt")).content().contains("##");
    }

    @Test
    void theMonitorOfThisMachineEndsAfterItsSeconds() {
        assertThat(run("system-monitor --sim --module agm2004a-802 --seconds 0 --snapshot @/glass.txt"))
                .isZero();
        assertThat(folder.resolve("glass.txt")).content().contains("CPU", "MEM").containsPattern("DISK.*\\d%");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aStoppedKioskStillTakesItsSnapshot() {
        launcher.stop();
        assertThat(run("notice-board --sim --module agm2004a-802 --snapshot @/glass.txt"))
                .isZero();
        assertThat(folder.resolve("glass.txt")).content().startsWith("Open today");
    }

    @Test
    void theThermostatEndsAfterItsSeconds() {
        assertThat(run("thermostat --sim --module agm2004a-802 --seconds 0.5 --snapshot @/glass.txt"))
                .isZero();
        assertThat(folder.resolve("glass.txt")).content().contains("Heat");
    }
}
