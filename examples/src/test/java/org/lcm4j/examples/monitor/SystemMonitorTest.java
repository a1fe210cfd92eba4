package org.lcm4j.examples.monitor;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lcm4j.examples.Script;

class SystemMonitorTest {
    @Test
    void fourRowsShowEveryFigureAtOnce() throws IOException {
        new Script("--module agm2004a-802")
                .expect("°C", "CPU", "MEM", "DISK", "%")
                .run("system-monitor");
    }

    @Test
    void twoRowsTurnThroughEveryFigure() throws IOException {
        new Script("--module hd44780-16x2")
                .expect("°C", "CPU")
                .pause(5)
                .expect("MEM", "DISK", "%")
                .pause(4)
                .expect("CPU")
                .run("system-monitor");
    }
}
