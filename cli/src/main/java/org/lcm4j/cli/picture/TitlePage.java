package org.lcm4j.cli.picture;

import org.lcm4j.api.TextScreen;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;

/** The project's name and the module's. The tour ends on it, since that picture stays. */
record TitlePage(LcdModule module) implements DemoPage {
    @Override
    public void draw(Canvas canvas, double progress) {
        int width = canvas.width();
        int height = canvas.height();
        boolean roomy = height >= 48;
        canvas.roundedRectangle(0, 0, width, height, 5);
        Font font = Font.large().scaled(roomy && width >= 100 ? 2 : 1);
        TextLayout caption = TextStyle.of(Font.small())
                .align(Align.CENTER)
                .lineGap(1)
                .wrap()
                .layout(module.id() + "\n" + width + "×" + height, Math.max(0, width - 4), roomy ? height / 3 : 8);
        int gap = roomy ? 7 : 3;
        int top = (height - font.height() - gap - caption.height()) / 2 - (roomy ? 1 : 0);
        canvas.region(0, top, width, font.height()).text("lcm4j", DemoPage.centred(font));
        int rule = (int) (DemoPage.settled(progress) * width * 0.38);
        canvas.fillRectangle(width / 2 - rule, top + font.height() + gap / 2, 2 * rule, 1);
        canvas.shift(2, top + font.height() + gap).draw(caption);
    }

    @Override
    public void write(TextScreen screen, double progress) {
        int top = (screen.rows() - 1) / 2;
        if (screen.rows() >= 4) {
            int inner = 2 * (int) Math.round(DemoPage.settled(progress) * (screen.columns() - 2) / 2);
            String side = "│" + " ".repeat(inner) + "│\n";
            String frame = "┌" + "─".repeat(inner) + "┐\n" + side + side + "└" + "─".repeat(inner) + "┘";
            screen.text((screen.columns() - inner) / 2 - 1, 0, frame);
        }
        DemoPage.centre(screen, top, "lcm4j");
        DemoPage.centre(screen, top + 1, module.id());
    }
}
