package org.lcm4j.examples.monitor;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.examples.kit.Backlights;
import org.lcm4j.examples.kit.Kiosk;
import org.lcm4j.examples.kit.Options;
import org.lcm4j.examples.kit.Ticker;

/** Shows a new reading every second. */
public final class SystemMonitor implements Kiosk {
    private static final long READ_EVERY_MILLIS = 1000;

    private final Supplier<Reading> readings;
    private final Consumer<String> warnings;

    /** Makes a monitor of whatever gives these readings. */
    public SystemMonitor(Supplier<Reading> readings, Consumer<String> warnings) {
        this.readings = readings;
        this.warnings = warnings;
    }

    /** Returns a monitor of this machine. */
    public static SystemMonitor of(Options options) {
        return new SystemMonitor(new Machine(Path.of("/"))::read, options.warnings());
    }

    @Override
    public void run(Lcd lcd, Ticker ticker) {
        Backlights.turnOn(lcd, warnings);
        History history = new History();
        long due = 0;
        do {
            if (ticker.millis() >= due) {
                due = ticker.millis() + READ_EVERY_MILLIS;
                Reading reading = readings.get();
                history.add(reading.cpu());
                if (lcd instanceof GraphicLcd graphic) {
                    graphic.draw(new GraphicScreen(reading, history));
                } else {
                    lcd.print(new CharacterScreen(reading, history)::writeOn);
                }
            }
        } while (ticker.next());
    }
}
