package org.lcm4j.sim;

import java.util.List;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.module.VopCurve;

/** Modules for the tests, described here so that they owe nothing to the drivers. */
final class Panels {
    static final GraphicModule GRAPHIC = GraphicModule.builder("graphic", 128, 64)
            .supply(new Volts(3.0))
            .vop(VopCurve.flat(new Volts(9.1)))
            .backlight(LedRating.of(new Milliamps(60)))
            .build();
    static final CharacterModule TEXT = CharacterModule.builder("text", 20, 4).build();

    private Panels() {}

    static List<String> symbols(Simulator sim) {
        return sim.violations().stream().map(Violation::symbol).distinct().toList();
    }
}
