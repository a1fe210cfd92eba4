package org.lcm4j.verification.contract;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.Lcd;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.Canvas;

/** Things to show. */
final class Pictures {
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";

    private Pictures() {}

    /** Returns rows that fill every cell of a display. */
    static List<String> rows(Lcd lcd, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> random.ints(lcd.columns(), 0, LETTERS.length())
                        .mapToObj(i -> LETTERS.substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(lcd.rows())
                .toList();
    }

    /** Fills every cell of a display, and returns the rows. */
    static List<String> fill(Lcd lcd, long seed) {
        List<String> rows = rows(lcd, seed);
        lcd.text(String.join("\n", rows));
        return rows;
    }

    static Framebuffer noise(int width, int height, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Framebuffer frame = new Framebuffer(width, height);
        for (int top = 0; top < height; top += 64) {
            for (int x = 0; x < width; x++) {
                frame.setStrip(x, top, -1L, random.nextLong());
            }
        }
        return frame;
    }

    /** Returns a picture moved up by so many dots, with blank rows where it was. */
    static Framebuffer scrolled(Framebuffer frame, int dots) {
        Framebuffer moved = new Framebuffer(frame.width(), frame.height());
        Canvas.on(moved).bitmap(0, -dots, frame);
        return moved;
    }

    static boolean isBlank(Framebuffer frame) {
        return frame.equals(new Framebuffer(frame.width(), frame.height()));
    }
}
