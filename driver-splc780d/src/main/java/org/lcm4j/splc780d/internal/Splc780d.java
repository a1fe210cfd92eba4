package org.lcm4j.splc780d.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.internal.driver.CharacterDriver;
import org.lcm4j.api.module.CharacterModule;

/** Opens drivers for the SPLC780D, the HD44780 and their kin. */
public final class Splc780d {
    private Splc780d() {}

    /**
     * Borrows a bus, and sends nothing yet.
     *
     * @param font asked, once for each, only for characters that the ROM lacks
     */
    public static CharacterDriver open(Bus bus, CharacterModule module, IntFunction<Optional<Glyph>> font) {
        Repertoire repertoire = new Repertoire(Rom.of(module.rom()), font);
        if (module.controllers() == 1) {
            return new Splc780dDriver(bus, 0, new Picture(new Layout(module), repertoire));
        }
        // Refuses a bus without E2 now, and not at the first drawing.
        bus.selectController(1);
        Layout half = new Layout(CharacterModule.builder(module.id(), module.columns(), 2)
                .rom(module.rom())
                .controller(module.controller())
                .startUpCommands(module.startUpCommands().stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .build());
        return new TwoControllerDriver(
                new Splc780dDriver(bus, 0, new Picture(half, repertoire)),
                new Splc780dDriver(bus, 1, new Picture(half, repertoire)),
                module.columns());
    }
}
