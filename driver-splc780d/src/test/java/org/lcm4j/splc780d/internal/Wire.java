package org.lcm4j.splc780d.internal;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;

/** What is latched as E falls, in hex: an instruction in brackets, data without. */
final class Wire implements Lines, Clock {
    private final List<String> latched = new ArrayList<>();
    private final List<Pin> pins = new ArrayList<>();
    private int levels;
    private int strobesUntilFailure = -1;

    /** Opens a driver whose font draws every character as its own code point. */
    Splc780d open(CharacterModule module, BusKind bus) {
        Board board = (Board) Proxy.newProxyInstance(
                Board.class.getClassLoader(), new Class<?>[] {Board.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("lines")) {
                        ((List<?>) arguments[0]).forEach(pin -> pins.add((Pin) pin));
                    }
                    return this;
                });
        return Splc780d.open(
                Buses.open(board, module.wiring(bus), module),
                module,
                new Volts(0),
                codePoint -> Optional.of(new Glyph(codePoint)));
    }

    /** Returns what was latched since the last time. */
    String take() {
        String taken = String.join(" ", latched);
        latched.clear();
        return taken;
    }

    void failAfter(int strobes) {
        strobesUntilFailure = strobes;
    }

    @Override
    public void write(int mask, int wanted) {
        int before = level(19);
        levels = (levels & ~mask) | wanted;
        if (before == 1 && level(19) == 0) {
            if (strobesUntilFailure-- == 0) {
                throw new HardwareException("a wire came off");
            }
            int value = 0;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                value |= level(20 + bit) << bit;
            }
            String hex = "%02X".formatted(value).substring(0, pins.contains(Pin.of(20)) ? 2 : 1);
            latched.add(level(16) == 1 ? hex : "[" + hex + "]");
        }
    }

    @Override
    public void makeInputs(int mask) {
        throw new AssertionError("R/W is not wired");
    }

    @Override
    public void makeOutputs(int mask, int wanted) {
        makeInputs(mask);
    }

    @Override
    public int read(int mask) {
        throw new AssertionError("R/W is not wired");
    }

    @Override
    public void close() {}

    @Override
    public long nanos() {
        return 0;
    }

    @Override
    public void waitUntil(long deadline) {}

    @Override
    public Repetition every(Duration period, Runnable task) {
        throw new AssertionError("a driver repeats nothing by itself");
    }

    private int level(int pin) {
        int index = pins.indexOf(Pin.of(pin));
        return index < 0 ? 0 : levels >> index & 1;
    }
}
