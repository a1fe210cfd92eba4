package org.lcm4j.st7565r.internal;

import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;

/** Keeps V0 on the module's curve plus the user's trim, and gets from one setting to the next without overshoot. */
final class Contrast {
    private final GraphicModule module;
    private final Regulator regulator;
    private Celsius temperature;
    private Volts trim;
    private Regulator.RatioAndVolume wanted;
    private Regulator.@Nullable RatioAndVolume held;
    private boolean doubted;

    Contrast(GraphicModule module, Volts trim, Celsius temperature) {
        this.module = module;
        this.regulator = new Regulator(module);
        regulator.check(trim, temperature);
        this.trim = trim;
        this.temperature = temperature;
        this.wanted = regulator.centred(target(), temperature);
    }

    void follow(Celsius present) {
        temperature = present;
        wanted = held == null ? regulator.centred(target(), present) : regulator.followed(wanted, target(), present);
    }

    void trim(Volts offset) {
        regulator.check(offset, temperature);
        trim = offset;
        wanted = regulator.retuned(wanted, target(), temperature);
    }

    Volts trim() {
        return trim;
    }

    Volts volts() {
        return new Volts(regulator.volts(wanted, temperature));
    }

    /** Returns whether the controller is known to hold what is wanted. */
    boolean isHeld() {
        return held != null && held.sameAs(wanted);
    }

    /** Notes that the controller holds what is wanted, or that its regulator is off and any order will do. */
    void markHeld() {
        held = wanted;
    }

    /** Notes that something else may have changed them. That alone is no reason to send them again. */
    void doubt() {
        doubted = true;
    }

    /**
     * Queues ratio and volume in the order whose halfway voltage is the lower. Until {@link #markHeld}, the controller
     * may hold either setting.
     */
    void queue(CommandQueue commands) {
        // Raw or start-up commands may have set any ratio and volume.
        Regulator.RatioAndVolume from = doubted || !module.startUpCommands().isEmpty() ? null : held;
        doubted = false;
        held = null;
        if (module.externalDivider().isPresent()) {
            commands.volume(wanted.volume());
        } else if (from == null) {
            commands.volume(0).regulatorRatio(wanted.ratio()).volume(wanted.volume());
        } else if (wanted.ratio() > from.ratio()) {
            commands.volume(wanted.volume()).regulatorRatio(wanted.ratio());
        } else {
            commands.regulatorRatio(wanted.ratio()).volume(wanted.volume());
        }
    }

    private double target() {
        return module.vop().at(temperature).typical() + trim.value();
    }
}
