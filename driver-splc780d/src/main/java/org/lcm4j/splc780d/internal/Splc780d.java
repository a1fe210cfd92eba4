package org.lcm4j.splc780d.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.internal.driver.CharacterDriver;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.Wiring;

/** Opens drivers for the SPLC780D, the HD44780 and their kin. */
public final class Splc780d {
    private Splc780d() {}

    /** Refuses wiring that cannot work with this module, or that would harm the board. */
    public static void check(CharacterModule module, Wiring wiring) {
        Buses.check(wiring, module);
    }

    /**
     * Claims the bus at its idle levels, and sends nothing yet.
     *
     * @param font asked, once for each, only for characters that the ROM lacks
     */
    public static CharacterDriver open(
            Board board, CharacterModule module, Wiring wiring, IntFunction<Optional<Glyph>> font) {
        Bus bus = Buses.open(board, wiring, module);
        return open(bus, module, font, bus::close);
    }

    /**
     * Borrows a bus, and sends nothing yet.
     *
     * @param font asked, once for each, only for characters that the ROM lacks
     */
    public static CharacterDriver open(Bus bus, CharacterModule module, IntFunction<Optional<Glyph>> font) {
        return open(bus, module, font, () -> {});
    }

    private static CharacterDriver open(
            Bus bus, CharacterModule module, IntFunction<Optional<Glyph>> font, Runnable release) {
        Repertoire repertoire = new Repertoire(Rom.of(module.rom()), font);
        if (module.controllers() == 1) {
            return new Splc780dDriver(bus, new Picture(new Layout(module), repertoire), release);
        }
        Bus second = bus.secondController()
                .orElseThrow(() -> new IllegalArgumentException(
                        module + " has two controllers, so its bus must have a secondController()"));
        Layout half = new Layout(CharacterModule.builder(module.id(), module.columns(), 2)
                .rom(module.rom())
                .controller(module.controller())
                .startUpCommands(module.startUpCommands().stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .build());
        return new TwoControllerDriver(
                new Splc780dDriver(bus, new Picture(half, repertoire), release),
                new Splc780dDriver(second, new Picture(half, repertoire), () -> {}),
                module.columns());
    }
}
