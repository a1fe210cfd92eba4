package org.lcm4j.internal.locate;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.socket.RemoteLcd;

/** Finds the way to the display that settings name. */
public final class Displays {
    final Settings settings;
    private final Function<Settings, LcdBuilder<?, ?>> builders;
    final Output output;
    final DisplayLocator locator;

    /**
     * Where a display reports.
     *
     * @param out takes a simulator's glass
     * @param isScreen whether {@code out} is a terminal that can redraw
     * @param notices takes a line when another command keeps this one waiting
     * @param snapshot where a simulator's glass is saved at the end
     */
    public record Output(
            PrintStream out,
            boolean isScreen,
            Consumer<String> warnings,
            Consumer<String> notices,
            Optional<Path> snapshot) {}

    /** Takes the way from settings to a builder on real pins, which is {@link Lcm#of(Settings)} outside tests. */
    public Displays(Settings settings, Function<Settings, LcdBuilder<?, ?>> builders, Output output) {
        this.settings = settings;
        this.builders = builders;
        this.output = output;
        locator = settings.isSimulated() ? DisplayLocator.simulated() : DisplayLocator.real();
        locator.onWait(output.notices());
        Setting.SOCKET.in(settings).ifPresent(locator::socket);
    }

    /** Leaves /RES out, so that the driver resets by command, where a pulse would wipe another display of the file. */
    LcdBuilder<?, ?> builder(Settings own) {
        Optional<Pin> reset = own.wiring().pin(Signal.RESET);
        boolean isShared = reset.isPresent()
                && wiringsInFile(own).stream()
                        .anyMatch(other ->
                                other.pin(Signal.RESET).equals(reset) && locator.isAnotherStarted(own.wiring(), other));
        LcdBuilder<?, ?> builder = builders.apply(isShared ? Setting.PINS.parse(own, "reset=none") : own);
        OpenOptions.of(builder).isClaimed = true;
        return builder;
    }

    private static List<Wiring> wiringsInFile(Settings own) {
        List<Wiring> wirings = new ArrayList<>();
        if (own.displays().isEmpty() || own.file().isEmpty()) {
            return wirings;
        }
        try {
            Settings file = Settings.read(own.file().get());
            for (Settings display : Stream.concat(
                            Stream.of(file), file.displays().stream().map(file::display))
                    .toList()) {
                if (Setting.MODULE.isSet(display)) {
                    wirings.add(display.wiring());
                }
            }
            return wirings;
        } catch (IOException | IllegalArgumentException reportedWhenThatDisplayIsUsed) {
            return wirings;
        }
    }

    /** Returns the display for one command: its server's if it has one. */
    public Display forCommand() {
        Optional<RemoteLcd> server = server();
        if (server.isEmpty()) {
            // Refuses settings that do not fit together before anything is waited for.
            Lcm.of(settings);
        }
        return server.isEmpty() && settings.isSimulated()
                ? new SimulatedDisplay(this, SimulatedDisplay.Use.COMMAND)
                : new Display(this, server.map(DisplayClaim::new).orElse(null));
    }

    /** Opens the display for an application: its server's, or else the pins, which are claimed until it is closed. */
    public static Lcd connect(Settings settings) {
        Output log = new Output(System.out, false, Warnings::log, Warnings::log, Optional.empty());
        Display display = new Displays(settings, Lcm::of, log).forCommand();
        if (display instanceof SimulatedDisplay) {
            return Lcm.of(settings).open();
        }
        try {
            Lcd lcd = display.open(Display.Purpose.OVERLAY);
            if (lcd instanceof RemoteLcd served) {
                served.takeNoTurns();
                served.stayConnected();
            }
            return lcd;
        } catch (RuntimeException | Error e) {
            try (display) {
                throw e;
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
    }

    /** Returns a client of the server at this socket, with none of these settings but their kind of display. */
    public Display forSocket(Path socket, Consumer<String> warnings) {
        Settings bare = settings.isSimulated()
                ? Setting.BACKEND.set(Settings.defaults(), Setting.Backend.SIM)
                : Settings.defaults();
        Displays client =
                new Displays(bare, builders, new Output(output.out(), false, warnings, notice -> {}, Optional.empty()));
        client.locator.socket(socket);
        RemoteLcd server = client.server().orElseThrow(() -> new HardwareException("the server has stopped"));
        // A request that waited for the end of an animation would outlive whoever sent it.
        server.takeNoTurns();
        return new Display(client, new DisplayClaim(server));
    }

    /** Returns the display for a dialog, which {@linkplain Display#reopen opens it} under one set of settings after another. */
    public Display forDialog() {
        return settings.isSimulated() ? new SimulatedDisplay(this, SimulatedDisplay.Use.DIALOG) : forCommand();
    }

    /** Connects to the display's server, if it has one. Where no module is named, any one server will do. */
    public Optional<RemoteLcd> server() {
        if (!Setting.MODULE.isSet(settings)) {
            return locator.onlyServer();
        }
        LcdModule module = settings.module();
        Wiring wiring = settings.wiring();
        try {
            return locator.serverOf(module, wiring);
        } catch (IllegalArgumentException anotherModule) {
            // Two simulated modules can be on the same pins.
            if (settings.isSimulated() && !Setting.SOCKET.isSet(settings)) {
                return Optional.empty();
            }
            throw anotherModule;
        }
    }

    /** Claims the display for a server, once any command that has it is done. */
    public DisplayClaim claimToServe() {
        Lcm.of(settings);
        return locator.claimToServe(settings.wiring());
    }

    /** Returns the display that a server is to own under this claim. */
    public Display forServer(DisplayClaim claim, Consumer<String> warnings) {
        Displays own = new Displays(
                settings, builders, new Output(output.out(), output.isScreen(), warnings, warnings, output.snapshot()));
        return settings.isSimulated()
                ? new SimulatedDisplay(own, SimulatedDisplay.Use.SERVER)
                : new Display(own, claim);
    }
}
