package org.lcm4j.api.internal.bus.character;

import java.util.Map;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/**
 * The 4-bit bus behind a PCF8574. A port byte outlasts every strobe timing at any I2C speed, but not an instruction's
 * execution, so each of the controller's bytes is a transfer of its own.
 */
final class BackpackBus extends CharacterBus {
    private final Port port;
    private final int enable;
    private final int registerSelect;
    private final int backlight;
    private final int litLevel;
    private final int[] nibbles = new int[16];
    private final byte[] transfer = new byte[5];
    private int backlightLevel;
    private int selected;
    private boolean atRest;

    BackpackBus(Board board, Wiring wiring) {
        super(board.clock());
        enable = mask(wiring, Signal.E);
        registerSelect = mask(wiring, Signal.RS);
        backlight = mask(wiring, Signal.BACKLIGHT);
        litLevel = wiring.isBacklightActiveLow() ? 0 : backlight;
        backlightLevel = litLevel;
        int[] data = {mask(wiring, Signal.D4), mask(wiring, Signal.D5), mask(wiring, Signal.D6), mask(wiring, Signal.D7)
        };
        for (int nibble = 1; nibble < nibbles.length; nibble++) {
            nibbles[nibble] = nibbles[nibble & (nibble - 1)] | data[Integer.numberOfTrailingZeros(nibble)];
        }
        port = board.i2c(wiring.i2cBus(), wiring.i2cAddress());
    }

    static void checkBits(Wiring wiring) {
        for (Map.Entry<Signal, Pin> entry : wiring.pins().entrySet()) {
            Pin pin = entry.getValue();
            if (pin.chip().isPresent() || pin.offset().orElse(Byte.SIZE) >= Byte.SIZE) {
                throw new IllegalArgumentException("on a backpack, "
                        + entry.getKey().nameOn(BusKind.I2C) + " must be a bit of its port, 0 to 7, not " + pin);
            }
        }
    }

    @Override
    public boolean isFourBit() {
        return true;
    }

    /**
     * The port powers up all high, which is a read under way. E falls first and alone; at rest, that does nothing. After
     * a transfer that broke off with E high, the levels are unknown and this is a stray strobe, for a repair to undo.
     */
    @Override
    public void rest() {
        atRest = false;
        begin();
        awaitDeadline();
        int length = put(0, 0xFF & ~enable);
        port.write(transfer, 0, put(length, 0));
        selected = 0;
        atRest = true;
        allow(Execution.SHORT);
        end();
    }

    @Override
    public void switchBacklight(boolean lit) {
        backlightLevel = lit ? litLevel : litLevel ^ backlight;
        if (atRest) {
            begin();
            port.write(transfer, 0, put(0, selected));
            end();
        } else {
            rest();
        }
    }

    @Override
    public void close() {
        if (atRest) {
            awaitDeadline();
        }
        port.close();
    }

    @Override
    void send(Register register, int value, int strobes) {
        int wanted = register == Register.DATA ? registerSelect : 0;
        int length = wanted == selected ? 0 : put(0, wanted);
        selected = wanted;
        for (int i = 0; i < strobes; i++) {
            int levels = selected | nibbles[(value >> (4 - 4 * i)) & 0x0F];
            length = put(length, levels | enable);
            length = put(length, levels);
        }
        port.write(transfer, 0, length);
    }

    @Override
    void recover() {
        if (atRest) {
            port.write(transfer, 0, put(0, selected));
        }
    }

    private int put(int index, int levels) {
        transfer[index] = (byte) ((levels & ~backlight) | backlightLevel);
        return index + 1;
    }

    private static int mask(Wiring wiring, Signal signal) {
        Pin pin = wiring.pins().get(signal);
        return pin == null ? 0 : 1 << pin.offset().orElseThrow();
    }
}
