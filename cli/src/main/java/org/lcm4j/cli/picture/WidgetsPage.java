package org.lcm4j.cli.picture;

import java.util.Arrays;
import java.util.List;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.widget.Gauge;
import org.lcm4j.graphics.widget.Sparkline;

/** What a kiosk shows: a reading, a dial, a trend and bars. */
final class WidgetsPage implements DemoPage {
    private static final int SAMPLES = 32;

    @Override
    public void draw(Canvas canvas, double progress) {
        Canvas page = DemoPage.titled(canvas, "Widgets");
        double level = 0.72 * DemoPage.settled(progress);
        boolean wide = page.width() > page.height();
        int width = wide ? page.width() / 2 - 3 : page.width();
        int height = wide ? page.height() : page.height() / 2 - 2;
        int figure = Font.large().height();
        page.draw(0, 0, width, Math.max(0, height - figure - 2), Gauge.of(level));
        page.region(0, height - figure, width, figure)
                .text(Math.round(level * 100) + " %", DemoPage.centred(Font.large()));

        Canvas side = page.region(page.width() - width, page.height() - height, width, height);
        int trendHeight = Math.max(4, height - 22);
        double[] trend = new double[SAMPLES];
        Arrays.setAll(trend, i -> wave(i / 4.0 + progress * 10));
        side.roundedRectangle(0, 0, width, trendHeight, 2)
                .draw(2, 2, width - 4, trendHeight - 4, Sparkline.of(trend).range(0, 1));
        side.text(0, trendHeight + 3, "In").bar(20, trendHeight + 3, Math.max(0, width - 20), 7, level);
        side.text(0, trendHeight + 14, "Out").bar(20, trendHeight + 14, Math.max(0, width - 20), 7, level / 2);
    }

    @Override
    public void write(TextScreen screen, double progress) {
        List<String> names = List.of("In", "Out", "Fan", "Tank");
        double[] levels = {0.72, 0.36, 0.54, 0.93};
        int labels = screen.columns() >= 16 ? 5 : 0;
        for (int row = 0; row < Math.min(screen.rows(), levels.length); row++) {
            double level = levels[row] * DemoPage.settled(progress);
            String percent = Math.round(level * 100) + "%";
            screen.text(0, row, labels == 0 ? "" : names.get(row))
                    .bar(labels, row, screen.columns() - labels - 4, level)
                    .text(screen.columns() - percent.length(), row, percent);
        }
    }

    private static double wave(double x) {
        return 0.5 + 0.3 * Math.sin(x) + 0.18 * Math.sin(2.3 * x + 1);
    }
}
