package org.lcm4j.verification.docs;

import java.util.List;
import java.util.function.BiFunction;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.module.LcdModule;

/** Plots one figure of each module over the operating range. */
record CurvePlot(String title, int bottom, int top, int step, BiFunction<LcdModule, Celsius, Double> figure) {
    private static final List<String> COLOURS = List.of("#0969da", "#1a7f37", "#bf3989", "#9a6700", "#cf222e");

    Svg of(List<LcdModule> modules) {
        Svg svg = new Svg(680, 350).text(10, 16, "start", Svg.INK, title);
        for (int value = bottom; value <= top; value += step) {
            svg.line("#d0d7de", 1, x(-20), y(value), x(70), y(value))
                    .text(x(-20) - 8, y(value), "end", Svg.FAINT, "" + value);
        }
        for (int celsius = -20; celsius <= 70; celsius += 15) {
            svg.text(x(celsius), y(bottom) + 18, "middle", Svg.FAINT, celsius + " °C");
        }
        for (int i = 0; i < modules.size(); i++) {
            double[] points = new double[2 * 91];
            for (int celsius = -20; celsius <= 70; celsius++) {
                points[2 * (celsius + 20)] = x(celsius);
                points[2 * (celsius + 20) + 1] = y(figure.apply(modules.get(i), new Celsius(celsius)));
            }
            svg.line(COLOURS.get(i), 2, points)
                    .text(
                            x(70) + 8,
                            points[points.length - 1],
                            "start",
                            COLOURS.get(i),
                            modules.get(i).id());
        }
        return svg;
    }

    private static double x(double celsius) {
        return 45 + (celsius + 20) * 5.5;
    }

    private double y(double value) {
        return 315 - (value - bottom) * 275 / (top - bottom);
    }
}
