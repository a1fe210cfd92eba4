package org.lcm4j.sim.internal.render;

import java.util.Base64;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;

/**
 * What a browser needs to paint a glass.
 *
 * @param dots in Base64, row by row as PBM has them
 * @param aspect how many times as high as wide a dot is
 * @param inCells whether the last column and row of each 6x9 are a gap between cells
 * @param rest the colour of a dot at rest, as RRGGBB
 */
public record GlassView(int width, int height, String dots, double aspect, boolean inCells, int rest, int driven) {
    public static GlassView of(GlassImage image) {
        LcdModule module = image.module();
        Palette palette = new Palette(module.glass(), image.light());
        return new GlassView(
                image.dots().width(),
                image.dots().height(),
                Base64.getEncoder().encodeToString(Snapshot.packed(image.dots())),
                module.dotPitch().down() / module.dotPitch().across(),
                module instanceof CharacterModule,
                palette.colour(0),
                palette.colour(1));
    }
}
