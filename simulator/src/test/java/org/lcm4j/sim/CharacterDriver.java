package org.lcm4j.sim;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A slow, correct SPLC780D driver for every bus. */
final class CharacterDriver {
    static final Wiring READABLE =
            Wiring.of(BusKind.FOUR_BIT).withPin(Signal.RW, 17).withLevelShifter();

    final Simulator sim;
    final Wires wires;
    private final @Nullable Port backpack;
    private final boolean eightBit;

    CharacterDriver(Simulator sim) {
        this.sim = sim;
        wires = new Wires(sim);
        backpack = sim.wiring().bus() == BusKind.I2C ? sim.i2c(1, 0x27) : null;
        eightBit = sim.wiring().bus() == BusKind.EIGHT_BIT;
    }

    static List<Wiring> wirings() {
        return List.of(Wiring.of(BusKind.FOUR_BIT), Wiring.of(BusKind.EIGHT_BIT), Wiring.of(BusKind.I2C));
    }

    static CharacterDriver started() {
        return started(Simulator.of(Panels.TEXT));
    }

    static CharacterDriver started(Simulator sim) {
        sim.advance(Duration.ofMillis(40));
        return new CharacterDriver(sim).resync().command(0x08, 0x01, 0x06, 0x0C);
    }

    CharacterDriver resync() {
        strobe(0, 0x30)
                .pause(4_100_000)
                .strobe(0, 0x30)
                .pause(100_000)
                .strobe(0, 0x30)
                .pause(100_000);
        return eightBit ? command(0x38) : strobe(0, 0x20).pause(100_000).command(0x28);
    }

    CharacterDriver command(int... instructions) {
        for (int instruction : instructions) {
            send(0, instruction).pause(instruction < 4 ? 4_100_000 : 100_000);
        }
        return this;
    }

    CharacterDriver data(int... bytes) {
        for (int value : bytes) {
            send(1, value).pause(100_000);
        }
        return this;
    }

    CharacterDriver print(String ascii) {
        return data(ascii.chars().toArray());
    }

    CharacterDriver define(int slot, Glyph glyph) {
        return command(0x40 + 8 * slot)
                .data(IntStream.range(0, 8).map(glyph::row).toArray());
    }

    /** Sends a byte, and does not wait for it to be executed. */
    CharacterDriver send(int rs, int value) {
        return eightBit ? strobe(rs, value) : strobe(rs, value & 0xF0).strobe(rs, value << 4 & 0xF0);
    }

    CharacterDriver pause(long nanos) {
        wires.pause(nanos);
        return this;
    }

    int read(int rs) {
        wires.letGo().set(Signal.RS, rs).high(Signal.RW).pause(250);
        int value = eightBit ? readStrobe() : readStrobe() | readStrobe() >> 4;
        wires.low(Signal.RW).takeBack();
        return value;
    }

    private int readStrobe() {
        int value = wires.high(Signal.E).pause(250).get();
        wires.low(Signal.E).pause(250);
        return value;
    }

    CharacterDriver strobe(int rs, int lines) {
        if (backpack == null) {
            wires.set(Signal.RS, rs)
                    .put(lines)
                    .pause(240)
                    .high(Signal.E)
                    .pause(250)
                    .low(Signal.E)
                    .pause(((CharacterModule) sim.module()).controller() == CharacterController.WS0010 ? 20 : 10);
        } else {
            int port = lines | 0x08 | rs;
            backpack.write(new byte[] {(byte) port, (byte) (port | 0x04), (byte) port}, 0, 3);
        }
        return this;
    }
}
