package org.lcm4j.cli.dialog;

import java.io.IOException;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.internal.locate.Display;

/** A module on a board's pins, or behind its server. */
final class WiredBench implements Bench {
    private final Invocation call;
    private @Nullable Display display;

    WiredBench(Invocation call) {
        this.call = call;
    }

    @Override
    public Lcd open(Settings settings, Display.Purpose purpose) throws IOException {
        close();
        display = call.display(settings);
        Lcd lcd = display.open(purpose);
        if (purpose != Display.Purpose.ASK && display.isAsleep(lcd)) {
            display.wake(lcd);
        }
        return lcd;
    }

    @Override
    public boolean showGlass(PrintStream out) {
        return false;
    }

    @Override
    public void close() throws IOException {
        if (display != null) {
            display.close();
        }
    }
}
