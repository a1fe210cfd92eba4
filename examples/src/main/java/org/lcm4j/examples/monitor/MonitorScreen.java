package org.lcm4j.examples.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.graphics.widget.Marquee;

/** A reading in dots, which a {@link HomeScreen} lays out; or in cells, a page at a time if rows are few. */
final class MonitorScreen {
    static final int SECONDS_A_PAGE = 4;
    private static final int VALUE_CELLS = 4;
    private static final int ROW_HEIGHT = 8;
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

    /** The address scrolls in the last row. Where there is no room for the host, the temperature is beside it. */
    private void drawOn(Canvas canvas) {
        int foot = canvas.height() - ROW_HEIGHT;
        int addressWidth = canvas.width() - 2;
        HomeScreen home = new HomeScreen();
        if (canvas.height() >= 6 * ROW_HEIGHT) {
            home.text(reading.host(), degrees());
        } else {
            addressWidth = Math.max(0, addressWidth - Font.small().width(" " + degrees()));
            canvas.text(1 + addressWidth, foot, " " + degrees());
        }
        double[] history = latest(canvas.width() / DOTS_A_SECOND);
        if (canvas.height() > canvas.width()) {
            home.text("CPU").digits(percent(reading.cpu())).graph(history, 0, 1);
            home.text("MEM").text("", percent(reading.memory())).bar("", reading.memory());
            home.text("DISK").text("", percent(reading.disk())).bar("", reading.disk());
        } else {
            home.digits(caption("CPU", reading.cpu())).graph(history, 0, 1);
            home.bar(caption("MEM", reading.memory()), reading.memory());
            home.bar(caption("DISK", reading.disk()), reading.disk());
        }
        canvas.draw(0, 0, canvas.width(), foot, home::drawOn);
        Marquee address = Marquee.of(reading.address(), Font.small()).at(seconds * 12);
        canvas.draw(1, foot, addressWidth, ROW_HEIGHT, address);
    }

    private static String caption(String name, double share) {
        return "%-4s%4s".formatted(name, percent(share));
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
