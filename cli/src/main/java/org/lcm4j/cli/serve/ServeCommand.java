package org.lcm4j.cli.serve;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.cli.command.ServedCommands;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.SimulatedGlass;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.serve.http.HttpAdapter;
import org.lcm4j.cli.serve.lcdproc.LcdprocService;
import org.lcm4j.cli.serve.net.LocalUsers;
import org.lcm4j.cli.serve.screens.ScreenLoop;
import org.lcm4j.cli.serve.screens.ServedPages;
import org.lcm4j.internal.WarningRelay;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.locate.ServerClaim;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.internal.settings.Setting;

/** {@code lcmctl serve}. */
public final class ServeCommand implements Command {

    @Override
    public Usage usage() {
        return new Usage("own the display and look after it until stopped")
                .details(
                        "The backlight's limit and the drive voltage follow the temperature, and the picture is repaired"
                                + " on a period. Other commands for the same display go through the server's socket, which is open"
                                + " to its owner and its group. SIGTERM or Ctrl-C stops it, and the picture stays unless --goodbye or --on-exit says otherwise.")
                .example("Show the clock, the address and the load", "lcmctl serve --pages system")
                .example("Follow a DS18B20", "lcmctl serve --sensor ds18b20")
                .example("Try it in a browser, with no panel", "lcmctl --sim serve --http 8080")
                .example("Stand in for LCDd, on the simulator", "lcmctl --sim serve --lcdproc 13666");
    }

    @Override
    public void run(Invocation call) throws IOException {
        call.becomeService();
        Settings settings = call.settings();
        // Refuses settings that do not fit together, before anything is claimed.
        Lcm.of(settings);
        PageFile pageFile = PageFile.of(settings);
        // Standard error may be a full pipe, which must hold up neither derating nor a signal.
        Consumer<String> warnings = new WarningRelay(call::warn);
        DisplayLocator locator = new DisplayLocator(settings, warnings);
        Optional<SimulatedGlass> glass =
                Optional.of(settings).filter(Settings::isSimulated).map(same -> new SimulatedGlass(call, same));
        ServerClaim claim = call.closeAtEnd(locator.claimToServe());
        ServedDisplay display = call.closeAtEnd(new ServedDisplay(call, claim, glass, warnings));

        // The addresses are tried first, so that a wrong or busy one is found before any pin moves.
        SocketService socket = call.closeAtEnd(new SocketService(claim.listen()));
        LocalUsers users = new LocalUsers(socket.socket());
        LcdprocService lcdproc = Setting.LCDPROC.isSet(settings)
                ? call.closeAtEnd(new LcdprocService(
                        Setting.LCDPROC.in(settings).orElseThrow(), Setting.LCDPROC_ENCODING.in(settings), users))
                : null;
        HttpAdapter http = Setting.HTTP.isSet(settings)
                ? call.closeAtEnd(new HttpAdapter(
                        Setting.HTTP.in(settings).orElseThrow(), Setting.HTTP_TOKEN_FILE.in(settings), users))
                : null;

        LocalSession session = display.open(settings);
        ScreenLoop screens = call.closeAtEnd(new ScreenLoop(session, warnings));
        ServedPages pages = call.closeAtEnd(new ServedPages(session, screens, warnings));
        SettingsWatch watch = display.follow(settings, locator.name(), pages::load);
        ServedCommands commands = new ServedCommands(session, settings);
        DrawingQueue turns = new DrawingQueue(System::nanoTime);
        String ports = "";
        if (lcdproc != null) {
            lcdproc.serveOn(screens, SessionLcd.on(session));
            ports += ", and LCDproc at " + lcdproc.address();
        }
        screens.start();
        pages.load(pageFile);
        if (http != null) {
            http.start(session, commands);
            ports += ", and HTTP at " + http.url();
        }
        socket.start(link -> new SocketClient(link, session, commands, watch, turns));
        call.<Closeable>closeAtEnd(HeapReturn.start()::cancel);
        call.closeAtEnd(claim.announce());
        call.terminal()
                .out()
                .println("Serving " + (settings.isSimulated() ? "a simulated " : "") + session.module() + " at "
                        + UserFiles.name(socket.socket()) + ports);
        call.awaitStop();
        display.requireAlive();
    }
}
