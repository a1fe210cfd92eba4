package org.lcm4j.cli.display;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.io.Terminal;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.socket.RemoteLcd;
import org.lcm4j.sim.SimulatorBuilder;

/** Finds the way to the display that settings name. */
public final class Displays {
    private final Terminal terminal;
    private final Settings settings;
    private final Function<Settings, LcdBuilder<?, ?>> builders;
    private final Optional<Path> snapshot;
    private final DisplayLocator locator;

    /** Takes the way from settings to a builder on real pins, which is {@link Lcm#of(Settings)} outside tests. */
    public Displays(
            Terminal terminal,
            Settings settings,
            Function<Settings, LcdBuilder<?, ?>> builders,
            Optional<Path> snapshot) {
        this.terminal = terminal;
        this.settings = settings;
        this.builders = builders;
        this.snapshot = snapshot;

        locator = settings.isSimulated() ? DisplayLocator.simulated() : DisplayLocator.real();
        locator.onWait(notice -> terminal.err().println("lcmctl: " + notice));
        if (isSet(Setting.SOCKET)) {
            locator.socket(Setting.SOCKET.in(settings).orElseThrow());
        }
    }

    /** Returns the display for one command: its server's if it has one. */
    public Display forCommand() {
        Optional<RemoteLcd> server = server();
        if (server.isPresent()) {
            return new ServedDisplay(terminal, settings, server.get(), snapshot);
        }
        if (!settings.isSimulated()) {
            return new WiredDisplay(
                    terminal, settings, builders, () -> locator.claim(settings.module(), settings.wiring()));
        }
        boolean timeMatters = terminal.isScreen() || isSet(Setting.SENSOR);
        return new SimulatedDisplay(
                terminal, settings, timeMatters ? SimulatorBuilder::realTime : same -> same, snapshot);
    }

    /** Connects to the display's server, if it has one. Where no module is named, any one server will do. */
    public Optional<RemoteLcd> server() {
        if (!isSet(Setting.MODULE)) {
            return locator.onlyServer();
        }
        Lcm.of(settings);
        LcdModule module = settings.module();
        Wiring wiring = settings.wiring();
        try {
            return locator.serverOf(module, wiring);
        } catch (IllegalArgumentException anotherModule) {
            // Two simulated modules can be on the same pins.
            if (settings.isSimulated() && !isSet(Setting.SOCKET)) {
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
    public Display forServer(DisplayClaim claim) {
        return settings.isSimulated()
                ? new SimulatedDisplay(terminal, settings, SimulatorBuilder::realTime, snapshot)
                : new WiredDisplay(terminal, settings, builders, () -> claim);
    }

    private boolean isSet(Setting<?> key) {
        return settings.get(key.toString()).isPresent();
    }
}
