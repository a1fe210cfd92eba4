package org.lcm4j.cli.command.picture;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.widget.Gauge;
import org.lcm4j.graphics.widget.Marquee;
import org.lcm4j.graphics.widget.Menu;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.graphics.widget.Sparkline;
import org.lcm4j.internal.layers.Drawing;

/** The demo: a few seconds of each thing that a module can show. One of these draws one frame. */
public final class DemoTour {
    private static final int PAGES = 6;
    private static final int FRAMES_PER_PAGE = 40;
    private static final long FRAME_NANOS = 50_000_000;
    private static final List<String> LINES = List.of(
            "Grüße, ¡hola! 21.5 °C", "Zażółć gęślą jaźń", "Привет, мир!", "Καλημέρα κόσμε", "← ↑ → ↓  ½ ± µ Ω €");

    // Together these need no more than the eight glyph slots.
    private static final List<String> CELLS =
            List.of("Grüße, 21.5 °C", "Dzień dobry Łódź", "Привет!", "ｺﾝﾆﾁﾊ  ← µ Ω π →");
    private static final int SAMPLES = 32;
    private static final int CORNERS = 8;
    private static final double TILT = 0.5;
    private static final String NEWS = "Large digits, and a line that scrolls when it is too long to fit.";
    private static final List<String> ITEMS = List.of("Heating", "Lights", "Timer", "Network", "About");
    private static final List<String> VALUES = List.of("21 °C", "on", "07:30", "up", "");

    private static final QrCode CODE = QrCode.of("lcmctl --sim demo");

    private final ChosenDisplay display;
    // From 0 to 1 while a page is on show.
    private final double progress;

    private DemoTour(ChosenDisplay display, double progress) {
        this.display = display;
        this.progress = progress;
    }

    /** Plays it once, or until a frame is refused. A bus that is too slow for every frame skips some. */
    public static void play(ChosenDisplay display, Predicate<Drawing> show) {
        Clock clock = display.clock();
        for (int page = 0; page < PAGES; page++) {
            long start = clock.nanos();
            long frame = 0;
            while (frame < FRAMES_PER_PAGE) {
                frame = Math.min(FRAMES_PER_PAGE, Math.max(frame + 1, (clock.nanos() - start) / FRAME_NANOS));
                if (!show.test(new DemoTour(display, (double) frame / FRAMES_PER_PAGE).drawing(page))) {
                    return;
                }
                clock.waitUntil(start + frame * FRAME_NANOS);
            }
        }
    }

    private Drawing drawing(int page) {
        return switch (page) {
            case 0 -> either(this::drawAlphabets, this::writeAlphabets);
            case 1 -> either(this::drawWidgets, this::writeWidgets);
            case 2 -> either(this::drawShapes, this::writeShapes);
            case 3 -> either(this::drawCountdown, this::writeCountdown);
            case 4 -> either(this::drawMenu, this::writeMenu);
            default -> either(this::drawTitle, this::writeTitle);
        };
    }

    private Drawing either(Widget inDots, Consumer<TextScreen> inCells) {
        if (display.shape().isGraphic()) {
            return display.shape().drawn(inDots);
        }
        TextScreen screen = display.shape().newScreen();
        inCells.accept(screen);
        return Drawing.of(screen);
    }

    /** Greetings that no one character ROM can spell, typed out. */
    private void drawAlphabets(Canvas canvas) {
        Canvas page = titled(canvas, "Unicode");
        page.region(1, 1, page.width() - 1, page.height() - 1)
                .text(typed(LINES), TextStyle.of(Font.small()).lineGap(2).wrap());
    }

    private void writeAlphabets(TextScreen screen) {
        screen.text(0, 0, typed(CELLS.subList(0, Math.min(screen.rows(), CELLS.size()))));
    }

    private String typed(List<String> lines) {
        String text = String.join("\n", lines);
        return text.substring(0, (int) (Math.min(1, progress * 2) * text.length()));
    }

    /** What a kiosk shows: a reading, a dial, a trend and bars. */
    private void drawWidgets(Canvas canvas) {
        Canvas page = titled(canvas, "Widgets");
        double level = 0.72 * settled();
        boolean wide = page.width() > page.height();
        int width = wide ? page.width() / 2 - 3 : page.width();
        int height = wide ? page.height() : page.height() / 2 - 2;
        int figure = Font.large().height();
        page.draw(0, 0, width, Math.max(0, height - figure - 2), Gauge.of(level));
        page.region(0, height - figure, width, figure).text(Math.round(level * 100) + " %", centred(Font.large()));

        Canvas side = page.region(page.width() - width, page.height() - height, width, height);
        int trendHeight = Math.max(4, height - 22);
        double[] trend = new double[SAMPLES];
        Arrays.setAll(trend, i -> wave(i / 4.0 + progress * 10));
        side.roundedRectangle(0, 0, width, trendHeight, 2)
                .draw(2, 2, width - 4, trendHeight - 4, Sparkline.of(trend).range(0, 1));
        side.text(0, trendHeight + 3, "In").bar(20, trendHeight + 3, Math.max(0, width - 20), 7, level);
        side.text(0, trendHeight + 14, "Out").bar(20, trendHeight + 14, Math.max(0, width - 20), 7, level / 2);
    }

    private void writeWidgets(TextScreen screen) {
        List<String> names = List.of("In", "Out", "Fan", "Tank");
        double[] levels = {0.72, 0.36, 0.54, 0.93};
        int labels = screen.columns() >= 16 ? 5 : 0;
        for (int row = 0; row < Math.min(screen.rows(), levels.length); row++) {
            double level = levels[row] * settled();
            String percent = Math.round(level * 100) + "%";
            screen.text(0, row, labels == 0 ? "" : names.get(row))
                    .bar(labels, row, screen.columns() - labels - 4, level)
                    .text(screen.columns() - percent.length(), row, percent);
        }
    }

    private static double wave(double x) {
        return 0.5 + 0.3 * Math.sin(x) + 0.18 * Math.sin(2.3 * x + 1);
    }

    /** Something that moves: a turning solid on dots, and a spectrum's bars in cells. */
    private void drawShapes(Canvas canvas) {
        Canvas page = titled(canvas, "Shapes");
        int middle = page.height() / 2;
        int size = Math.min(page.height(), page.width()) / 2;
        cube(page.shift(page.width() / 2, middle), size * 0.55, 0.5 + progress * Math.PI);
        int beside = page.width() / 2 - size;
        int radius = Math.min(size, beside / 2) * 3 / 4;
        if (radius > 3) {
            int left = beside / 2;
            int right = page.width() - 1 - left;
            page.circle(left, middle, radius).fillArc(left, middle, radius - 2, 0, 270 * settled());
            page.fillPolygon(star(right, middle, radius + 2, progress * Math.PI * 4 / 5));
        }
    }

    private static void cube(Canvas centre, double scale, double angle) {
        int[] x = new int[CORNERS];
        int[] y = new int[CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            double across = sign(corner, 1) * Math.cos(angle) + sign(corner, 2) * Math.sin(angle);
            double away = sign(corner, 2) * Math.cos(angle) - sign(corner, 1) * Math.sin(angle);
            x[corner] = (int) Math.round(scale * across);
            y[corner] = (int) Math.round(scale * (sign(corner, 4) * Math.cos(TILT) - away * Math.sin(TILT)));
        }
        for (int corner = 0; corner < CORNERS; corner++) {
            for (int axis = 1; axis < CORNERS; axis *= 2) {
                centre.line(x[corner], y[corner], x[corner | axis], y[corner | axis]);
            }
        }
    }

    private static int sign(int corner, int axis) {
        return (corner & axis) == 0 ? -1 : 1;
    }

    private static int[] star(int x, int y, int radius, double angle) {
        int[] points = new int[20];
        for (int i = 0; i < points.length / 2; i++) {
            double reach = i % 2 == 0 ? radius : radius * 0.42;
            points[2 * i] = x + (int) Math.round(reach * Math.sin(angle + i * Math.PI / 5));
            points[2 * i + 1] = y - (int) Math.round(reach * Math.cos(angle + i * Math.PI / 5));
        }
        return points;
    }

    private void writeShapes(TextScreen screen) {
        for (int column = 0; column < screen.columns(); column++) {
            double height = 0.52 + 0.45 * Math.sin(column * 0.45 - progress * 4 * Math.PI);
            screen.verticalBar(column, screen.rows() - 1, screen.rows(), height);
        }
    }

    /** Large digits that count down, over a marquee. */
    private void drawCountdown(Canvas canvas) {
        String time = time();
        Font font = Font.digits().width(time) <= canvas.width() && canvas.height() >= 48 ? Font.digits() : Font.large();
        int above = Math.max(0, canvas.height() - 12);
        canvas.region(0, 0, canvas.width(), above).text(time, centred(font));
        canvas.line(0, above, canvas.width(), above)
                .draw(
                        0,
                        above + 3,
                        canvas.width(),
                        8,
                        Marquee.of(NEWS, Font.small()).at((long) (progress * 84)));
    }

    private void writeCountdown(TextScreen screen) {
        String time = time();
        int spare = screen.columns() - TextScreen.largeDigitsWidth(time);
        if (spare >= 0 && screen.rows() >= 2) {
            screen.largeDigits(spare / 2, 0, screen.rows() >= 4 ? 4 : 2, time);
        } else {
            screen.marquee(0, 0, screen.columns(), NEWS, (long) (progress * 14));
        }
    }

    private String time() {
        return "12:3" + (7 - (int) (progress * 3));
    }

    /** A QR code beside its caption; a character module shows a menu in its place. */
    private void drawMenu(Canvas canvas) {
        int side = Math.min(canvas.width(), canvas.height());
        Menu menu = new Menu(ITEMS, Font.small());
        menu.select(selected());
        if (side < CODE.minimumSize()) {
            canvas.draw(menu);
            return;
        }
        canvas.draw(canvas.width() - side, canvas.height() - side, side, side, CODE);
        boolean wide = canvas.width() > side;
        Canvas rest = canvas.region(
                0, 0, wide ? Math.max(0, canvas.width() - side - 2) : side, wide ? side : canvas.height() - side);
        titled(rest, "Menu").draw(menu);
    }

    private void writeMenu(TextScreen screen) {
        int first = Math.max(0, selected() - screen.rows() + 1);
        for (int item = first; item < ITEMS.size(); item++) {
            screen.text(0, item - first, (item == selected() ? "→ " : "  ") + ITEMS.get(item));
            if (screen.columns() >= 16) {
                screen.text(screen.columns() - VALUES.get(item).length(), item - first, VALUES.get(item));
            }
        }
    }

    private int selected() {
        return (int) (progress * 2.9);
    }

    /** The project's name and the module's. The tour ends on it, since that picture stays. */
    private void drawTitle(Canvas canvas) {
        int width = canvas.width();
        int height = canvas.height();
        boolean roomy = height >= 48;
        canvas.roundedRectangle(0, 0, width, height, 5);
        Font font = Font.large().scaled(roomy && width >= 100 ? 2 : 1);
        TextLayout caption = TextStyle.of(Font.small())
                .align(Align.CENTER)
                .lineGap(1)
                .wrap()
                .layout(
                        display.module().id() + "\n" + width + "×" + height,
                        Math.max(0, width - 4),
                        roomy ? height / 3 : 8);
        int gap = roomy ? 7 : 3;
        int top = (height - font.height() - gap - caption.height()) / 2 - (roomy ? 1 : 0);
        canvas.region(0, top, width, font.height()).text("lcm4j", centred(font));
        int rule = (int) (settled() * width * 0.38);
        canvas.fillRectangle(width / 2 - rule, top + font.height() + gap / 2, 2 * rule, 1);
        canvas.shift(2, top + font.height() + gap).draw(caption);
    }

    private void writeTitle(TextScreen screen) {
        int top = (screen.rows() - 1) / 2;
        if (screen.rows() >= 4) {
            int inner = 2 * (int) Math.round(settled() * (screen.columns() - 2) / 2);
            String side = "│" + " ".repeat(inner) + "│\n";
            String frame = "┌" + "─".repeat(inner) + "┐\n" + side + side + "└" + "─".repeat(inner) + "┘";
            screen.text((screen.columns() - inner) / 2 - 1, 0, frame);
        }
        centre(screen, top, "lcm4j");
        centre(screen, top + 1, display.module().id());
    }

    /** Draws a title bar where there is room for one, and returns the rest of the canvas. */
    private static Canvas titled(Canvas canvas, String title) {
        final int barHeight = 11;
        if (canvas.height() < 4 * barHeight) {
            return canvas;
        }
        canvas.fillRoundedRectangle(0, 0, canvas.width(), barHeight, 2);
        canvas.region(2, 2, canvas.width() - 4, 8).with(Ink.CLEAR).text(title, centred(Font.small()));
        return canvas.region(0, barHeight + 2, canvas.width(), canvas.height() - barHeight - 2);
    }

    private static TextStyle centred(Font font) {
        return TextStyle.of(font).align(Align.CENTER).align(VerticalAlign.MIDDLE);
    }

    private static void centre(TextScreen screen, int row, String text) {
        screen.text(Math.max(0, (screen.columns() - text.length()) / 2), row, text);
    }

    /** Returns progress that starts fast and comes to rest well before the end. */
    private double settled() {
        return 1 - Math.pow(1 - Math.min(1, progress * 1.5), 3);
    }
}
