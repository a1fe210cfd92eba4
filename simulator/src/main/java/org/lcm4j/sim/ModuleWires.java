package org.lcm4j.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BacklightChip;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.ChipRegister;
import org.lcm4j.sim.internal.chip.ControllerModel;
import org.lcm4j.sim.internal.chip.ControllerModel.BusInterface;
import org.lcm4j.sim.internal.chip.ExpanderModel;
import org.lcm4j.sim.internal.chip.I2cChip;
import org.lcm4j.sim.internal.chip.LedChipModel;
import org.lcm4j.sim.internal.chip.ParallelInterface;
import org.lcm4j.sim.internal.chip.PinBits;
import org.lcm4j.sim.internal.chip.SerialInterface;

/**
 * What joins one module to the board: wires, the chips on its I2C bus, and whatever is wrong with them. An int holds all
 * of the module's pins, as in {@link PinBits}.
 */
final class ModuleWires implements ExpanderModel.Load {
    private static final int LAST_PULLED_UP = 8;
    // Adafruit's plate has its keys on A0 to A4, and red, green and blue on A6, A7 and B0.
    private static final List<String> PLATE_KEYS = List.of("enter", "right", "down", "up", "left");
    private static final int PLATE_RED = 6;

    final Wiring wiring;
    final ModuleModel panel;
    private final List<BusInterface> buses = new ArrayList<>();
    /** The chips on the I2C bus, a backpack's first. */
    final List<I2cChip> chips = new ArrayList<>();

    private final Map<Pin, Integer> wires = new HashMap<>();
    private final int[] pinsOnBit = new int[16];
    private final List<Integer> shorts = new ArrayList<>();
    private final boolean isPlate;
    private final int wired;
    private final int resting;
    private int driven;
    private int levels;
    int pins;
    private int stuck;
    private int stuckLevels;
    private int keysDown;

    /** The light's address matters only where a Grove module may have one of several chips. */
    ModuleWires(ModuleModel panel, Wiring wiring, int lightAddress) {
        this.panel = panel;
        this.wiring = wiring;
        Backpack.Chip chip = wiring.backpack().map(Backpack::chip).orElse(null);
        isPlate = chip == Backpack.Chip.MCP23017;
        int connected = 0;
        int pulledUp = 0;
        for (Map.Entry<Signal, Pin> wire : wiring.pins().entrySet()) {
            int pin = PinBits.of(wire.getKey());
            wires.put(wire.getValue(), wires.getOrDefault(wire.getValue(), 0) | pin);
            connected |= pin;
            pulledUp |= (chip == null ? pullsUp(wire.getValue()) : chip == Backpack.Chip.PCF8574) ? pin : 0;
        }
        wired = connected;
        // Open data lines have pull-ups, except in a WS0010. Other open pins are strapped to their idle levels.
        int straps = (panel.isOled() ? 0 : PinBits.DATA)
                | PinBits.RESET
                | (wiring.bus() == BusKind.PARALLEL_8080 ? PinBits.RD : 0);
        resting = pulledUp | (straps & ~wired);
        pins = resting;
        for (ControllerModel controller : panel.controllers) {
            buses.add(
                    wiring.bus() == BusKind.SPI
                            ? new SerialInterface(controller, panel.monitor, panel.module.supply())
                            : new ParallelInterface(controller, panel.monitor, panel.module, wiring));
        }
        if ((pins & PinBits.RESET) == 0) {
            panel.graphic().resetFell();
        }
        if (chip != null) {
            addBackpack(chip);
        }
        if (wiring.backlightChip().isPresent()) {
            int address = wiring.backlightChip().get() == BacklightChip.SN3218 ? 0x54 : lightAddress;
            chips.add(LedChipModel.at(address, panel.monitor, panel.leds::setByChip));
        }
    }

    private void addBackpack(Backpack.Chip chip) {
        int address = wiring.i2cAddress();

        chips.add(
                switch (chip) {
                    case PCF8574 -> new ExpanderModel.Pcf8574(address, panel.monitor, this);
                    case MCP23008, MCP23017 ->
                        new ExpanderModel.Mcp230xx(address, isPlate ? 2 : 1, panel.monitor, this);
                    case AIP31068, ST7032, ST7567S ->
                        new I2cChip.BuiltIn(address, panel.controllers.get(0), panel.monitor);
                });
        for (int bit = 0; bit < pinsOnBit.length; bit++) {
            pinsOnBit[bit] = wires.getOrDefault(Pin.of(bit), 0);
        }
        chips.get(0).apply();
        panel.leds.milliamps.reset();
    }

    /** Returns whether a line rests high, as BCM 0 to 8 do. */
    static boolean pullsUp(Pin line) {
        return line.chip().isEmpty() && line.offset().orElse(Integer.MAX_VALUE) <= LAST_PULLED_UP;
    }

    /** Returns every register of the module and its chips by name. */
    Map<String, ChipRegister> registers() {
        Map<String, ChipRegister> named = new LinkedHashMap<>();
        for (ControllerModel controller : panel.controllers) {
            String prefix = named.isEmpty() ? "" : "lower-";
            controller.registers().forEach(register -> named.put(prefix + register.name, register));
        }
        chips.forEach(chip -> chip.registers.forEach(register -> named.put(register.name, register)));
        return named;
    }

    /** Returns the module's pins that a line of the board leads to. */
    int pinsOn(Pin line) {
        return wiring.bus() == BusKind.I2C ? 0 : wires.getOrDefault(line, 0);
    }

    /** Changes the pins in {@code mask} at one instant: those in {@code outputs} are driven, the rest let go. */
    void drive(int mask, int outputs, int high) {
        driven = (driven & ~mask) | (outputs & mask);
        levels = (levels & ~mask) | (high & mask);
        settle();
        if ((mask & PinBits.BACKLIGHT) != 0) {
            panel.leds.switchAt((pins & PinBits.BACKLIGHT) != 0);
        }
    }

    @Override
    public void driveBits(int outputs, int high) {
        drive(wired, pinsOnBits(outputs), pinsOnBits(high));
        if (isPlate) {
            int lit = (outputs & ~high) >> PLATE_RED;
            panel.leds.setByChip(lit & 1, lit >> 1 & 1, lit >> 2 & 1);
        }
    }

    // A key without its pull-up floats, and is taken to read as pressed.
    @Override
    public int senseBits(int pulledUp) {
        int sampled = sample();
        int high = 0;
        for (int bit = 0; bit < pinsOnBit.length; bit++) {
            high |= (pinsOnBit[bit] == 0 ? pulledUp & (1 << bit) : sampled & pinsOnBit[bit]) != 0 ? 1 << bit : 0;
        }
        return high & ~keysDown;
    }

    private int pinsOnBits(int bits) {
        int found = 0;
        for (int left = bits; left != 0; left &= left - 1) {
            found |= pinsOnBit[Integer.numberOfTrailingZeros(left)];
        }
        return found;
    }

    /** Presses a key of the plate if it is up, or else releases it. Returns whether there is such a key. */
    boolean toggleKey(String name) {
        boolean exists = isPlate && PLATE_KEYS.contains(name);
        keysDown ^= exists ? 1 << PLATE_KEYS.indexOf(name) : 0;
        return exists;
    }

    /** Returns the pins as the board reads them. */
    int sample() {
        int sampled = pins;
        for (BusInterface bus : buses) {
            sampled = bus instanceof ParallelInterface parallel ? damaged(parallel.sample(sampled)) : sampled;
        }
        return sampled;
    }

    SerialInterface serial() {
        return (SerialInterface) buses.get(0);
    }

    void strayStrobe(int controller) {
        buses.get(controller).strayStrobe(seenBy(controller, pins));
    }

    void brownOut() {
        chips.forEach(I2cChip::reset);
        buses.forEach(BusInterface::reset);
        panel.controllers.forEach(ControllerModel::brownOut);
    }

    void stick(Signal signal, boolean high) {
        int pin = wiredPin(signal);
        stuck |= pin;
        stuckLevels = high ? stuckLevels | pin : stuckLevels & ~pin;
        settle();
    }

    void join(Signal one, Signal other) {
        int joined = wiredPin(one) | wiredPin(other);
        if (one == other) {
            throw new IllegalArgumentException("a short needs two different signals");
        }
        shorts.add(joined);
        settle();
    }

    void mend() {
        stuck = 0;
        stuckLevels = 0;
        shorts.clear();
        settle();
    }

    private int wiredPin(Signal signal) {
        if ((wired & PinBits.of(signal)) == 0) {
            throw new IllegalArgumentException("this wiring has no line for " + signal);
        }
        return PinBits.of(signal);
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
        for (int i = 0; i < buses.size(); i++) {
            buses.get(i).update(seenBy(i, before), seenBy(i, pins), driven);
        }
        if (((before ^ pins) & PinBits.RESET) != 0) {
            buses.get(0).reset();
            if ((pins & PinBits.RESET) == 0) {
                panel.graphic().resetFell();
            } else {
                panel.graphic().resetRose();
            }
            panel.noteChanges();
        }
    }

    /** The controllers of a 40x4 module share every pin but E, and the second E takes the place of /CS. */
    private int seenBy(int controller, int all) {
        if (buses.size() == 1) {
            return all;
        }
        int enable = (all & (controller == 0 ? PinBits.RD : PinBits.CS)) != 0 ? PinBits.RD : 0;
        return (all & ~PinBits.RD & ~PinBits.CS) | enable;
    }
}
