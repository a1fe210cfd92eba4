package org.lcm4j.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.lcm4j.api.HardwareException;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.settings.SnapshotFile;
import org.lcm4j.internal.socket.RemoteLcd;

/** {@code lcmctl screenshot}. */
public final class ScreenshotCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("save what a running server shows")
                .takes(
                        Usage.Count.ONE,
                        Option.argument(Option.FILE, "Ends in .png (lifelike), .pbm (exact dots) or .txt."))
                .example("See a remote kiosk's glass", "lcmctl screenshot glass.png");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Path file = SnapshotFile.writable(call.path(call.arguments().get(0)));
        try (RemoteLcd server = call.displays(call.settings())
                .server()
                .orElseThrow(
                        () -> new HardwareException(
                                "no server is running for this display, and only a server knows the picture; start 'lcmctl serve'"))) {
            server.screenshot(file);
        }
    }
}
