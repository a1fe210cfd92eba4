package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl qr}. */
public final class QrCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("show a QR code")
                .details(
                        "The code is as large as whole dots allow, and dark on light on any glass. On 64 rows, up to 53"
                                + " characters get two dots a module, which a phone reads most easily.")
                .takes(Usage.Count.ONE, Option.argument("TEXT", "What the code holds, exactly as given."))
                .example("Let a phone join a network", "lcmctl qr 'WIFI:T:WPA;S:Workshop;P:correct horse;;'");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Display display = call.display();
        Framebuffer frame =
                display.dotsFor("a QR code").drawn(QrCode.of(call.arguments().get(0)));
        display.openGraphic().show(frame);
    }
}
