package org.lcm4j.sim.internal.render;

import java.util.List;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;

/**
 * A glass at one moment, with all that decides how it looks.
 *
 * @param cells the text of a character module; empty for a graphic one
 * @param shades for each dot, row by row, how far it has turned: 0 at rest, 1 fully driven
 * @param light how strongly the backlight shines, from 0 to 1: one figure, or red, green and blue
 */
public record GlassImage(LcdModule module, Framebuffer dots, List<String> cells, Shades shades, List<Double> light) {
    /** How far each dot has turned. */
    public interface Shades {
        double at(int x, int y);
    }

    /** Returns a frame as a sound graphic module with a white backlight shows it. */
    public static GlassImage of(LcdModule module, Framebuffer dots) {
        return new GlassImage(module, dots, List.of(), (x, y) -> dots.get(x, y) ? 1 : 0, List.of(1.0));
    }

    /** Returns rows of text as a sound character module shows them. */
    public static GlassImage of(CharacterModule module, List<String> rows) {
        Framebuffer dots = CellDots.blank(module);
        for (int row = 0; row < Math.min(rows.size(), module.rows()); row++) {
            int[] codePoints = rows.get(row).codePoints().toArray();
            for (int column = 0; column < Math.min(codePoints.length, module.columns()); column++) {
                CellDots.draw(dots, column, row, CellDots.glyph(codePoints[column]));
            }
        }
        return new GlassImage(module, dots, List.copyOf(rows), of(module, dots).shades, List.of(1.0));
    }

    /** Returns the same under another backlight. */
    public GlassImage lit(List<Double> by) {
        return new GlassImage(module, dots, cells, shades, List.copyOf(by));
    }

    /** Returns the text in cells, for a text file. {@link TextFinder} finds more, but a file would then lose the picture. */
    public List<String> rows() {
        return module instanceof CharacterModule ? cells : new TextRecognizer(dots).rows();
    }
}
