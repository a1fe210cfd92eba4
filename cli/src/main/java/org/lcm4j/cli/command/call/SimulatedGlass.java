package org.lcm4j.cli.command.call;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** A module that lives as long as the command. Its glass is shown live on a terminal, and otherwise once, at the end. */
public final class SimulatedGlass implements Closeable {
    private final Invocation call;
    private final Settings settings;
    private final Optional<Path> snapshot;
    private boolean keepsRealTime;
    private @Nullable Simulator simulator;
    private @Nullable LiveView live;
    private boolean printsAtEnd;

    public SimulatedGlass(Invocation call, Settings settings) {
        this.call = call;
        this.settings = settings;
        snapshot = call.snapshot(settings);
        keepsRealTime = call.terminal().isScreen() || Setting.SENSOR.isSet(settings);
    }

    /** Has pauses take their time, although nobody could see them. Call it before the module is opened. */
    public void keepRealTime() {
        keepsRealTime = true;
    }

    Simulator simulator() {
        if (simulator == null) {
            SimulatorBuilder board = Simulator.builder(settings.module()).wiring(settings.wiring());
            simulator = (keepsRealTime ? board.realTime() : board).build();
            // The library takes a borrowed simulator for a test's, and would not warn of the pins.
            PinCheck.of(settings.wiring()).cautions().forEach(call::warn);
        }
        return simulator;
    }

    public LcdBuilder<?, ?> builder(Settings chosen) {
        return Lcm.of(chosen).on(simulator());
    }

    /** Brings the module to the temperature that its display goes by. */
    public void warmTo(Session session) {
        simulator().ambient(session.ask(Query.REPORT).temperature());
    }

    /** Shows the glass from now on if that can be done live, and otherwise at the end. */
    public void watch() {
        live = call.terminal().isScreen() ? LiveView.of(simulator()) : null;
        printsAtEnd = live == null;
    }

    void printUnlessLive() {
        if (printsAtEnd) {
            print(call.glassOutput());
        }
    }

    void print(PrintStream out) {
        (call.terminal().isScreen()
                        ? LiveView.of(simulator())
                        : LiveView.plain(simulator(), out, StandardCharsets.UTF_8))
                .close();
    }

    /** Reports on the module, once its display has been closed. */
    @Override
    public void close() throws IOException {
        if (simulator == null) {
            return;
        }
        if (live != null) {
            live.close();
        }
        if (call.isService()) {
            // An output that nobody reads must not keep a server from stopping.
            CompletableFuture.runAsync(this::printUnlessLive)
                    .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                    .join();
        } else {
            printUnlessLive();
        }
        if ((printsAtEnd || live != null) && !simulator.violations().isEmpty()) {
            call.warn("the simulated module was mistreated: "
                    + simulator.violations().get(0));
        }
        if (snapshot.isPresent()) {
            simulator.snapshot(snapshot.get());
        }
    }
}
