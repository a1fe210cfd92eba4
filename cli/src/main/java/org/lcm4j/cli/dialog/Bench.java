package org.lcm4j.cli.dialog;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.internal.locate.Display;

/** One module that stays on its wires while it is opened under one set of settings after another. */
public interface Bench extends Closeable {
    /** Returns the module that the settings name. A simulated one is built as they describe it now. */
    static Bench of(Invocation call, Settings settings) throws IOException {
        return settings.isSimulated() ? call.closeAtEnd(new SimulatedBench(call, settings)) : new WiredBench(call);
    }

    /** Closes what was opened before, and opens the module. It is woken, if its picture is to be replaced. */
    Lcd open(Settings settings, Display.Purpose purpose) throws IOException;

    /** Prints the glass if nobody could see it otherwise, and returns whether it did. */
    boolean showGlass(PrintStream out);
}
