package org.lcm4j.examples.queue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.lcm4j.Button;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Backlight;
import org.lcm4j.examples.kit.Backlights;
import org.lcm4j.examples.kit.Kiosk;
import org.lcm4j.examples.kit.Options;
import org.lcm4j.examples.kit.Ticker;

/** The queue's loop: takes the presses, saves the counter, and only then shows it. */
public final class QueueKiosk implements Kiosk {
    private static final double IDLE_LEVEL = 0.4;
    private static final Duration DIMMING = Duration.ofSeconds(2);

    private final QueueOptions options;
    private final CounterFile file;
    private final Consumer<String> warnings;
    private boolean unsaved;

    private QueueKiosk(QueueOptions options, Consumer<String> warnings) throws IOException {
        this.options = options;
        this.file = CounterFile.open(options.counter());
        this.warnings = warnings;
    }

    /** Checks the options, and takes the counter's file until it is closed. */
    public static QueueKiosk of(Options options) throws IOException {
        return new QueueKiosk(QueueOptions.of(options), options.warnings());
    }

    @Override
    public List<Key> keys() {
        return List.of(new Key('t', options.take(), "take a ticket"), new Key('n', options.next(), "call the next"));
    }

    @Override
    public void run(Lcd lcd, Ticker ticker) {
        // Buttons report on threads of their own, so they only leave word for the loop.
        Queue<Desk.Press> presses = new ConcurrentLinkedQueue<>();
        try (Button take = Button.toGround(lcd.board(), options.take());
                Button next = Button.toGround(lcd.board(), options.next())) {
            take.onPress(() -> presses.add(Desk.Press.TAKE));
            next.onPress(() -> presses.add(Desk.Press.NEXT));
            serve(lcd, ticker, presses);
        }
    }

    private void serve(Lcd lcd, Ticker ticker, Queue<Desk.Press> presses) {
        Optional<Backlight> backlight = Backlights.turnOn(lcd, warnings);
        Desk desk = new Desk(file.saved());
        View shown = null;
        boolean dimmed = false;
        do {
            long now = ticker.millis();
            for (Desk.Press press = presses.poll(); press != null; press = presses.poll()) {
                desk.press(press, now);
                save(desk.counter());
            }
            View view = desk.view(now);
            boolean idle = desk.isIdle(now);
            if (!view.equals(shown) || (dimmed && !idle)) {
                show(lcd, view);
                backlight.ifPresent(light -> light(light, view));
            }
            if (idle && !dimmed) {
                backlight.ifPresent(light -> light.fadeTo(IDLE_LEVEL, DIMMING));
            }
            shown = view;
            dimmed = idle;
        } while (ticker.next());
    }

    private void show(Lcd lcd, View view) {
        if (lcd instanceof GraphicLcd graphic) {
            graphic.draw(new GraphicScreen(view, options.url()));
        } else {
            lcd.print(new CharacterScreen(view)::writeOn);
        }
    }

    private static void light(Backlight backlight, View view) {
        if (backlight.isRgb()) {
            backlight.set(view.colour(), 1);
        } else {
            backlight.set(1);
        }
    }

    // People still have to be served when the disk is full.
    private void save(Counter counter) {
        try {
            if (!counter.equals(file.saved())) {
                file.save(counter);
            }
            unsaved = false;
        } catch (IOException e) {
            if (!unsaved) {
                warnings.accept("counting on without saving: " + e.getMessage());
            }
            unsaved = true;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
