package org.lcm4j.verification.character;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.lcm4j.Modules;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Font;
import org.lcm4j.sim.Simulator;

/** Screens to show, and the dots that they should give. */
final class Screens {
    static final String TEXT = """
            Kühlraum 4.5 °C
            Zażółć C:\\~
            0123456789ABCDEFGHIJ
            the last row's end →
            """;

    private Screens() {}

    static List<CharacterModule> modules() {
        List<CharacterModule> modules = new ArrayList<>();
        for (LcdModule module : Modules.all()) {
            if (module instanceof CharacterModule cells) {
                modules.add(cells);
            }
        }
        modules.add(CharacterModule.builder("one-line-40x1", 40, 1).build());
        return modules;
    }

    static CharacterModule withRom(CharacterRom rom) {
        return Modules.AGM2004A_802.toBuilder().rom(rom).build();
    }

    /** Returns each cell's own dots, or else its character's, in reading order. */
    static List<Glyph> dots(TextScreen screen) {
        return cells(
                screen.columns(),
                screen.rows(),
                (column, row) -> screen.glyphAt(column, row)
                        .or(() -> Font.small().glyph(screen.codePointAt(column, row)))
                        .orElseThrow());
    }

    /** Returns the dots of each cell on the glass, in reading order. */
    static List<Glyph> dots(Simulator sim) {
        CharacterModule module = (CharacterModule) sim.module();
        return cells(module.columns(), module.rows(), sim::glyph);
    }

    private static List<Glyph> cells(int columns, int rows, BiFunction<Integer, Integer, Glyph> at) {
        return IntStream.range(0, columns * rows)
                .mapToObj(cell -> at.apply(cell % columns, cell / columns))
                .toList();
    }
}
