package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.setup.doctor.HostComputer;
import org.lcm4j.cli.setup.wiring.WiringGuide;

/** {@code lcmctl wiring}. */
public final class WiringCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("show how to connect the module")
                .details(
                        "It lists every pin of the module with its place on a Raspberry Pi's header, its keys, the parts that it"
                                + " needs, and the lines for config.txt. It touches no hardware.")
                .example("The default wiring of a module", "lcmctl --module amg12864r2 wiring")
                .example(
                        "Another bus, with one pin moved",
                        "lcmctl --module ge-o12864a1 --bus 8080 --pins a0=18 wiring");
    }

    @Override
    public void run(Invocation call) throws IOException {
        call.print(
                WiringGuide.of(HostComputer.system().checked(call.settings())).text());
    }
}
