package org.lcm4j.api.bus;

import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/**
 * Opens the bus that a {@link Wiring} describes: SPI on the board's device or bit-banged, 8080, 6800, 4-bit, 8-bit, or
 * an I2C backpack. It claims the lines at their idle levels and sends nothing. The bus is yours to close.
 */
public final class Buses {
    private static final double HIGHEST_SAFE_VOLTS = 3.6;

    private Buses() {}

    /**
     * Opens a bus that is safe for any module. It has the slowest timing, and takes a character module for a 5 V one,
     * which may be read only through a level shifter.
     */
    public static Bus open(Board board, Wiring wiring) {
        Volts supply = new Volts(wiring.bus().isGraphic() ? 1.8 : 5);
        check(wiring, supply, "an unknown module");
        return open(board, wiring, supply, StrobedBus.Timing.SLOWEST);
    }

    /** Opens a bus that is as fast as this module allows at its supply. */
    public static Bus open(Board board, Wiring wiring, LcdModule module) {
        check(wiring, module);
        boolean fast = module.supply().value() >= 4.5
                && !(module instanceof CharacterModule text && text.controller() == CharacterController.WS0010);
        return open(board, wiring, module.supply(), fast ? StrobedBus.Timing.FIVE_VOLTS : StrobedBus.Timing.SLOWEST);
    }

    /**
     * Makes a character module's 4-bit bus over an expander of your own. The wiring is a backpack's, with the pins moved
     * to your chip's outputs; its I2C address is not used.
     */
    public static Bus over(Clock clock, Wiring wiring, PortExpander expander) {
        if (wiring.pins().isEmpty() || wiring.backpack().isEmpty()) {
            throw new IllegalArgumentException("an expander takes the wiring of a backpack, whose pins are its bits");
        }
        wiring.check();
        return new ExpanderBus(clock, wiring, expander);
    }

    /** Refuses, as opening would, a wiring that cannot work with this module or that would harm the board. */
    public static void check(Wiring wiring, LcdModule module) {
        if (!module.buses().contains(wiring.bus())) {
            throw new IllegalArgumentException(module + " has no " + wiring.bus() + " bus; use "
                    + String.join(
                            " or ",
                            module.buses().stream().map(BusKind::toString).toList()));
        }
        check(wiring, module.supply(), module.id());
        if (wiring.bus() == BusKind.I2C) {
            checkI2c(wiring, module);
        }
        if (module instanceof CharacterModule text) {
            checkEnables(wiring, text);
        }
    }

    private static void checkI2c(Wiring wiring, LcdModule module) {
        if (!wiring.backpack().filter(Backpack::isBuiltIn).equals(module.builtInI2c())) {
            throw new IllegalArgumentException(
                    module.builtInI2c().isEmpty()
                            ? module + " has no I2C of its own; use one of the backpacks " + Backpack.all()
                            : module + " has I2C built in, and takes no backpack; leave that out, or in Java start"
                                    + " from the module's wiring()");
        }
    }

    private static void checkEnables(Wiring wiring, CharacterModule module) {
        if (module.controllers() == 1 && wiring.pin(Signal.E2).isPresent()) {
            throw new IllegalArgumentException(
                    module + " has one controller, and no e2 or cs signal; leave that pin out");
        }
        if (module.controllers() == 2 && wiring.pin(Signal.E2).isEmpty()) {
            throw new IllegalArgumentException(module + " has two controllers, and needs a pin for e2; give one"
                    + (wiring.backpack().isPresent() ? ", or use the backpack pcf8574 or mjkdz" : "")
                    + " (in Java, start from the module's wiring())");
        }
    }

    private static void check(Wiring wiring, Volts supply, String module) {
        wiring.check();
        int fastest = 1_000_000_000 / BusTiming.at(supply.value(), wiring.bus()).clockPeriod();
        if (wiring.bus() == BusKind.SPI && wiring.spiHertz() > fastest) {
            throw new IllegalArgumentException("an SPI clock of " + wiring.spiHertz() + " Hz is too fast: " + module
                    + " at " + supply + " takes " + fastest / 1_000_000 + " MHz at most");
        }
        if (wiring.bus().isGraphic()
                || wiring.backpack().filter(Backpack.ST7567S::equals).isPresent()) {
            return;
        }
        // A slip such as 0.5 for 5.0 must not pass for a module that is safe to read.
        Checks.range("the supply of a character module in volts", supply.value(), 2.7, 5.5);
        boolean reads = wiring.backpack().isEmpty() && wiring.pin(Signal.RW).isPresent();
        if (reads && supply.value() > HIGHEST_SAFE_VOLTS && !wiring.hasLevelShifter()) {
            throw new IllegalArgumentException("with R/W wired, this module drives " + supply
                    + " into the board's pins; tie R/W to ground and give it no pin, or declare a level shifter");
        }
    }

    private static Bus open(Board board, Wiring wiring, Volts supply, StrobedBus.Timing strobes) {
        BusTiming timing = BusTiming.at(supply.value(), wiring.bus());
        return switch (wiring.bus()) {
            case SPI -> wiring.usesSpiDevice() ? new SpiBus(board, wiring) : new BitBangedSpiBus(board, wiring, timing);
            case PARALLEL_8080, PARALLEL_6800 -> new ParallelBus(board, wiring, timing);
            case FOUR_BIT, EIGHT_BIT -> new StrobedBus(board, wiring, strobes);
            case I2C -> openI2c(board, wiring);
        };
    }

    private static Bus openI2c(Board board, Wiring wiring) {
        // Should board and wiring disagree, the faster clock is the safe one. A byte is nine pulses.
        int hertz = Math.max(
                board.i2cHertz(wiring.i2cBus()).orElse(0), wiring.i2cHertz().orElse(0));
        long byteNanos = hertz == 0 ? 0 : 9_000_000_000L / hertz;
        Port port = board.i2c(wiring.i2cBus(), wiring.i2cAddress());
        Backpack.Chip chip = wiring.backpack().orElseThrow().chip();
        return switch (chip) {
            case PCF8574 -> new ExpanderBus(board.clock(), wiring, new I2cExpander(port, byteNanos));
            case MCP23008, MCP23017 -> new ExpanderBus(board.clock(), wiring, new McpExpander(port, byteNanos, wiring));
            case AIP31068, ST7032, ST7567S -> new ControlByteBus(port, byteNanos, board.clock(), chip);
        };
    }
}
