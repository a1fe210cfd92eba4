package org.lcm4j.api.internal.bus.character;

import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.bus.Bus;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

/** A bus to an HD44780 or its kin, which never writes while the controller may still be executing. */
public abstract sealed class CharacterBus implements Bus permits GpioBus, BackpackBus {
    final Clock clock;
    private long readyAt;
    private boolean failed;

    CharacterBus(Clock clock) {
        this.clock = clock;
        // The supply may have come up only just now.
        allow(Execution.POWER_ON);
    }

    /** Claims the lines at their idle levels, or opens the backpack. */
    public static CharacterBus open(Board board, Wiring wiring, Volts supply) {
        check(wiring, supply);
        return wiring.bus() == BusKind.I2C ? new BackpackBus(board, wiring) : new GpioBus(board, wiring, supply);
    }

    /** Refuses wiring that cannot work, or that would harm the board. */
    public static void check(Wiring wiring, Volts supply) {
        // A slip such as 0.5 for 5.0 must not pass for a module that is safe to read.
        Checks.range("the supply of a character module in volts", supply.value(), 2.7, 5.5);
        switch (wiring.bus()) {
            case I2C -> BackpackBus.checkBits(wiring);
            case FOUR_BIT, EIGHT_BIT -> GpioBus.checkLevels(wiring, supply);
            default ->
                throw new IllegalArgumentException(
                        "a character module has no " + wiring.bus() + " bus; use 4bit, 8bit or i2c");
        }
    }

    /** Returns whether a byte takes two strobes. */
    public abstract boolean isFourBit();

    /** Sends one byte. */
    public final void write(Register register, int value) {
        begin();
        awaitReady();
        send(register, value, isFourBit() ? 2 : 1);
        Execution execution = Execution.of(register, value);
        allow(execution);
        executing(execution);
        end();
    }

    @Override
    public final void write(Register register, byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
            write(register, bytes[offset + i] & 0xFF);
        }
    }

    /**
     * Gives a single strobe with as much of an instruction as the data lines carry, for a controller whose interface
     * width or nibble phase is not known. The busy flag is trusted neither before nor after it.
     */
    public final void strobe(int instruction, Execution execution) {
        strobe(Register.COMMAND, instruction, execution);
    }

    /** As {@link #strobe(int, Execution)}, to either register. */
    public final void strobe(Register register, int value, Execution execution) {
        begin();
        awaitDeadline();
        send(register, value, 1);
        allow(execution);
        end();
    }

    /** Holds the next strobe back as if the supply had come up now, however long opening the devices took. */
    public final void allowForPowerOn() {
        allow(Execution.POWER_ON);
    }

    /** Brings the lines to rest if something other than this bus may have moved them. */
    public void rest() {}

    /** Switches the backpack's backlight. */
    public void switchBacklight(boolean lit) {
        throw new IllegalStateException("only an I2C backpack has a backlight bit");
    }

    @Override
    public boolean canRead() {
        return false;
    }

    @Override
    public int read(Register register) {
        throw new IllegalStateException("this bus cannot read; that takes a 4bit or 8bit bus with R/W wired");
    }

    /** Sends the value's highest bits in one strobe, and the low nibble too if there are two. */
    abstract void send(Register register, int value, int strobes);

    /** Lowers E, wherever a failed call left the lines. */
    abstract void recover();

    /** Called when the controller has taken a whole byte. */
    void executing(Execution execution) {}

    void awaitReady() {
        awaitDeadline();
    }

    /** Starts work on the lines. If {@link #end} is not reached, the next call starts with a recovery. */
    final void begin() {
        if (failed) {
            recover();
            // A fault on the bus may be the module losing its supply.
            allow(Execution.POWER_ON);
        }
        failed = true;
    }

    final void end() {
        failed = false;
    }

    final void allow(Execution execution) {
        readyAt = clock.nanos() + execution.longestNanos;
    }

    final boolean mayBeBusy() {
        return clock.nanos() - readyAt < 0;
    }

    final void awaitDeadline() {
        clock.waitUntil(readyAt);
    }
}
