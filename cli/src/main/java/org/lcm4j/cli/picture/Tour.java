package org.lcm4j.cli.picture;

import java.util.List;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.module.LcdModule;

/** The demo: a few seconds of each thing that a module can show. */
public final class Tour {
    private static final int FRAMES_PER_SCENE = 40;
    private static final long FRAME_NANOS = 50_000_000;

    private Tour() {}

    static List<Scene> scenes(LcdModule module) {
        return List.of(new Alphabets(), new Dashboard(), new Motion(), new Timer(), new Scan(), new Welcome(module));
    }

    /** Plays it once. A bus that is too slow for every frame skips some, and takes no longer. */
    public static void play(Lcd lcd, Clock clock) {
        for (Scene scene : scenes(lcd.module())) {
            long start = clock.nanos();
            long frame = 0;
            while (frame < FRAMES_PER_SCENE) {
                frame = Math.min(FRAMES_PER_SCENE, Math.max(frame + 1, (clock.nanos() - start) / FRAME_NANOS));
                show(lcd, scene, (double) frame / FRAMES_PER_SCENE);
                clock.waitUntil(start + frame * FRAME_NANOS);
            }
        }
    }

    static void show(Lcd lcd, Scene scene, double progress) {
        if (lcd instanceof GraphicLcd dots) {
            dots.draw(canvas -> scene.draw(canvas, progress));
        } else {
            lcd.print(screen -> scene.write(screen, progress));
        }
    }
}
