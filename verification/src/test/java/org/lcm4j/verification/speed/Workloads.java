package org.lcm4j.verification.speed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;

/** Generated sequences of what displays really show: 128x64 frames, and screens of 20x4 characters. */
final class Workloads {
    static final int WIDTH = 128;
    static final int HEIGHT = 64;
    private static final int UPDATES = 60;
    private static final List<String> WORDS = List.of(
            "boiler", "fan", "idle", "heating", "zone", "flow", "return", "ok", "alarm", "start", "stop", "low", "high",
            "filter", "mixer", "on", "off");

    private final long seed;

    Workloads(long seed) {
        this.seed = seed;
    }

    Map<String, List<Framebuffer>> graphic() {
        Map<String, List<Framebuffer>> all = new LinkedHashMap<>();
        all.put("clock", frames(this::clock));
        all.put("dashboard", frames(this::dashboard));
        all.put("menu", frames(this::menu));
        all.put("ticker", frames(this::ticker));
        all.put("log", scroll(8, 8));
        all.put("noise", frames(this::noise));
        all.put("scroll-up-3", scroll(3, 10));
        all.put("scroll-down-1", scroll(-1, 9));
        all.put("log-with-header", underHeader(scroll(8, 8)));
        all.put("page-turns", scroll(80, 10));
        return all;
    }

    Map<String, List<List<String>>> character() {
        Map<String, List<List<String>>> all = new LinkedHashMap<>();
        all.put("clock", screens(step -> List.of("", "      " + time(step), "  Tuesday 3 March", "")));
        all.put("status", screens(this::status));
        all.put(
                "pages",
                screens(step -> IntStream.range(0, 4)
                        .mapToObj(row -> words(4 * step + row, 9))
                        .toList()));
        return all;
    }

    /** Lines of text so many dots apart, which move up by {@code dots} with each frame, or down if that is negative. */
    List<Framebuffer> scroll(int dots, int linePitch) {
        return frames((canvas, step) -> {
            int top = step * dots;
            for (int line = Math.floorDiv(top, linePitch); line * linePitch < top + HEIGHT; line++) {
                canvas.text(
                        0,
                        line * linePitch - top,
                        time(7 * line) + " " + words(line, 1 + random(line).nextInt(3)));
            }
        });
    }

    /** Noise for a display that stands on its side. */
    List<Framebuffer> portraitNoise() {
        return frames(HEIGHT, WIDTH, this::noise);
    }

    static List<Framebuffer> underHeader(List<Framebuffer> frames) {
        for (Framebuffer frame : frames) {
            Canvas.on(frame).region(0, 0, WIDTH, 8).clear().text(1, 0, "Events").invert();
        }
        return frames;
    }

    private void clock(Canvas canvas, int step) {
        canvas.rectangle(0, 0, WIDTH, HEIGHT)
                .text(16, 13, time(step), Font.small().scaled(2))
                .text(19, 44, "Tuesday 3 March");
    }

    private void dashboard(Canvas canvas, int step) {
        canvas.text(0, 0, "boiler room").text(80, 0, time(step));
        double[] readings = {100 * random(step).nextDouble(), 55 + step / 9.0, 31 + step / 23.0};
        for (int i = 0; i < readings.length; i++) {
            canvas.text(0, 11 + 10 * i, String.format(Locale.ROOT, "T%d %4.1f", i, readings[i]));
            canvas.bar(48, 11 + 10 * i, 80, 8, readings[i] / 100);
        }
        for (int x = 0; x < WIDTH; x += 2) {
            canvas.line(x, trend(step + x / 2), x + 2, trend(step + x / 2 + 1));
        }
    }

    private int trend(int sample) {
        return 51 + (int) (7 * Math.sin(sample / 9.0)) + random(sample).nextInt(4);
    }

    private void menu(Canvas canvas, int step) {
        for (int item = 0; item < 6; item++) {
            canvas.text(4, 3 + 10 * item, words(item, 2));
        }
        canvas.region(0, 2 + 10 * (step % 6), WIDTH, 10).invert();
    }

    private void ticker(Canvas canvas, int step) {
        canvas.text(16, 13, time(0), Font.small().scaled(2)).text(-2 * step, 56, words(0, 20));
    }

    private void noise(Canvas canvas, int step) {
        SplittableRandom random = random(step);
        for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
            if (random.nextBoolean()) {
                canvas.dot(dot % canvas.width(), dot / canvas.width());
            }
        }
    }

    private List<String> status(int step) {
        SplittableRandom random = random(step);
        return List.of(
                "boiler room " + time(step),
                "Fan %3d%%   Gas %3d%%".formatted(random.nextInt(100), 40 + step / 20),
                "Flow %3d   Ret %3d".formatted(random.nextInt(1000), random.nextInt(1000)),
                step / 25 % 2 == 0 ? "Burner on" : "Burner off");
    }

    private String time(int step) {
        int second = Math.floorMod(40_000 + 977 * seed + step, 86_400);
        return String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60);
    }

    private String words(int line, int count) {
        return random(line).ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    }

    private SplittableRandom random(int step) {
        return new SplittableRandom(seed << 32 ^ step);
    }

    private static List<Framebuffer> frames(ObjIntConsumer<Canvas> drawing) {
        return frames(WIDTH, HEIGHT, drawing);
    }

    private static List<Framebuffer> frames(int width, int height, ObjIntConsumer<Canvas> drawing) {
        List<Framebuffer> frames = new ArrayList<>();
        for (int step = 0; step <= UPDATES; step++) {
            frames.add(new Framebuffer(width, height));
            drawing.accept(Canvas.on(frames.get(step)), step);
        }
        return frames;
    }

    private static List<List<String>> screens(IntFunction<List<String>> rows) {
        return IntStream.rangeClosed(0, UPDATES)
                .mapToObj(step ->
                        rows.apply(step).stream().map("%-20.20s"::formatted).toList())
                .toList();
    }
}
