package org.lcm4j.verification.contract;

import java.util.stream.Stream;
import org.lcm4j.GraphicBuilder;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** A module and one way of wiring it. */
record Hookup(LcdModule module, String name, Wiring wiring) {
    private static final Wiring SPI = Wiring.of(BusKind.SPI);
    private static final Wiring INTEL = Wiring.of(BusKind.PARALLEL_8080);
    private static final Wiring MOTOROLA = Wiring.of(BusKind.PARALLEL_6800);

    /** Returns every known module on every bus that it has. */
    static Stream<Hookup> all() {
        return Modules.all().stream().flatMap(Hookup::of);
    }

    static Stream<Hookup> graphic() {
        return all().filter(hookup -> hookup.module instanceof GraphicModule);
    }

    /** Returns one module of each controller on every bus. */
    static Stream<Hookup> eachBus() {
        return Stream.concat(eachGraphicBus(), of(Modules.AGM2004A_802));
    }

    static Stream<Hookup> eachGraphicBus() {
        return of(Modules.AMG12864R2);
    }

    static Stream<Hookup> of(LcdModule module) {
        return Stream.of(
                        new Hookup(module, "spi", SPI),
                        new Hookup(module, "spi without /RES", SPI.without(Signal.RESET)),
                        new Hookup(
                                module,
                                "bit-banged spi",
                                SPI.withPin(Signal.SCL, 11).withPin(Signal.SI, 10)),
                        new Hookup(module, "8080", INTEL),
                        new Hookup(
                                module,
                                "8080 without /RD and /CS",
                                INTEL.without(Signal.RD).without(Signal.CS)),
                        new Hookup(module, "6800", MOTOROLA),
                        new Hookup(module, "6800 without R/W", MOTOROLA.without(Signal.RW)),
                        new Hookup(module, "4bit", Wiring.of(BusKind.FOUR_BIT)),
                        new Hookup(module, "4bit with R/W", readable(BusKind.FOUR_BIT)),
                        new Hookup(module, "8bit", Wiring.of(BusKind.EIGHT_BIT)),
                        new Hookup(module, "8bit with R/W", readable(BusKind.EIGHT_BIT)),
                        new Hookup(module, "i2c", Wiring.of(BusKind.I2C)))
                .filter(hookup -> module.buses().contains(hookup.wiring.bus()));
    }

    private static Wiring readable(BusKind bus) {
        return Wiring.of(bus).withPin(Signal.RW, 17).withLevelShifter();
    }

    /** Describes the module on an infinitely fast board. */
    SimulatorBuilder simulator() {
        return Simulator.builder(module).wiring(wiring);
    }

    LcdBuilder<?, ?> on(Simulator sim) {
        return Lcm.of(module).on(sim).wiring(wiring);
    }

    GraphicBuilder graphicOn(Simulator sim) {
        return Lcm.graphic((GraphicModule) module).on(sim).wiring(wiring);
    }

    @Override
    public String toString() {
        return module + " on " + name;
    }
}
