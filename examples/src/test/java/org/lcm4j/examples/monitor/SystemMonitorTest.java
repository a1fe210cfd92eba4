package org.lcm4j.examples.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcm4j.examples.Script;
import org.lcm4j.examples.monitor.Machine.Reading;

class SystemMonitorTest {
    private static final Reading BLIND =
            new Reading("kiosk", "no network", Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    @TempDir
    Path root;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text + "\n");
    }

    private static Reading at(double cpu) {
        return new Reading("kiosk", "192.168.1.42", cpu, 0.38, 0.71, 47.2);
    }

    private static void run(Script script, Supplier<Reading> readings) throws IOException {
        script.run((lcd, nextTurn) -> SystemMonitor.show(lcd, readings, nextTurn));
    }

    @Test
    void theLoadIsOfTheTimeSinceTheLastReadingAndWaitingIsIdle() throws IOException {
        Machine machine = new Machine(root);
        write("proc/stat", "cpu  100 0 100 800 0 0 0 0 0 0\ncpu0 1 2 3 4 5");
        assertThat(machine.read().cpu()).isEqualTo(0.2);
        write("proc/stat", "cpu  150 0 125 815 10 0 0 0 40 0");
        assertThat(machine.read().cpu()).isEqualTo(0.75);
    }

    @Test
    void theCacheIsNotMemoryInUse() throws IOException {
        write("proc/meminfo", "MemTotal:  4000 kB\nMemFree:   100 kB\nMemAvailable:  3000 kB");
        assertThat(new Machine(root).read().memory()).isEqualTo(0.25);
    }

    @Test
    void theProcessorsSensorComesFirstAndAnotherWhenItFails() throws IOException {
        write("sys/class/thermal/thermal_zone0/type", "acpitz");
        write("sys/class/thermal/thermal_zone0/temp", "27800");
        write("sys/class/hwmon/hwmon1/name", "coretemp");
        write("sys/class/hwmon/hwmon1/temp1_input", "51000");
        assertThat(new Machine(root).read().celsius()).isEqualTo(51);
        write("sys/class/hwmon/hwmon1/temp1_input", "N/A");
        assertThat(new Machine(root).read().celsius()).isEqualTo(27.8);
    }

    @Test
    void whatAMachineLacksIsLeftOut() throws IOException {
        write("proc/stat", "cpu nonsense");
        Reading reading = new Machine(root).read();
        assertThat(reading.cpu()).isNaN();
        assertThat(reading.memory()).isNaN();
        assertThat(reading.celsius()).isNaN();
        assertThat(reading.disk()).isBetween(0.0, 1.0);
    }

    @Test
    void missingFiguresAreDashes() throws IOException {
        run(
                new Script("--module agm2004a-802")
                        .expect("no network      --°C", "CPU               --", "DISK              --"),
                () -> BLIND);
    }

    @Test
    void twoRowsTurnThroughEveryFigure() throws IOException {
        run(
                new Script("--module hd44780-16x2")
                        .expect("CPU", "23%", "MEM", "38%")
                        .pause(5)
                        .expect("DISK", "71%", "47°C")
                        .pause(4)
                        .expect("kiosk\n192.168.1.42")
                        .pause(4)
                        .expect("CPU"),
                () -> at(0.23));
    }

    @Test
    void theSparklineAndBothBarsFitTheEightGlyphSlots() throws IOException {
        Script script = new Script("--module agm2004a-802");
        AtomicInteger second = new AtomicInteger();
        run(script.pause(12), () -> at(second.getAndIncrement() % 11 / 10.0));
        assertThat(IntStream.range(5, 16)
                        .mapToObj(column -> script.sim.glyph(column, 1))
                        .distinct())
                .hasSize(6)
                .allMatch(bar -> bar.row(7) == 0b11111 && bar.row(0) == 0);
        // 38% of 55 steps is four cells and one step.
        assertThat(script.sim.glyph(9, 2).row(3)).isEqualTo(0b10000);
    }

    @Test
    void aLoadThatJumpsIsDrawnAtTheRightOfTheChart() throws IOException {
        Script script = new Script("--module amg12864r2");
        run(script.pause(10), () -> at(script.millis() < 5000 ? 0.25 : 0.75));
        // The line has rows 25 to 35, so three quarters is 2.5 below the top, and a quarter 7.5.
        assertThat(IntStream.range(24, 37).filter(y -> script.sim.glass().get(125, y)))
                .containsExactly(28);
        assertThat(IntStream.range(24, 37).filter(y -> script.sim.glass().get(111, y)))
                .containsExactly(33);
    }
}
