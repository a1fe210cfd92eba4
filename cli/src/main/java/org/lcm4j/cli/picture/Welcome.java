package org.lcm4j.cli.picture;

import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;

/** The project's name and the module's. The tour ends on it, since that picture stays. */
record Welcome(LcdModule module) implements Scene {
    @Override
    public void draw(Canvas canvas, double progress) {
        int width = canvas.width();
        int height = canvas.height();
        boolean roomy = height >= 48;
        canvas.roundedRectangle(0, 0, width, height, 5);
        Font font = Font.large().scaled(roomy && width >= 100 ? 2 : 1);
        int top = (height - font.height() - (roomy ? 24 : 10)) / 2;
        canvas.region(0, top, width, font.height()).text("lcm4j", Scene.centred(font));
        int below = top + font.height();
        int rule = (int) (Scene.settled(progress) * (width - 24) / 2);
        canvas.fillRectangle(width / 2 - rule, below - 1, 2 * rule, 1);
        canvas.region(2, below + 2, width - 4, roomy ? 19 : 8)
                .text(
                        module.id() + (roomy ? "\n" + width + "×" + height + " dots" : ""),
                        Scene.centred(Font.small()).lineGap(1).ellipsis());
    }

    @Override
    public void write(TextScreen screen, double progress) {
        int top = (screen.rows() - 1) / 2;
        if (screen.rows() >= 4) {
            Glyph rule = Glyph.of(0, 0, 0, 31, 31, 0, 0, 0);
            int half = (int) Math.round(Scene.settled(progress) * screen.columns() / 2);
            for (int column = screen.columns() / 2 - half; column < screen.columns() / 2 + half; column++) {
                screen.glyph(column, 0, rule, '-').glyph(column, 3, rule, '-');
            }
        }
        Scene.centre(screen, top, "lcm4j");
        Scene.centre(screen, top + 1, module.id());
    }
}
