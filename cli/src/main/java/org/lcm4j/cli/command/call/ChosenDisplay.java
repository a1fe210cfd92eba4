package org.lcm4j.cli.command.call;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.Report;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * The display that a command is for. It tells what the display is like without moving a pin, so that the command can
 * check its input first, and opens a session when that is first asked for.
 */
public final class ChosenDisplay implements Closeable {
    private final Invocation call;
    private final @Nullable SimulatedGlass glass;
    private final DisplayShape shape;
    private final Supplier<LcdModule> module;
    private Settings settings;
    private final Function<ChosenDisplay, Session> opener;
    private volatile @Nullable Session session;
    private @Nullable Session opened;
    private Closeable closing = () -> {};
    private boolean isDrawnOn;
    private boolean isForDialog;
    private boolean closed;

    private ChosenDisplay(
            Invocation call,
            Settings settings,
            DisplayShape shape,
            Supplier<LcdModule> module,
            @Nullable SimulatedGlass glass,
            Function<ChosenDisplay, Session> opener) {
        this.call = call;
        this.settings = settings;
        this.shape = shape;
        this.module = module;
        this.glass = glass;
        this.opener = opener;
    }

    /** Returns a server's own display, for a command that runs inside it. */
    static ChosenDisplay borrowed(Invocation call, Settings settings, Session served) {
        return new ChosenDisplay(call, settings, served.shape(), served::module, null, display -> served);
    }

    /** Returns its server's display, if it has a server. */
    static Optional<ChosenDisplay> served(Invocation call, Settings settings) {
        DisplayLocator locator = call.locator(settings);
        Optional<Path> snapshot = call.snapshot(settings);
        return locator.server().map(server -> {
            ChosenDisplay display = new ChosenDisplay(
                    call, settings, server.shape(), server::module, null, unused -> locator.introduce(server));
            display.closing = () -> {
                try (server) {
                    if (snapshot.isPresent() && display.session != null) {
                        Files.write(snapshot.get(), server.ask(Query.screenshot(Snapshot.of(snapshot.get()))));
                    }
                }
            };
            return display;
        });
    }

    /** Returns the display on its pins or on a simulator, and refuses settings that do not fit together. */
    static ChosenDisplay unserved(Invocation call, Settings settings) {
        DisplayShape shape = DisplayShape.of(Lcm.of(settings));
        SimulatedGlass glass = settings.isSimulated() ? new SimulatedGlass(call, settings) : null;
        return new ChosenDisplay(call, settings, shape, settings::module, glass, ChosenDisplay::openOwn);
    }

    // A signal need not wait for another command, or for a server, so only the result is kept under the monitor.
    private Session openOwn() {
        DisplayLocator locator = call.locator(settings);
        Session own = glass != null
                ? SessionLcd.sessionOf(
                        glass.builder(settings).onWarning(call::warn).open())
                : isForDialog ? locator.open(call::builder) : locator.openUntilServed(call::builder);
        synchronized (this) {
            if (closed) {
                own.close();
                throw new IllegalStateException("the command has been stopped");
            }
            closing = own::close;
            opened = own;
        }
        Optional.ofNullable(glass).ifPresent(simulated -> simulated.warmTo(own));
        return own;
    }

    public Settings settings() {
        return settings;
    }

    public LcdModule module() {
        return module.get();
    }

    public DisplayShape shape() {
        return shape;
    }

    /** Returns the shape, for something that a character module cannot show. */
    public DisplayShape dotsFor(String what) {
        if (!shape.isGraphic()) {
            throw new IllegalArgumentException(
                    what + " needs a graphic module, and " + module() + " shows characters only");
        }
        return shape;
    }

    /** Has a simulator's pauses take their time, although nobody could see them. Call it before the session. */
    public ChosenDisplay inRealTime() {
        Optional.ofNullable(glass).ifPresent(SimulatedGlass::keepRealTime);
        return this;
    }

    /** Returns whether it is a simulator that lives in this command, so that this terminal is its keyboard. */
    public boolean isOwnSimulator() {
        return glass != null;
    }

    /** Returns the clock to pause by. It is a virtual one when nobody could see the pause. */
    public Clock clock() {
        return glass == null ? Clock.system() : glass.simulator().clock();
    }

    /** Returns the session, after waiting for any other command that has the display. */
    public Session session() {
        Session open = session == null ? opener.apply(this) : session;
        session = open;
        return open;
    }

    /** As {@link #session}, for a command that draws. */
    public Session sessionToDraw() {
        if (!isDrawnOn) {
            isDrawnOn = true;
            if (report().isAsleep()) {
                call.warn("the display is asleep; 'lcmctl wake' shows the picture");
            }
            Optional.ofNullable(glass).ifPresent(SimulatedGlass::watch);
        }
        return session();
    }

    public void change(Change change) {
        session().change(change);
    }

    public Report report() {
        return session().ask(Query.REPORT);
    }

    /** Waits while the display needs this command, as it does without a server for a row that scrolls or a message. */
    public void awaitDone() {
        if (glass != null && !report().isStill()) {
            // The message would never be seen otherwise.
            glass.printUnlessLive();
        }
        try {
            session().awaitDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** For a dialog: closes what was opened before, and opens the same module under other settings. Nothing is sent. */
    public Lcd reopen(Settings changed) {
        isForDialog = true;
        settings = changed;
        if (opened != null) {
            opened.close();
            session = null;
        }
        return SessionLcd.on(session());
    }

    /** As {@link #reopen}, and starts the module afresh, blank and awake. */
    public Lcd restart(Settings changed) {
        Lcd lcd = reopen(changed);
        change(Change.Action.RESET);
        change(Change.Action.WAKE);
        return lcd;
    }

    /** Prints the glass if nobody could see it otherwise, and returns whether it did. */
    public boolean printGlass(PrintStream out) {
        Optional.ofNullable(glass).ifPresent(simulated -> simulated.print(out));
        return glass != null;
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (glass) {
                closing.close();
            }
        }
    }
}
