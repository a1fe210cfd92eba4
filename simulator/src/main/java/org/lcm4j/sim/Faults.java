package org.lcm4j.sim;

import java.util.List;
import java.util.function.Consumer;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.sim.internal.board.BoardModel;
import org.lcm4j.sim.internal.chip.ChipRegister;
import org.lcm4j.sim.internal.panel.Defects;
import org.lcm4j.sim.internal.panel.ModuleModel;

/**
 * Things that go wrong in the field. Where a fault strikes follows from the simulator's seed. Rows and columns are
 * those of {@link Simulator#glass}.
 */
public final class Faults {
    private final BoardModel board;

    Faults(BoardModel board) {
        this.board = board;
    }

    /** Flips one bit of one of the controller's registers. */
    public void flipRegisterBit() {
        inject(panel -> {
            List<ChipRegister> registers = panel.controller().registers();
            ChipRegister register = registers.get(board.random().nextInt(registers.size()));
            register.flip(board.random().nextInt(register.bits()));
        });
    }

    /** Flips a bit of the register that {@link Simulator#registers} calls by this name. */
    public void flipRegisterBit(String name, int bit) {
        inject(panel -> {
            List<ChipRegister> registers = panel.controller().registers();
            List<String> names = registers.stream().map(ChipRegister::name).toList();
            if (!names.contains(name)) {
                throw new IllegalArgumentException("there is no register '" + name + "'; choose one of " + names);
            }
            ChipRegister register = registers.get(names.indexOf(name));
            register.flip(Checks.range("a bit of " + name, bit, 0, register.bits() - 1));
        });
    }

    /** Flips one bit of the RAM that the glass shows. */
    public void flipRamBit() {
        inject(panel -> panel.controller().flipRamBit());
    }

    /** Flips one dot of a character module's eight custom glyphs. */
    public void flipCgramBit() {
        inject(panel -> panel.character().flipCgramBit());
    }

    /** Adds a strobe, which latches the lines as they stand. On SPI it is a clock pulse, which shifts what follows. */
    public void strayStrobe() {
        inject(panel -> board.wires().strayStrobe());
    }

    /** Makes the controller miss the next strobe or SPI clock pulse. */
    public void loseStrobe() {
        inject(panel -> panel.monitor().loseStrobe());
    }

    /** Dips the module's supply, which resets its registers and scrambles its RAM. */
    public void brownOut() {
        inject(panel -> board.wires().brownOut());
    }

    /**
     * Holds a fault back until so many more strobes or SPI clock pulses have passed, to place it inside a write:
     * {@code faults.afterStrobes(3, faults::strayStrobe)}.
     */
    public void afterStrobes(int strobes, Runnable fault) {
        if (Checks.range("the number of strobes", strobes, 0, Integer.MAX_VALUE) == 0) {
            fault.run();
        } else {
            inject(panel -> panel.monitor().afterStrobes(strobes, fault));
        }
    }

    /**
     * Makes the next so many transfers throw a {@link HardwareException}: SPI and I2C ones partway, and on a bus of
     * GPIO lines alone, writes to those. 0 ends it.
     */
    public void failTransfers(int count) {
        inject(panel -> board.failTransfers(Checks.range("the number of transfers", count, 0, Integer.MAX_VALUE)));
    }

    /** Lets so many more lines, ports or channels be opened, and then refuses one. */
    public void failOpenAfter(int opens) {
        inject(panel -> board.failOpenAfter(Checks.range("the number of opens", opens, 0, Integer.MAX_VALUE)));
    }

    /** Shorts a signal to the supply. */
    public void stickHigh(Signal signal) {
        inject(panel -> board.wires().stick(signal, true));
    }

    /** Shorts a signal to ground. */
    public void stickLow(Signal signal) {
        inject(panel -> board.wires().stick(signal, false));
    }

    /** Shorts two signals together, so both are low when either is. */
    public void shortTogether(Signal one, Signal other) {
        inject(panel -> board.wires().join(one, other));
    }

    /** Makes a row of dots never show. */
    public void missingRow(int y) {
        inject(panel -> panel.defects().addRow(Defects.Effect.MISSING, y));
    }

    /** Makes a column of dots never show. */
    public void missingColumn(int x) {
        inject(panel -> panel.defects().addColumn(Defects.Effect.MISSING, x));
    }

    /** Makes a row of dots always show. */
    public void extraRow(int y) {
        inject(panel -> panel.defects().addRow(Defects.Effect.EXTRA, y));
    }

    /** Makes a column of dots always show. */
    public void extraColumn(int x) {
        inject(panel -> panel.defects().addColumn(Defects.Effect.EXTRA, x));
    }

    /** Makes a row of dots faint, which shows in {@link Simulator#shade} and in pictures. */
    public void dimRow(int y) {
        inject(panel -> panel.defects().addRow(Defects.Effect.DIM, y));
    }

    /** Makes a column of dots faint. */
    public void dimColumn(int x) {
        inject(panel -> panel.defects().addColumn(Defects.Effect.DIM, x));
    }

    /** Makes one dot never show. */
    public void pinhole(int x, int y) {
        inject(panel -> panel.defects().addDot(Defects.Effect.MISSING, x, y));
    }

    /** Makes driven dots cast a shadow along their columns, which shows in {@link Simulator#shade} and in pictures. */
    public void crosstalk() {
        inject(panel -> panel.defects().addCrosstalk());
    }

    /** Opens the circuit of one backlight LED: 0 for a white one, or 0, 1 and 2 for red, green and blue. */
    public void deadLed(int led) {
        inject(panel -> panel.leds().kill(led));
    }

    /** Ends every lasting fault and drops those that wait. What has been corrupted stays so, for the driver to repair. */
    public void clear() {
        inject(panel -> {
            panel.monitor().dropPendingFaults();
            panel.defects().mend();
            panel.leds().mend();
            board.wires().mend();
            board.failTransfers(0);
            board.failOpenAfter(-1);
        });
    }

    private void inject(Consumer<ModuleModel> fault) {
        synchronized (board) {
            ModuleModel panel = board.panel();
            fault.accept(panel);
            panel.run();
        }
    }
}
