package org.lcm4j.internal.locate;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Clock;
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

    private final Use use;
    private final Simulator simulator;
    private @Nullable LiveView live;
    private boolean printsAtEnd;

    SimulatedDisplay(Displays.Output output, Settings settings, Use use) {
        super(output, settings);
        Lcm.of(settings);
        this.use = use;
        SimulatorBuilder board = Simulator.builder(settings.module()).wiring(settings.wiring());
        boolean timeMatters =
                use == Use.SERVER || (use == Use.COMMAND && (output.isScreen() || Setting.SENSOR.isSet(settings)));
        simulator = (timeMatters ? board.realTime() : board).build();
    }

    @Override
    public Clock clock() {
        return simulator.clock();
    }

    @Override
    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        LcdBuilder<?, ?> builder = Lcm.of(settings).onWarning(output.warnings());
        backlightLevel.ifPresent(builder::backlight);
        Lcd lcd = builder.on(simulator).open();
        simulator.ambient(lcd.status().temperature());
        // A live view would draw over a dialog's questions.
        if (purpose != Purpose.ASK && use != Use.DIALOG) {
            live = output.isScreen() ? LiveView.of(simulator) : null;
            printsAtEnd = live == null && purpose.replacesPicture();
        }
        return lcd;
    }

    @Override
    public boolean printGlass(PrintStream out) {
        (output.isScreen() ? LiveView.of(simulator) : LiveView.plain(simulator, out, StandardCharsets.UTF_8)).close();
        return true;
    }

    @Override
    void release(Lcd open) {
        open.close();
    }

    @Override
    void finish(Optional<Lcd> open) throws IOException {
        if (open.isEmpty()) {
            return;
        }
        try (LiveView view = live) {
            open.get().close();
        }
        if (printsAtEnd) {
            printGlass(output.out());
        }
        if (use != Use.DIALOG && !simulator.violations().isEmpty()) {
            output.warnings()
                    .accept("the simulated module was mistreated: "
                            + simulator.violations().get(0));
        }
        if (output.snapshot().isPresent()) {
            simulator.snapshot(output.snapshot().get());
        }
    }
}
