package org.lcm4j.cli.picture;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.locate.FrameSpec;

/** The demo: a few seconds of each thing that a module can show. */
public final class DemoTour {
    private static final int FRAMES_PER_PAGE = 40;
    private static final long FRAME_NANOS = 50_000_000;

    private DemoTour() {}

    /** Plays it once, or until a frame is refused. A bus that is too slow for every frame skips some, and takes no longer. */
    public static void play(Display display, Predicate<Drawing> show) {
        Clock clock = display.clock();
        for (DemoPage page : List.of(
                new AlphabetsPage(),
                new WidgetsPage(),
                new ShapesPage(),
                new CountdownPage(),
                new MenuPage(),
                new TitlePage(display.module()))) {
            long start = clock.nanos();
            long frame = 0;
            while (frame < FRAMES_PER_PAGE) {
                frame = Math.min(FRAMES_PER_PAGE, Math.max(frame + 1, (clock.nanos() - start) / FRAME_NANOS));
                if (!show.test(drawing(display, page, (double) frame / FRAMES_PER_PAGE))) {
                    return;
                }
                clock.waitUntil(start + frame * FRAME_NANOS);
            }
        }
    }

    private static Drawing drawing(Display display, DemoPage page, double progress) {
        Optional<FrameSpec> dots = display.dots();
        if (dots.isPresent()) {
            return Drawing.of(dots.get().drawn(canvas -> page.draw(canvas, progress)));
        }
        TextScreen screen = display.newScreen();
        page.write(screen, progress);
        return Drawing.of(screen);
    }
}
