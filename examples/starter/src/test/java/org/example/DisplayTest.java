package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.sim.Simulator;

/** A first test, which needs no panel. Put your own drawing in its place. */
class DisplayTest {
    @Test
    void theGlassShowsTheText() {
        Simulator sim = Simulator.of(Modules.AGM2004A_802);
        try (Lcd lcd = Lcm.of(Modules.AGM2004A_802).on(sim).open()) {
            lcd.text("21.5 °C");
        }

        assertEquals("21.5 °C", sim.text().strip());
        assertEquals(List.of(), sim.violations());
    }
}
