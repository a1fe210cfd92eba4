package org.lcm4j.examples.notices;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.examples.kit.Backlights;
import org.lcm4j.examples.kit.Kiosk;
import org.lcm4j.examples.kit.Options;
import org.lcm4j.examples.kit.Ticker;

/** The notice board's loop: scans the folder every second, and turns the page when it has had its time. */
public final class NoticeBoard implements Kiosk {
    private static final long SCAN_EVERY_MILLIS = 1000;
    private static final Duration USUAL_DWELL = Duration.ofSeconds(5);

    private final Source source;
    private final Duration dwell;
    private final Consumer<String> warnings;

    private NoticeBoard(Source source, Duration dwell, Consumer<String> warnings) {
        this.source = source;
        this.dwell = dwell;
        this.warnings = warnings;
    }

    /** Checks the options, and that the folder can be read. */
    public static NoticeBoard of(Options options) throws IOException {
        Duration dwell = options.duration("dwell").orElse(USUAL_DWELL);
        if (dwell.toMillis() < 100) {
            throw new IllegalArgumentException("--dwell must be at least 0.1 seconds");
        }
        Optional<String> folder = options.text("folder");
        Source source = folder.isPresent() ? Source.of(Path.of(folder.get())) : Source.sample();
        return new NoticeBoard(source, dwell, options.warnings());
    }

    @Override
    public void run(Lcd lcd, Ticker ticker) {
        Backlights.turnOn(lcd, warnings);
        Layout layout = lcd instanceof GraphicLcd graphic ? new GraphicLayout(graphic) : new CharacterLayout(lcd);
        Page nothing = layout.pages(new Notice("", "No notices")).get(0);
        // That a character module leaves out the sample's picture is nothing for the user to mend.
        Folder folder = new Folder(source.folder(), layout, source.isSample() ? warning -> {} : warnings);
        Carousel carousel = new Carousel(folder.notices());
        Page shown = null;
        long nextScan = 0;
        long nextTurn = 0;
        do {
            if (ticker.millis() >= nextScan) {
                folder.scan();
                nextScan = ticker.millis() + SCAN_EVERY_MILLIS;
            }
            boolean turning = shown != null && ticker.millis() >= nextTurn;
            if (turning) {
                carousel.turn();
            }
            Page page = carousel.page().orElse(nothing);
            if (turning || !page.equals(shown)) {
                page.show();
                shown = page;
                nextTurn = ticker.millis() + dwell.toMillis();
            }
        } while (ticker.next());
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
