package org.lcm4j.cli.dialog;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;

/** A simulated module. Its glass is printed before a question, since a live view would draw over the questions. */
final class SimulatedBench implements Bench {
    private final Invocation call;
    private final Simulator simulator;
    private final Optional<Path> snapshot;
    private @Nullable Lcd lcd;

    SimulatedBench(Invocation call, Settings settings) {
        this.call = call;
        this.snapshot = call.snapshot(settings);

        simulator = Simulator.of(settings.module(), settings.wiring());
    }

    @Override
    public synchronized Lcd open(Settings settings, Display.Purpose purpose) {
        if (lcd != null) {
            lcd.close();
        }
        lcd = Lcm.of(settings).onWarning(call::warn).on(simulator).open();

        simulator.ambient(lcd.status().temperature());
        return lcd;
    }

    @Override
    public boolean showGlass(PrintStream out) {
        LiveView view = call.terminal().isScreen()
                ? LiveView.of(simulator)
                : LiveView.plain(simulator, out, StandardCharsets.UTF_8);
        view.close();
        return true;
    }

    @Override
    public synchronized void close() throws IOException {
        if (lcd != null) {
            lcd.close();
            lcd = null;
            if (snapshot.isPresent()) {
                simulator.snapshot(snapshot.get());
            }
        }
    }
}
