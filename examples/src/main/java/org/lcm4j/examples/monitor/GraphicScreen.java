package org.lcm4j.examples.monitor;

import java.util.OptionalDouble;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.widget.Marquee;
import org.lcm4j.graphics.widget.Sparkline;

/** A reading in dots, laid out for a wide, a low or an upright picture. */
record GraphicScreen(Reading reading, History history) implements Widget {
    private static final TextStyle LEFT = TextStyle.of(Font.small()).ellipsis();
    private static final TextStyle RIGHT = LEFT.align(Align.RIGHT);
    private static final int DOTS_A_SECOND = 2;

    @Override
    public void drawOn(Canvas canvas) {
        if (canvas.height() > canvas.width()) {
            upright(canvas);
        } else if (canvas.height() < 64) {
            low(canvas.region(0, (canvas.height() - 32) / 2, canvas.width(), 32));
        } else {
            wide(canvas);
        }
    }

    private void wide(Canvas canvas) {
        int width = canvas.width();
        banner(canvas.region(0, 0, width, 9), reading.host(), reading.degrees());
        canvas.text(0, 12, "CPU").text(0, 21, Reading.percent(reading.cpu()), Font.large());
        chart(canvas.region(38, 12, width - 38, 22));
        meter(canvas.region(0, 37, width, 8), "MEM", reading.memory());
        meter(canvas.region(0, 46, width, 8), "DISK", reading.disk());
        canvas.text(0, 56, "IP").draw(26, 56, width - 26, 8, address());
    }

    private void low(Canvas canvas) {
        int width = canvas.width();
        canvas.draw(0, 0, width - 30, 8, address()).text(reading.degrees(), RIGHT);
        canvas.region(0, 8, width, 8).text(0, 0, "CPU").text(Reading.percent(reading.cpu()), RIGHT);
        canvas.draw(26, 8, width - 52, 7, sparkline(width - 52));
        meter(canvas.region(0, 16, width, 8), "MEM", reading.memory());
        meter(canvas.region(0, 24, width, 8), "DISK", reading.disk());
    }

    private void upright(Canvas canvas) {
        int width = canvas.width();
        banner(canvas.region(0, 0, width, 9), reading.host(), "");
        caption(canvas.region(0, 13, width, 8), "CPU", Reading.percent(reading.cpu()));
        chart(canvas.region(0, 22, width, 24));
        caption(canvas.region(0, 51, width, 8), "MEM", Reading.percent(reading.memory()));
        canvas.bar(0, 60, width, 7, reading.memory().orElse(0));
        caption(canvas.region(0, 72, width, 8), "DISK", Reading.percent(reading.disk()));
        canvas.bar(0, 81, width, 7, reading.disk().orElse(0));
        caption(canvas.region(0, 93, width, 8), "TEMP", reading.degrees());
        Canvas foot = canvas.line(0, 104, width - 1, 104).region(0, 108, width, 18);
        TextLayout wrapped = LEFT.wrap().lineGap(1).layout(reading.network(), foot.width(), foot.height());
        foot.draw(wrapped.isCut() ? address() : wrapped);
    }

    private Marquee address() {
        return Marquee.of(reading.network(), Font.small()).at(history.seconds() * 12);
    }

    private Sparkline sparkline(int width) {
        return Sparkline.of(history.latest(width / DOTS_A_SECOND)).range(0, 1);
    }

    /** Draws the load from 0 to 100% between two dotted rules. */
    private void chart(Canvas canvas) {
        for (int x = canvas.width() - 1; x >= 0; x -= 3) {
            canvas.dot(x, 0).dot(x, canvas.height() - 1);
        }
        canvas.draw(sparkline(canvas.width()));
    }

    private static void banner(Canvas canvas, String left, String right) {
        Canvas inside = canvas.fill().with(Ink.CLEAR).region(2, 1, canvas.width() - 4, 8);
        inside.text(right, RIGHT)
                .region(0, 0, inside.width() - Font.small().width(right), 8)
                .text(left, LEFT);
    }

    private static void meter(Canvas canvas, String label, OptionalDouble share) {
        canvas.text(0, 0, label)
                .bar(26, 0, canvas.width() - 52, 7, share.orElse(0))
                .text(Reading.percent(share), RIGHT);
    }

    private static void caption(Canvas canvas, String label, String value) {
        boolean fits = Font.small().width(label + value) < canvas.width();
        canvas.text(0, 0, fits ? label : label.substring(0, 1)).text(value, RIGHT);
    }
}
