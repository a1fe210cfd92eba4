package org.lcm4j.verification.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

/** What the drivers really send, counted at the simulator's pins. Figures are means, the first frame aside. */
final class Measured {
    private Measured() {}

    static double wireMicros(List<Framebuffer> frames, WireModel wire) {
        Traffic traffic = traffic(frames, Wiring.of(BusKind.SPI).withSpiHertz(wire.hertz()));
        return wire.micros(traffic.spiBytes(), traffic.spiCalls(), traffic.gpioCalls()) / (frames.size() - 1);
    }

    /** Returns the traffic for all frames after the first. */
    static Traffic traffic(List<Framebuffer> frames, Wiring wiring) {
        Simulator sim = Simulator.of(Modules.AMG12864R2, wiring);
        try (GraphicLcd lcd =
                Lcm.graphic(Modules.AMG12864R2).on(sim).wiring(wiring).open()) {
            lcd.show(frames.get(0));
            sim.resetMeters();
            for (Framebuffer frame : frames.subList(1, frames.size())) {
                lcd.show(frame);
                assertThat(sim.glass()).isEqualTo(frame);
            }
        }
        assertThat(sim.violations()).isEmpty();
        return sim.traffic();
    }

    static double characterWrites(List<List<String>> screens) {
        Simulator sim = Simulator.of(Modules.AGM2004A_802);
        try (CharacterLcd lcd = Lcm.character(Modules.AGM2004A_802).on(sim).open()) {
            lcd.show(screen(screens.get(0)));
            sim.resetMeters();
            for (List<String> rows : screens.subList(1, screens.size())) {
                lcd.show(screen(rows));
                assertThat(sim.rows()).isEqualTo(rows);
            }
        }
        assertThat(sim.violations()).isEmpty();
        return (double) sim.traffic().writes() / (screens.size() - 1);
    }

    static TextScreen screen(List<String> rows) {
        TextScreen screen = new TextScreen(20, 4);
        for (int row = 0; row < rows.size(); row++) {
            screen.text(0, row, rows.get(row));
        }
        return screen;
    }
}
