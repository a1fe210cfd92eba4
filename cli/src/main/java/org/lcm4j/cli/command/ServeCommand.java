package org.lcm4j.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.WarningRelay;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.Displays;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.server.Server;
import org.lcm4j.server.internal.LocalUsers;
import org.lcm4j.server.internal.http.HttpAdapter;
import org.lcm4j.server.internal.lcdproc.LcdprocService;

/** {@code lcmctl serve}. */
public final class ServeCommand implements Command {
    private static final Duration TIME_TO_READ = Duration.ofSeconds(2);

    @Override
    public Usage usage() {
        return new Usage("own the display and look after it until stopped")
                .details(
                        "The backlight's limit and the drive voltage follow the temperature, and the picture is repaired"
                                + " on a period. Other commands for the same display go through the server's socket, which is open"
                                + " to its owner and its group. SIGTERM or Ctrl-C stops it, and the picture stays unless --goodbye or --on-exit says otherwise.")
                .example("Follow a DS18B20", "lcmctl serve --sensor ds18b20")
                .example("Try it in a browser, with no panel", "lcmctl --sim serve --http 8080")
                .example("Stand in for LCDd, on the simulator", "lcmctl --sim serve --lcdproc 13666");
    }

    @Override
    public void run(Invocation call) throws IOException {
        call.becomeService();
        Settings settings = call.settings();
        Displays displays = call.displays(settings);
        DisplayClaim claim = displays.claimToServe();
        call.closeAtEnd(claim::close);
        // Standard error may be a full pipe, which must hold up neither derating nor a signal.
        Consumer<String> warnings = new WarningRelay(call::warn);
        Display display = call.closeAtEnd(displays.forServer(claim, warnings));
        AtomicReference<@Nullable SharedDisplay> started = new AtomicReference<>();
        call.closeAtEnd(() -> Optional.ofNullable(started.get()).ifPresent(ServeCommand::leave));
        Server server = Server.listen(claim);
        call.closeAtEnd(server::close);
        LocalUsers users = new LocalUsers(server.socket());
        String ports = "";
        if (Setting.LCDPROC.isSet(settings)) {
            LcdprocService lcdproc =
                    new LcdprocService(Setting.LCDPROC.in(settings).orElseThrow(), users, warnings);
            ports += ", and LCDproc at " + server.add(lcdproc).address();
        }
        if (Setting.HTTP.isSet(settings)) {
            HttpAdapter http = new HttpAdapter(
                    Setting.HTTP.in(settings).orElseThrow(),
                    Setting.HTTP_TOKEN_FILE.in(settings),
                    users,
                    new ServedCommands(toCaller -> displays.forSocket(server.socket(), toCaller)));
            ports += ", and HTTP at " + server.add(http).url();
        }

        SharedDisplay shared = display.share();
        Lcd lcd = shared.lcd();
        Duration idle = Setting.IDLE.in(settings).orElse(Duration.ZERO);
        shared.idleAfter(idle);
        if (!idle.isZero() && lcd.status().backlightLevel().isEmpty()) {
            warnings.accept("--idle has no backlight to turn off; set backlight-pwm, or run 'lcmctl backlight on'");
        }
        Setting.HELLO.in(settings).ifPresent(lcd::text);
        started.set(shared);
        server.start(shared);
        call.terminal()
                .out()
                .println("Serving " + (settings.isSimulated() ? "a simulated " : "") + lcd.module() + " at "
                        + UserFiles.name(server.socket())
                        + ports);
        call.awaitStop();
    }

    /** Leaves the glass as the settings say. The clients have gone by now. */
    private static void leave(SharedDisplay shared) {
        try (shared) {
            Lcd lcd = shared.lcd();
            Settings settings = shared.settingsWatch().orElseThrow().current();
            Setting.OnExit onExit = Setting.ON_EXIT.in(settings).orElse(Setting.OnExit.KEEP);
            Compositor.of(lcd).dismissMessages();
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
                shared.powerDown();
            }
        }
    }
}
