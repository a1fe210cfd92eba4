package org.lcm4j.sim;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.sim.internal.chip.ChipRegister;
import org.lcm4j.sim.internal.chip.ControllerModel;
import org.lcm4j.sim.internal.chip.ExpanderModel;
import org.lcm4j.sim.internal.chip.I2cChip;

/**
 * Things that go wrong in the field. Where a fault strikes follows from the simulator's seed. Rows and columns are
 * those of {@link Simulator#glass}.
 */
public final class Faults {
    private final BoardModel board;

    private final ModuleWires wires;

    Faults(BoardModel board, ModuleWires wires) {
        this.wires = wires;
        this.board = board;
    }

    /** Flips one bit of one of the controller's registers. */
    public void flipRegisterBit() {
        inject(panel -> flipAny(panel.controllers.get(anyController(panel)).registers()));
    }

    /** Flips a bit of the register that {@link Simulator#registers} calls by this name. */
    public void flipRegisterBit(String name, int bit) {
        inject(panel -> {
            ChipRegister register = wires.registers().get(Objects.requireNonNull(name, "name"));
            if (register == null) {
                throw new IllegalArgumentException("there is no register '" + name + "'; choose one of "
                        + wires.registers().keySet());
            }

            register.flip(Checks.range("a bit of " + name, bit, 0, register.bits - 1));
            wires.chips.forEach(I2cChip::apply);
        });
    }

    /** Flips one bit of one of the registers of a backpack's port expander. */
    public void flipExpanderBit() {
        inject(panel -> {
            flipAny(expander().registers);
            expander().apply();
        });
    }

    /** Resets a backpack's port expander, and not the module: a PCF8574's pins go high, and an MCP's become inputs. */
    public void resetExpander() {
        inject(panel -> expander().reset());
    }

    /** Gives every register of every chip a random value, to stand for whatever another program may have left. */
    public void scrambleRegisters() {
        inject(panel -> {
            wires.registers().values().forEach(register -> register.load(board.random.nextInt()));
            panel.controllers.forEach(ControllerModel::skipStartUp);
            wires.chips.forEach(I2cChip::apply);
        });
    }

    /** Flips one bit of the RAM that the glass shows. */
    public void flipRamBit() {
        inject(panel -> panel.controllers.get(anyController(panel)).flipRamBit());
    }

    /** Flips one dot of a character module's eight custom glyphs. */
    public void flipCgramBit() {
        inject(panel -> panel.character(2 * anyController(panel)).flipCgramBit());
    }

    /** Adds a strobe, which latches the lines as they stand. On SPI it is a clock pulse, which shifts what follows. */
    public void strayStrobe() {
        inject(panel -> wires.strayStrobe(anyController(panel)));
    }

    /** Makes the controller miss the next strobe or SPI clock pulse. */
    public void loseStrobe() {
        inject(panel -> panel.monitor.loseStrobe());
    }

    /** Dips the module's supply, which resets the registers of all its chips and scrambles its RAM. */
    public void brownOut() {
        inject(panel -> wires.brownOut());
    }

    /**
     * Holds a fault back until so many more strobes or SPI clock pulses have passed, to place it inside a write:
     * {@code faults.afterStrobes(3, faults::strayStrobe)}.
     */
    public void afterStrobes(int strobes, Runnable fault) {
        Objects.requireNonNull(fault, "fault");
        if (Checks.range("the number of strobes", strobes, 0, Integer.MAX_VALUE) == 0) {
            fault.run();
        } else {
            inject(panel -> panel.monitor.afterStrobes(strobes, fault));
        }
    }

    /**
     * Makes the next so many transfers throw a {@link HardwareException}: SPI and I2C ones partway, and on a bus of
     * GPIO lines alone, writes to those. 0 ends it.
     */
    public void failTransfers(int count) {
        inject(panel -> board.failingTransfers = Checks.range("the number of transfers", count, 0, Integer.MAX_VALUE));
    }

    /** Lets so many more lines, ports or channels be opened, and then refuses one. */
    public void failOpenAfter(int opens) {
        inject(panel -> board.opensBeforeFailure = Checks.range("the number of opens", opens, 0, Integer.MAX_VALUE));
    }

    /** Shorts a signal to the supply. */
    public void stickHigh(Signal signal) {
        inject(panel -> wires.stick(signal, true));
    }

    /** Shorts a signal to ground. */
    public void stickLow(Signal signal) {
        inject(panel -> wires.stick(signal, false));
    }

    /** Shorts two signals together, so both are low when either is. */
    public void shortTogether(Signal one, Signal other) {
        inject(panel -> wires.join(one, other));
    }

    /** Makes a row of dots never show. */
    public void missingRow(int y) {
        inject(panel -> panel.defects.addRow(Defects.Effect.MISSING, y));
    }

    /** Makes a column of dots never show. */
    public void missingColumn(int x) {
        inject(panel -> panel.defects.addColumn(Defects.Effect.MISSING, x));
    }

    /** Makes a row of dots always show. */
    public void extraRow(int y) {
        inject(panel -> panel.defects.addRow(Defects.Effect.EXTRA, y));
    }

    /** Makes a column of dots always show. */
    public void extraColumn(int x) {
        inject(panel -> panel.defects.addColumn(Defects.Effect.EXTRA, x));
    }

    /** Makes a row of dots faint, which shows in {@link Simulator#shade} and in pictures. */
    public void dimRow(int y) {
        inject(panel -> panel.defects.addRow(Defects.Effect.DIM, y));
    }

    /** Makes a column of dots faint. */
    public void dimColumn(int x) {
        inject(panel -> panel.defects.addColumn(Defects.Effect.DIM, x));
    }

    /** Makes one dot never show. */
    public void pinhole(int x, int y) {
        inject(panel -> panel.defects.addDot(Defects.Effect.MISSING, x, y));
    }

    /** Makes driven dots cast a shadow along their columns, which shows in {@link Simulator#shade} and in pictures. */
    public void crosstalk() {
        inject(panel -> panel.defects.addCrosstalk());
    }

    /** Opens the circuit of one backlight LED: 0 for a white one, or 0, 1 and 2 for red, green and blue. */
    public void deadLed(int led) {
        inject(panel -> panel.leds.kill(led));
    }

    /** Ends every lasting fault and drops those that wait. What has been corrupted stays so, for the driver to repair. */
    public void clear() {
        inject(panel -> {
            panel.monitor.dropPendingFaults();
            panel.defects.mend();
            panel.leds.mend();
            wires.mend();
            board.failingTransfers = 0;
            board.opensBeforeFailure = -1;
        });
    }

    private int anyController(ModuleModel panel) {
        return panel.controllers.size() == 1 ? 0 : board.random.nextInt(2);
    }

    private void flipAny(List<ChipRegister> registers) {
        ChipRegister register = registers.get(board.random.nextInt(registers.size()));
        register.flip(board.random.nextInt(register.bits));
    }

    private I2cChip expander() {
        if (wires.chips.isEmpty() || !(wires.chips.get(0) instanceof ExpanderModel)) {
            throw new IllegalStateException("this wiring has no port expander");
        }
        return wires.chips.get(0);
    }

    private void inject(Consumer<ModuleModel> fault) {
        synchronized (board) {
            ModuleModel panel = board.panel(wires);
            fault.accept(panel);
            panel.noteChanges();
        }
    }
}
