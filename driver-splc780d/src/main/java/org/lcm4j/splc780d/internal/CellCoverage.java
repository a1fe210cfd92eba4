package org.lcm4j.splc780d.internal;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.CharacterModule;

/** Works out what a screen loses on a character module, with no bus. Not thread-safe. */
public final class CellCoverage {
    private final Repertoire repertoire;
    private final CellEncoder encoder;

    public CellCoverage(CharacterModule module, IntFunction<Optional<Glyph>> font) {
        repertoire = new Repertoire(Rom.of(module.rom()), font);
        encoder = new CellEncoder(repertoire, module.glyphSlots());
    }

    /**
     * Returns whether every cell is shown as it is meant.
     *
     * @param unknown is given each character that neither the ROM nor the font has
     * @param crowdedOut is given each character of text that gets no slot
     */
    public boolean check(TextScreen screen, IntConsumer unknown, IntConsumer crowdedOut) {
        // A 40x4 has two controllers, each with slots of its own.
        int rows = Math.max(1, Math.min(screen.rows(), Layout.CELLS / screen.columns()));
        boolean exact = true;
        for (int first = 0; first < screen.rows(); first += rows) {
            int count = Math.min(rows, screen.rows() - first);
            encoder.encode(screen, first, count);
            for (int cell = 0; cell < count * screen.columns(); cell++) {
                int column = cell % screen.columns();
                int row = first + cell / screen.columns();
                int codePoint = screen.codePointAt(column, row);
                boolean text = screen.glyphAt(column, row).isEmpty();
                boolean lacking = text && repertoire.lacks(codePoint);
                if (lacking || (text && encoder.lacksSlot(cell))) {
                    (lacking ? unknown : crowdedOut).accept(codePoint);
                }
                exact &= !lacking && !encoder.lacksSlot(cell);
            }
        }
        return exact;
    }
}
