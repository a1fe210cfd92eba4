package org.lcm4j.cli.display;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.Call;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.settings.Key;
import org.lcm4j.internal.socket.RemoteLcd;
import org.lcm4j.sim.SimulatorBuilder;

/** Finds the way to the display that settings name. */
public final class Displays {
    private final Call call;
    private final Settings settings;
    private final Function<Settings, LcdBuilder<?, ?>> builders;
    private final Optional<Path> snapshot;
    private final DisplayLocator locator;

    /** Takes the way from settings to a builder on real pins, which is {@link Lcm#of(Settings)} outside tests. */
    public Displays(Call call, Settings settings, Function<Settings, LcdBuilder<?, ?>> builders) {
        this.call = call;
        this.settings = settings;
        this.builders = builders;
        this.snapshot = call.snapshot(settings);

        locator = settings.isSimulated() ? DisplayLocator.simulated() : DisplayLocator.real();
        locator.onWait(notice -> call.terminal().err().println("lcmctl: " + notice));
        if (isSet(Key.SOCKET)) {
            locator.socket(call.path(settings.get(Key.SOCKET.toString()).orElseThrow()));
        }
    }

    /** Returns the display for one command: its server's if it has one. */
    public Display forCommand() {
        Optional<RemoteLcd> server = server();
        if (server.isPresent()) {
            return new ServedDisplay(call, settings, server.get(), snapshot);
        }
        if (!settings.isSimulated()) {
            return new WiredDisplay(
                    call, settings, builders, () -> locator.claim(settings.module(), settings.wiring()));
        }
        boolean timeMatters = call.terminal().isScreen() || isSet(Key.SENSOR);
        return new SimulatedDisplay(call, settings, timeMatters ? SimulatorBuilder::realTime : same -> same, snapshot);
    }

    /** Connects to the display's server, if it has one. Where no module is named, any one server will do. */
    public Optional<RemoteLcd> server() {
        if (!isSet(Key.MODULE)) {
            return locator.onlyServer();
        }
        Lcm.of(settings);
        LcdModule module = settings.module();
        Wiring wiring = settings.wiring();
        try {
            return locator.serverOf(module, wiring);
        } catch (IllegalArgumentException anotherModule) {
            // Two simulated modules can be on the same pins.
            if (settings.isSimulated() && !isSet(Key.SOCKET)) {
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
                ? new SimulatedDisplay(call, settings, SimulatorBuilder::realTime, snapshot)
                : new WiredDisplay(call, settings, builders, () -> claim);
    }

    private boolean isSet(Key key) {
        return settings.get(key.toString()).isPresent();
    }
}
