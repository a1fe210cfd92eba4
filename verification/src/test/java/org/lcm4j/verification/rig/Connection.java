package org.lcm4j.verification.rig;

import org.lcm4j.Modules;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A way to connect a module, as lcmctl is told it and as the simulator is. */
enum Connection {
    SPI(Modules.AMG12864R2, Wiring.of(BusKind.SPI), ""),
    BIT_BANGED_SPI(
            Modules.CGG128064CF02,
            Wiring.of(BusKind.SPI).withPin(Signal.SCL, 11).withPin(Signal.SI, 10),
            " --pins scl=11,si=10"),
    PARALLEL_8080(Modules.GE_O12864A1, Wiring.of(BusKind.PARALLEL_8080), ""),
    PARALLEL_6800(Modules.AMG12864R2, Wiring.of(BusKind.PARALLEL_6800), ""),
    FOUR_BIT(Modules.AGM2004A_802, Wiring.of(BusKind.FOUR_BIT), ""),
    EIGHT_BIT(Modules.AGM2004A_802, Wiring.of(BusKind.EIGHT_BIT), ""),
    I2C(Modules.AGM2004A_802, Wiring.of(BusKind.I2C), "");

    private final LcdModule module;
    private final Wiring wiring;
    private final String pins;

    Connection(LcdModule module, Wiring wiring, String pins) {
        this.module = module;
        this.wiring = wiring;
        this.pins = pins;
    }

    boolean isGraphic() {
        return module instanceof GraphicModule;
    }

    String options() {
        return "--module " + module.id() + " --bus " + wiring.bus() + pins;
    }

    /** Plays a command's trace on a module that has just been powered. */
    Replay replay(Trace first) {
        return new Replay(module, wiring, first).play(first);
    }
}
