package org.lcm4j.cli.command;

import java.io.IOException;
import java.util.Optional;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.Displays;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.server.Server;

/** {@code lcmctl serve}. */
public final class ServeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("own the display and look after it until stopped")
                .details(
                        "The backlight's limit and the drive voltage follow the temperature, and the picture is repaired"
                                + " on a period. Other commands for the same display go through the server's socket, which is open"
                                + " to its owner and its group. SIGTERM or Ctrl-C stops it, and the picture stays.")
                .example("Follow a DS18B20", "lcmctl serve --sensor ds18b20")
                .example("Stand in for LCDd, on the simulator", "lcmctl --sim serve --lcdproc 13666");
    }

    @Override
    public void run(Invocation call) throws IOException {
        call.becomeService();
        Settings settings = call.settings();
        Displays displays = call.displays(settings);
        DisplayClaim claim = displays.claimToServe();
        call.closeAtEnd(claim::close);
        Display display = call.closeAtEnd(displays.forServer(claim));
        Server server = Server.listen(claim);
        call.closeAtEnd(server::close);
        Optional<String> lcdproc =
                settings.get(Setting.LCDPROC.toString()).map(address -> server.listenForLcdproc(address, call::warn));

        Lcd lcd = display.open(Display.Purpose.RESET);
        display.wake(lcd);
        server.start(lcd);
        call.terminal()
                .out()
                .println("Serving " + (settings.isSimulated() ? "a simulated " : "") + lcd.module() + " at "
                        + UserFiles.name(server.socket())
                        + lcdproc.map(address -> ", and LCDproc at " + address).orElse(""));
        call.awaitStop();
    }
}
