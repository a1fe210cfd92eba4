package org.lcm4j.cli.picture;

import java.util.List;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;

/** Greetings that no one character ROM can spell, typed out. */
final class AlphabetsPage implements DemoPage {
    private static final List<String> LINES = List.of(
            "Grüße, ¡hola! 21.5 °C", "Zażółć gęślą jaźń", "Привет, мир!", "Καλημέρα κόσμε", "← ↑ → ↓  ½ ± µ Ω €");

    // Together these need no more than the eight glyph slots.
    private static final List<String> CELLS =
            List.of("Grüße, 21.5 °C", "Dzień dobry Łódź", "Привет!", "ｺﾝﾆﾁﾊ  ← µ Ω π →");

    @Override
    public void draw(Canvas canvas, double progress) {
        Canvas page = DemoPage.titled(canvas, "Unicode");
        page.region(1, 1, page.width() - 1, page.height() - 1)
                .text(
                        typed(LINES, progress),
                        TextStyle.of(Font.small()).lineGap(2).wrap());
    }

    @Override
    public void write(TextScreen screen, double progress) {
        screen.text(0, 0, typed(CELLS.subList(0, Math.min(screen.rows(), CELLS.size())), progress));
    }

    private static String typed(List<String> lines, double progress) {
        String text = String.join("\n", lines);
        return text.substring(0, (int) (Math.min(1, progress * 2) * text.length()));
    }
}
