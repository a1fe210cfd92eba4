package org.lcm4j.verification.character;

import org.lcm4j.CharacterBuilder;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** Every way to connect a character module. */
enum Connection {
    FOUR_BIT,
    FOUR_BIT_POLLED,
    EIGHT_BIT,
    EIGHT_BIT_POLLED,
    BACKPACK,
    PERMUTED_BACKPACK;

    Wiring wiring() {
        return switch (this) {
            case FOUR_BIT -> Wiring.of(BusKind.FOUR_BIT);
            case FOUR_BIT_POLLED -> FOUR_BIT.wiring().withPin(Signal.RW, 17).withLevelShifter();
            case EIGHT_BIT -> Wiring.of(BusKind.EIGHT_BIT);
            case EIGHT_BIT_POLLED -> EIGHT_BIT.wiring().withPin(Signal.RW, 17).withLevelShifter();
            case BACKPACK -> Wiring.of(BusKind.I2C);
            case PERMUTED_BACKPACK ->
                BACKPACK.wiring()
                        .withI2cDevice(1, 0x20)
                        .withPin(Signal.D4, 0)
                        .withPin(Signal.D5, 1)
                        .withPin(Signal.D6, 2)
                        .withPin(Signal.D7, 3)
                        .withPin(Signal.E, 4)
                        .withPin(Signal.RW, 5)
                        .withPin(Signal.RS, 6)
                        .withPin(Signal.BACKLIGHT, 7)
                        .withBacklightActiveLow();
        };
    }

    SimulatorBuilder simulate(CharacterModule module) {
        Wiring wiring = wiring();
        if (module.builtInI2c().isPresent()) {
            // Its I2C interface is built in, and is its only connection.
            wiring = module.wiring();
        } else if (module.controllers() == 2 && wiring.bus() == BusKind.I2C) {
            wiring = wiring.withPin(Signal.E2, wiring.pin(Signal.RW).orElseThrow())
                    .without(Signal.RW);
        } else if (module.controllers() == 2) {
            wiring = wiring.withPin(Signal.E2, 6);
        }
        return Simulator.builder(module).wiring(wiring);
    }

    /** Returns a simulated AGM 2004A. */
    Simulator simulate() {
        return simulate(Modules.AGM2004A_802).build();
    }

    static CharacterBuilder on(Simulator sim) {
        return Lcm.character((CharacterModule) sim.module()).on(sim).wiring(sim.wiring());
    }

    static CharacterLcd open(Simulator sim) {
        return on(sim).open();
    }
}
