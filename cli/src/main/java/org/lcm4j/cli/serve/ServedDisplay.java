package org.lcm4j.cli.serve;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.SimulatedGlass;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.locate.ServerClaim;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.internal.settings.Setting;

/** A server's display, from the state that it finds to the goodbye that it leaves. */
final class ServedDisplay implements Closeable {
    private static final Duration TIME_TO_READ = Duration.ofSeconds(2);

    private final Invocation call;
    private final ServerClaim claim;
    private final Optional<SimulatedGlass> glass;
    private final Consumer<String> warnings;
    private @Nullable LocalSession session;
    private @Nullable SettingsWatch watch;
    private volatile @Nullable RuntimeException loss;
    private boolean closed;

    ServedDisplay(Invocation call, ServerClaim claim, Optional<SimulatedGlass> glass, Consumer<String> warnings) {
        this.call = call;
        this.claim = claim;
        this.glass = glass;
        this.warnings = warnings;
        glass.ifPresent(SimulatedGlass::keepRealTime);
    }

    synchronized LocalSession open(Settings settings) {
        if (closed) {
            throw new IllegalStateException("the command has been stopped");
        }
        LocalSession opened = claim.open(settings, this::builder);
        session = opened;
        glass.ifPresent(simulated -> simulated.warmTo(opened));
        glass.ifPresent(SimulatedGlass::watch);
        opened.serve(idleTime(settings));
        Setting.HELLO.in(settings).ifPresent(SessionLcd.on(opened)::text);
        if (!idleTime(settings).isZero()
                && opened.ask(Query.REPORT).backlightLevel().isEmpty()) {
            warnings.accept("--idle has no backlight to turn off; set backlight-pwm, or run 'lcmctl backlight on'");
        }
        return opened;
    }

    private LcdBuilder<?, ?> builder(Settings settings) {
        return glass.isPresent() ? glass.get().builder(settings) : call.builder(settings);
    }

    private static Duration idleTime(Settings settings) {
        return Setting.IDLE.in(settings).orElse(Duration.ZERO);
    }

    /** Keeps the open display to its settings file. */
    synchronized SettingsWatch follow(Settings settings, String name, Consumer<PageFile> pages) {
        LocalSession opened = Objects.requireNonNull(session);
        watch = new SettingsWatch(settings, name, opened, next -> reopen(opened, next), pages, warnings);
        return watch;
    }

    private void reopen(LocalSession opened, Settings next) {
        try {
            claim.reopen(opened, next, this::builder);
            glass.ifPresent(simulated -> simulated.warmTo(opened));
        } catch (RuntimeException e) {
            if (!opened.hasHardware()) {
                loss = new HardwareException("cannot open the display again: " + e.getMessage(), e);
                call.endWait();
            }
            throw e;
        }
    }

    /** Throws if an edit of the settings has cost the server its hardware, so that it ends and can be started again. */
    void requireAlive() {
        RuntimeException why = loss;
        if (why != null) {
            throw why;
        }
    }

    /** Leaves the glass as the settings say. The clients have gone by now. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try (SimulatedGlass simulated = glass.orElse(null);
                LocalSession opened = session;
                SettingsWatch settings = watch) {
            if (opened != null && settings != null && loss == null) {
                settings.close();
                claim.leave(opened, () -> sayGoodbye(opened, settings.current()));
            }
        }
    }

    /** Ends the layers. A page or an LCDproc screen that shows becomes the picture, since a server that stops leaves the glass as it is. */
    private static void keepScreenAsPicture(LocalSession opened) {
        List<Drawing> screens = new ArrayList<>();
        opened.withLayers(layers -> {
            layers.forEachOverlay((overlay, drawing) -> {
                if (overlay.level().compareTo(Overlay.Level.MESSAGE) < 0 && layers.isShowing(overlay.id())) {
                    screens.add(drawing);
                }
            });
            if (!opened.ask(Query.REPORT).isPoweredDown()) {
                screens.forEach(screen -> opened.change(new Change.Show(screen)));
            }
            return layers.remove(id -> true);
        });
    }

    private static void sayGoodbye(LocalSession opened, Settings settings) {
        Lcd lcd = SessionLcd.on(opened);
        Setting.OnExit onExit = Setting.ON_EXIT.in(settings).orElse(Setting.OnExit.KEEP);
        keepScreenAsPicture(opened);
        Setting.GOODBYE.in(settings).ifPresent(text -> {
            lcd.text(text);
            if (onExit != Setting.OnExit.KEEP) {
                Clock clock = lcd.board().clock();
                clock.sleepUntil(clock.nanos() + TIME_TO_READ.toNanos());
            }
        });
        if (onExit == Setting.OnExit.CLEAR) {
            lcd.clear();
        } else if (onExit == Setting.OnExit.POWER_DOWN) {
            opened.change(Change.Action.POWER_DOWN);
        }
    }
}
