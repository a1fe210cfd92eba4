package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.ServedCommands;
import org.lcm4j.cli.serve.lcdproc.LcdprocService;
import org.lcm4j.cli.serve.net.Closing;
import org.lcm4j.cli.serve.net.LocalUsers;
import org.lcm4j.cli.serve.screens.ScreenLoop;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.locate.ServerClaim;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.sim.Simulator;

/** A server on a simulator, apart from every other in a directory of its own. */
public final class Served implements AutoCloseable {
    public final Simulator sim;
    public final LocalSession session;
    public final Lcd lcd;
    public final Path socket;
    public final int port;
    public final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Path directory;
    private final Settings settings;
    private final ServerClaim claim;
    private final SocketService service;
    private final LcdprocService lcdproc;
    private final ScreenLoop screens;
    private final SettingsWatch watch;

    public Served(Path directory, LcdModule module) {
        this(directory, module, module.wiring(module.buses().get(0)));
    }

    public Served(Path directory, LcdModule module, Wiring wiring) {
        this(directory, Simulator.of(module, wiring), settings(module, wiring).with("backend", "sim"));
    }

    /** Serves a simulator as the display that these settings name. */
    public Served(Path directory, Simulator sim, Settings settings) {
        this.directory = directory;
        this.sim = sim;
        this.settings = settings;
        DisplayLocator locator = locator(settings);
        claim = locator.claimToServe();
        session = claim.open(
                settings,
                same -> Lcm.of(sim.module()).on(sim).wiring(sim.wiring()).thermometer(sim::ambient));
        session.serve(Duration.ZERO);
        lcd = SessionLcd.on(session);
        try {
            service = new SocketService(claim.listen());
            screens = new ScreenLoop(session, warnings::add);
            lcdproc = new LcdprocService("0", Optional.empty(), new LocalUsers(service.socket()));
            lcdproc.serveOn(screens, lcd);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        socket = service.socket();
        screens.start();
        port = Integer.parseInt(lcdproc.address().substring("127.0.0.1:".length()));
        watch = new SettingsWatch(settings, locator.name(), session, edited -> {}, pages -> {}, warnings::add);
        ServedCommands commands = new ServedCommands(session, settings);
        DrawingQueue turns = new DrawingQueue(System::nanoTime);
        service.start(link -> new SocketClient(link, session, commands, watch, turns));
        claim.announce();
    }

    /** Returns settings that name a real display. */
    public static Settings settings(LcdModule module, Wiring wiring) {
        return Settings.defaults()
                .with("module", module.id())
                .with("bus", wiring.bus().toString());
    }

    private DisplayLocator locator(Settings of) {
        return new DisplayLocator(of, RuntimePaths.in(directory), warnings::add);
    }

    /** Connects as an application does. */
    public Lcd connect() {
        return SessionLcd.on(locator(settings).server().orElseThrow());
    }

    /** Connects as a command does, whose whole pictures take turns with those of others. */
    public Lcd connectCommand() {
        return SessionLcd.on(locator(settings).forCommand().server().orElseThrow());
    }

    /** Waits for what another thread or process brings about. The limit only ends a test that has failed. */
    public static void eventually(BooleanSupplier condition) {
        eventually(condition, () -> "time left to wait");
    }

    public static void eventually(BooleanSupplier condition, Supplier<String> onFailure) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as(onFailure).isPositive();
            LockSupport.parkNanos(5_000_000);
        }
    }

    public void stopListening() {
        Closing.quietly(service);
        screens.close();
        lcdproc.close();
    }

    /** Stops it, and leaves of its state only what SIGKILL would have. */
    void kill() {
        try (claim;
                LockFiles lock =
                        RuntimePaths.in(directory).lock(locator(settings).name())) {
            String stored = lock.read();
            stop();
            lock.write(stored);
        }
    }

    private void stop() {
        stopListening();
        watch.close();
        session.close();
    }

    @Override
    public void close() {
        stop();
        claim.close();
    }
}
