package org.lcm4j.cli.picture;

import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.widget.Marquee;

/** Large digits that count down, over a marquee. */
final class CountdownPage implements DemoPage {
    private static final String NEWS = "Large digits, and a line that scrolls when it is too long to fit.";

    @Override
    public void draw(Canvas canvas, double progress) {
        String time = time(progress);
        Font font = Font.digits().width(time) <= canvas.width() && canvas.height() >= 48 ? Font.digits() : Font.large();
        int above = Math.max(0, canvas.height() - 12);
        canvas.region(0, 0, canvas.width(), above).text(time, DemoPage.centred(font));
        canvas.line(0, above, canvas.width(), above)
                .draw(
                        0,
                        above + 3,
                        canvas.width(),
                        8,
                        Marquee.of(NEWS, Font.small()).at((long) (progress * 84)));
    }

    @Override
    public void write(TextScreen screen, double progress) {
        String time = time(progress);
        int spare = screen.columns() - TextScreen.largeDigitsWidth(time);
        if (spare >= 0 && screen.rows() >= 2) {
            screen.largeDigits(spare / 2, 0, screen.rows() >= 4 ? 4 : 2, time);
        } else {
            screen.marquee(0, 0, screen.columns(), NEWS, (long) (progress * 14));
        }
    }

    private static String time(double progress) {
        return "12:3" + (7 - (int) (progress * 3));
    }
}
