package org.lcm4j.internal.locate;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** A module that lives as long as the command. Its glass is shown live on a terminal, and otherwise once, at the end. */
final class SimulatedDisplay extends Display {
    /** Who uses it, which decides whether it keeps real time and when its glass is shown. */
    enum Use {
        COMMAND,
        DIALOG,
        SERVER
    }

    private static final Duration TICK = Duration.ofMillis(50);

    private final Use use;
    private @Nullable Simulator simulator;
    private boolean realTime;
    private @Nullable LiveView live;
    private boolean printsAtEnd;

    SimulatedDisplay(Displays finder, Use use) {
        super(finder, null);
        this.use = use;
        realTime = use == Use.SERVER || (use == Use.COMMAND && (output.isScreen() || Setting.SENSOR.isSet(settings)));
    }

    private Simulator simulator() {
        if (simulator == null) {
            SimulatorBuilder board = Simulator.builder(settings.module()).wiring(settings.wiring());
            simulator = (realTime ? board.realTime() : board).build();
        }
        return simulator;
    }

    @Override
    public Clock clock() {
        return simulator().clock();
    }

    /** Where no live view shows the glass, prints it before the wait, or a message would never be seen. */
    @Override
    public void awaitStill() {
        AtomicBoolean printed = new AtomicBoolean(!printsAtEnd);
        Clock.Repetition ticks = Clock.system().every(TICK, () -> {
            if (!printed.getAndSet(true)) {
                printGlass(output.out());
            }
            if (!realTime) {
                simulator().advance(TICK);
            }
        });
        try {
            super.awaitStill();
        } finally {
            ticks.cancel();
        }
    }

    @Override
    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        LcdBuilder<?, ?> builder = Lcm.of(settings).onWarning(output.warnings());
        if (simulator == null) {
            // The library takes a borrowed simulator for a test's, and would not warn of the pins.
            PinCheck.of(settings.wiring()).cautions().forEach(output.warnings());
        }
        realTime |= purpose == Purpose.OVERLAY;
        backlightLevel.ifPresent(builder::backlight);
        Lcd lcd = builder.on(simulator()).open();
        simulator().ambient(lcd.status().temperature());
        // A live view would draw over a dialog's questions.
        if (purpose != Purpose.ASK && use != Use.DIALOG) {
            live = output.isScreen() ? LiveView.of(simulator()) : null;
            printsAtEnd = live == null && purpose.draws();
        }
        return lcd;
    }

    @Override
    public boolean printGlass(PrintStream out) {
        (output.isScreen() ? LiveView.of(simulator()) : LiveView.plain(simulator(), out, StandardCharsets.UTF_8))
                .close();
        return true;
    }

    @Override
    void awaitTurn() {}

    @Override
    void finish(Lcd open) throws IOException {
        try (LiveView view = live) {
            open.close();
        }
        if (printsAtEnd && use == Use.SERVER) {
            // An output that nobody reads must not keep a server from stopping.
            CompletableFuture.supplyAsync(() -> printGlass(output.out()), SimulatedDisplay::onDaemon)
                    .completeOnTimeout(false, 1, TimeUnit.SECONDS)
                    .join();
        } else if (printsAtEnd) {
            printGlass(output.out());
        }
        if (use != Use.DIALOG && !simulator().violations().isEmpty()) {
            output.warnings()
                    .accept("the simulated module was mistreated: "
                            + simulator().violations().get(0));
        }
        if (output.snapshot().isPresent()) {
            simulator().snapshot(output.snapshot().get());
        }
    }

    private static void onDaemon(Runnable task) {
        Thread thread = new Thread(task, "lcm4j-glass");
        thread.setDaemon(true);
        thread.start();
    }
}
