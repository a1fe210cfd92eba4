package org.lcm4j.cli.display;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Clock;
import org.lcm4j.cli.io.Terminal;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

/** A module that lives as long as the command. Its glass is shown live on a terminal, and otherwise once, at the end. */
final class SimulatedDisplay extends Display {
    private final LcdBuilder<?, ?> builder;
    private final SimulatorBuilder board;
    private final Optional<Path> snapshot;
    private Clock clock = Clock.system();
    private @Nullable LiveView live;
    private boolean printsAtEnd;

    SimulatedDisplay(
            Terminal terminal, Settings settings, UnaryOperator<SimulatorBuilder> timing, Optional<Path> snapshot) {
        super(terminal, settings);
        this.builder = Lcm.of(settings).onWarning(terminal::warn);
        this.board = timing.apply(Simulator.builder(settings.module()));
        this.snapshot = snapshot;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        backlightLevel.ifPresent(builder::backlight);
        Simulator simulator = board.wiring(settings.wiring()).build();
        clock = simulator.clock();
        Lcd lcd = builder.on(simulator).open();
        simulator.ambient(lcd.status().temperature());
        if (purpose != Purpose.ASK) {
            live = terminal.isScreen() ? LiveView.of(simulator) : null;
            printsAtEnd = live == null && purpose.replacesPicture();
        }
        return lcd;
    }

    @Override
    void finish(Optional<Lcd> open) throws IOException {
        if (open.isEmpty()) {
            return;
        }
        Simulator simulator = (Simulator) open.get().board();
        try (LiveView view = live) {
            open.get().close();
        }
        if (printsAtEnd) {
            LiveView.plain(simulator, terminal.out(), StandardCharsets.UTF_8).close();
        }
        if (!simulator.violations().isEmpty()) {
            terminal.warn("the simulated module was mistreated: "
                    + simulator.violations().get(0));
        }
        if (snapshot.isPresent()) {
            simulator.snapshot(snapshot.get());
        }
    }
}
