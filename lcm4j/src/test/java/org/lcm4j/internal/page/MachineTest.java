package org.lcm4j.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineTest {
    @TempDir
    Path root;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text + "\n");
    }

    @Test
    void theLoadIsOfTheTimeSinceTheLastReadingAndWaitingIsIdle() throws Exception {
        Machine machine = new Machine(root);
        write("proc/stat", "cpu  100 0 100 800 0 0 0 0 0 0\ncpu0 1 2 3 4 5");
        assertThat(machine.cpu())
                .as("the time since the boot is not the present")
                .isNaN();

        write("proc/stat", "cpu  150 0 125 815 10 0 0 0 40 0");
        assertThat(machine.cpu()).isEqualTo(0.75);
    }

    @Test
    void theCacheIsNotMemoryInUse() throws IOException {
        write("proc/meminfo", "MemTotal:  4000 kB\nMemFree:   100 kB\nMemAvailable:  3000 kB");

        assertThat(new Machine(root).memory()).isEqualTo(0.25);
    }

    @Test
    void theProcessorsSensorComesFirstAndAnotherWhenItFails() throws IOException {
        write("sys/class/thermal/thermal_zone0/type", "acpitz");
        write("sys/class/thermal/thermal_zone0/temp", "27800");
        write("sys/class/hwmon/hwmon1/name", "coretemp");
        write("sys/class/hwmon/hwmon1/temp1_input", "51000");
        assertThat(new Machine(root).temperature()).isEqualTo(51);

        write("sys/class/hwmon/hwmon1/temp1_input", "N/A");
        assertThat(new Machine(root).temperature()).isEqualTo(27.8);
    }

    @Test
    void theKernelTellsNameLoadAndUptime() throws IOException {
        write("proc/sys/kernel/hostname", "kiosk");
        write("proc/loadavg", "0.42 0.30 0.10 1/200 999");
        write("proc/uptime", "93784.5 100.0");
        Machine machine = new Machine(root);

        assertThat(machine.host()).hasValue("kiosk");
        assertThat(machine.load()).hasValue("0.42");
        assertThat(machine.uptime()).isEqualTo(93_784.5);
    }

    @Test
    void whatAMachineLacksIsLeftOut() throws Exception {
        write("proc/stat", "cpu nonsense");
        Machine machine = new Machine(root);

        assertThat(machine.cpu()).isNaN();
        assertThat(machine.memory()).isNaN();
        assertThat(machine.temperature()).isNaN();
        assertThat(machine.host()).isEmpty();
        assertThat(machine.disk()).isBetween(0.0, 1.0);
    }
}
