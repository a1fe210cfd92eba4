package org.lcm4j.sim.internal.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.BusInterface;
import org.lcm4j.sim.internal.chip.ModulePins;
import org.lcm4j.sim.internal.chip.ParallelInterface;
import org.lcm4j.sim.internal.chip.SerialInterface;
import org.lcm4j.sim.internal.panel.ModuleModel;

/** The wires between board and module, and whatever is wrong with them. An int holds all pins, as in {@link ModulePins}. */
public final class ModuleWires {
    private static final int LAST_PULLED_UP = 8;

    private final ModuleModel panel;
    private final BusInterface bus;
    private final Map<Pin, Integer> wires = new HashMap<>();
    private final List<Integer> shorts = new ArrayList<>();
    private final int wired;
    private final int resting;
    private int driven;
    private int levels;
    private int pins;
    private int stuck;
    private int stuckLevels;

    public ModuleWires(ModuleModel panel, Wiring wiring) {
        this.panel = panel;
        int connected = 0;
        int pulledUp = 0;
        for (Map.Entry<Signal, Pin> wire : wiring.pins().entrySet()) {
            int pin = ModulePins.of(wire.getKey());
            wires.put(wire.getValue(), pinsOn(wire.getValue()) | pin);
            connected |= pin;
            pulledUp |= wiring.bus() == BusKind.I2C || pullsUp(wire.getValue()) ? pin : 0;
        }
        wired = connected;
        // Open data lines have pull-ups in the controller; the other open pins are strapped to their idle levels.
        int straps = ModulePins.DATA | ModulePins.RESET | (wiring.bus() == BusKind.PARALLEL_8080 ? ModulePins.RD : 0);
        resting = pulledUp | (straps & ~wired);
        pins = resting;
        bus = wiring.bus() == BusKind.SPI
                ? new SerialInterface(
                        panel.controller(), panel.monitor(), panel.module().supply())
                : new ParallelInterface(panel.controller(), panel.monitor(), panel.module(), wiring);
        if ((pins & ModulePins.RESET) == 0) {
            panel.graphic().resetFell();
        }
        if (wiring.bus() == BusKind.I2C && (wired & ModulePins.BACKLIGHT) != 0) {
            panel.leds().switchAt(true);
            panel.leds().milliamps().reset();
        }
    }

    /** Returns whether a line rests high, as BCM 0 to 8 do. */
    static boolean pullsUp(Pin line) {
        return line.chip().isEmpty() && line.offset().orElse(Integer.MAX_VALUE) <= LAST_PULLED_UP;
    }

    /** Returns the module's pins that a line of the board, or a bit of the backpack, leads to. */
    int pinsOn(Pin line) {
        return wires.getOrDefault(line, 0);
    }

    /** Changes the pins in {@code mask} at one instant: those in {@code outputs} are driven, the rest let go. */
    void drive(int mask, int outputs, int high) {
        driven = (driven & ~mask) | (outputs & mask);
        levels = (levels & ~mask) | (high & mask);
        settle();
        if ((mask & ModulePins.BACKLIGHT) != 0) {
            panel.leds().switchAt((pins & ModulePins.BACKLIGHT) != 0);
        }
    }

    /** Returns the pins as the board reads them. */
    int sample() {
        return bus instanceof ParallelInterface parallel ? damaged(parallel.sample(pins)) : pins;
    }

    SerialInterface serial() {
        return (SerialInterface) bus;
    }

    int pins() {
        return pins;
    }

    public void strayStrobe() {
        bus.strayStrobe(pins);
    }

    public void brownOut() {
        bus.reset();
        panel.controller().brownOut();
    }

    public void stick(Signal signal, boolean high) {
        int pin = wiredPin(signal);
        stuck |= pin;
        stuckLevels = high ? stuckLevels | pin : stuckLevels & ~pin;
        settle();
    }

    public void join(Signal one, Signal other) {
        if (one == other) {
            throw new IllegalArgumentException("a short needs two different signals");
        }
        shorts.add(wiredPin(one) | wiredPin(other));
        settle();
    }

    public void mend() {
        stuck = 0;
        stuckLevels = 0;
        shorts.clear();
        settle();
    }

    private int wiredPin(Signal signal) {
        if ((wired & ModulePins.of(signal)) == 0) {
            throw new IllegalArgumentException("this wiring has no line for " + signal);
        }
        return ModulePins.of(signal);
    }

    // Of two outputs that fight, the low one wins.
    private int damaged(int sound) {
        int word = (sound & ~stuck) | stuckLevels;
        for (int i = 0; i < shorts.size(); i++) {
            int joined = shorts.get(i);
            word = (word & joined) == joined ? word : word & ~joined;
        }
        return word;
    }

    private void settle() {
        int before = pins;
        pins = damaged((levels & driven) | (resting & ~driven));
        bus.update(before, pins, driven);
        if (((before ^ pins) & ModulePins.RESET) != 0) {
            bus.reset();
            if ((pins & ModulePins.RESET) == 0) {
                panel.graphic().resetFell();
            } else {
                panel.graphic().resetRose();
            }
            panel.run();
        }
    }
}
