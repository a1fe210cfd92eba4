package org.lcm4j.examples.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.widget.Marquee;
import org.lcm4j.graphics.widget.Sparkline;

/** A reading in dots, laid out for a wide, a low or an upright picture; or in cells, a page at a time if rows are few. */
final class MonitorScreen {
    static final int SECONDS_A_PAGE = 4;
    private static final int VALUE_CELLS = 4;
    private static final TextStyle LEFT = TextStyle.of(Font.small()).ellipsis();
    private static final TextStyle RIGHT = LEFT.align(Align.RIGHT);
    private static final int DOTS_A_SECOND = 2;

    private final Machine.Reading reading;
    private final double[] loads;
    private final long seconds;

    /** Takes the latest loads, a second apart with the newest last, and the seconds since the start. */
    MonitorScreen(Machine.Reading reading, double[] loads, long seconds) {
        this.reading = reading;
        this.loads = loads;
        this.seconds = seconds;
    }

    void showOn(Lcd lcd) {
        if (lcd instanceof GraphicLcd graphic) {
            graphic.draw(this::drawOn);
        } else {
            lcd.print(this::writeOn);
        }
    }

    private void drawOn(Canvas canvas) {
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
        banner(canvas.region(0, 0, width, 9), reading.host(), degrees());
        canvas.text(0, 12, "CPU").text(0, 21, percent(reading.cpu()), Font.large());
        chart(canvas.region(38, 12, width - 38, 22));
        meter(canvas.region(0, 37, width, 8), "MEM", reading.memory());
        meter(canvas.region(0, 46, width, 8), "DISK", reading.disk());
        canvas.text(0, 56, "IP").draw(26, 56, width - 26, 8, address());
    }

    private void low(Canvas canvas) {
        int width = canvas.width();
        canvas.draw(0, 0, width - 30, 8, address()).text(degrees(), RIGHT);
        canvas.region(0, 8, width, 8).text(0, 0, "CPU").text(percent(reading.cpu()), RIGHT);
        canvas.draw(26, 8, width - 52, 7, sparkline(width - 52));
        meter(canvas.region(0, 16, width, 8), "MEM", reading.memory());
        meter(canvas.region(0, 24, width, 8), "DISK", reading.disk());
    }

    private void upright(Canvas canvas) {
        int width = canvas.width();
        banner(canvas.region(0, 0, width, 9), reading.host(), "");
        caption(canvas.region(0, 13, width, 8), "CPU", percent(reading.cpu()));
        chart(canvas.region(0, 22, width, 24));
        caption(canvas.region(0, 51, width, 8), "MEM", percent(reading.memory()));
        canvas.bar(0, 60, width, 7, reading.memory());
        caption(canvas.region(0, 72, width, 8), "DISK", percent(reading.disk()));
        canvas.bar(0, 81, width, 7, reading.disk());
        caption(canvas.region(0, 93, width, 8), "TEMP", degrees());
        Canvas foot = canvas.line(0, 104, width - 1, 104).region(0, 108, width, 18);
        TextLayout wrapped = LEFT.wrap().lineGap(1).layout(reading.address(), foot.width(), foot.height());
        foot.draw(wrapped.isCut() ? address() : wrapped);
    }

    private Marquee address() {
        return Marquee.of(reading.address(), Font.small()).at(seconds * 12);
    }

    private Sparkline sparkline(int width) {
        return Sparkline.of(latest(width / DOTS_A_SECOND)).range(0, 1);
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

    private static void meter(Canvas canvas, String label, double share) {
        canvas.text(0, 0, label).bar(26, 0, canvas.width() - 52, 7, share).text(percent(share), RIGHT);
    }

    private static void caption(Canvas canvas, String label, String value) {
        boolean fits = Font.small().width(label + value) < canvas.width();
        canvas.text(0, 0, fits ? label : label.substring(0, 1)).text(value, RIGHT);
    }

    private void writeOn(TextScreen screen) {
        int columns = screen.columns();
        IntConsumer cpu = row -> cpu(screen, row);
        IntConsumer memory = row -> meterRow(screen, row, "MEM", reading.memory());
        IntConsumer disk = row -> meterRow(screen, row, "DISK", reading.disk());
        int left = columns - degrees().length();
        List<IntConsumer> rows = screen.rows() >= 4
                ? List.of(
                        row -> screen.marquee(0, row, left - 1, reading.address(), seconds)
                                .text(left, row, degrees()),
                        cpu,
                        memory,
                        disk)
                : List.of(
                        cpu,
                        memory,
                        disk,
                        row -> label(screen, row, "TEMP", degrees()),
                        row -> screen.marquee(0, row, columns, reading.host(), seconds),
                        row -> screen.marquee(0, row, columns, reading.address(), seconds));
        int shown = Math.min(screen.rows(), rows.size());
        for (int row = 0; row < shown; row++) {
            rows.get((int) ((seconds / SECONDS_A_PAGE * shown + row) % rows.size()))
                    .accept(row);
        }
    }

    private void cpu(TextScreen screen, int row) {
        label(screen, row, "CPU", percent(reading.cpu()));
        int column = labelCells(screen);
        for (double load : latest(barCells(screen))) {
            // Six heights, so that two of the eight glyph slots are left for the tips of the bars.
            screen.verticalBar(column++, row, 1, (1 + Math.floor(load * 5 + 0.5)) / 8);
        }
    }

    private static void meterRow(TextScreen screen, int row, String name, double share) {
        label(screen, row, name, percent(share));
        screen.bar(labelCells(screen), row, barCells(screen), share);
    }

    private static void label(TextScreen screen, int row, String name, String value) {
        screen.text(0, row, name.substring(0, Math.min(name.length(), labelCells(screen))));
        screen.text(screen.columns() - value.length(), row, value);
    }

    private static int labelCells(TextScreen screen) {
        return screen.columns() >= 16 ? 5 : 1;
    }

    private static int barCells(TextScreen screen) {
        return Math.max(0, screen.columns() - labelCells(screen) - VALUE_CELLS);
    }

    private double[] latest(int count) {
        return Arrays.copyOfRange(loads, Math.max(0, loads.length - count), loads.length);
    }

    private String degrees() {
        return (Double.isNaN(reading.celsius()) ? "--" : Math.round(reading.celsius())) + "°C";
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "--" : Math.round(share * 100) + "%";
    }
}
