package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl status}. */
public final class StatusCommand implements Command {
    static final Option JSON = Option.flag("--json", "Prints one JSON object, for scripts.");

    @Override
    public Usage usage() {
        return new Usage("show temperature, drive voltage and backlight")
                .details(
                        "These are what lcmctl has set. Nothing is read from the module, so they do not show that one is there.")
                .option(JSON)
                .example("See how the display is doing", "lcmctl status")
                .example(
                        "Get the backlight's limit in a script", "lcmctl status --json | jq .backlight.limitMilliamps");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Display display = call.display();
        StatusReport report = new StatusReport(display, display.open(Display.Purpose.ASK));
        call.print(call.has(JSON) ? report.json() : report.text());
    }
}
